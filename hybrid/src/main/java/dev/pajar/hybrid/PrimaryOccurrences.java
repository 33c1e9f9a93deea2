package dev.pajar.hybrid;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Cursor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The primary occurrences, those inside no copy, from the matches in the kernel. */
final class PrimaryOccurrences {
  /** What {@link #next} returns at the end. */
  static final long END = -1;

  /** An idle thread waits while a batch is located, so it is no longer than overlapping needs. */
  private static final int BATCH = 12;

  private final Copies copies;
  private final Cursor matches;
  private final int length;
  private final long[] batch = new long[BATCH];
  private int waiting;
  private long taken;

  PrimaryOccurrences(Copies copies, Cursor matches, int length) {
    this.copies = copies;
    this.matches = matches;
    this.length = length;
  }

  /** Returns a text position, or {@link #END}. */
  long next() {
    while (waiting > 0 || refill()) {
      long position = copies.primary(batch[--waiting], length);
      if (position != Copies.NOT_PRIMARY) {
        return position;
      }
    }
    return END;
  }

  /**
   * Gives away half of the kernel's matches: of those still to locate, or else of those located.
   */
  @Nullable PrimaryOccurrences split() {
    Cursor half = matches.split();
    if (half != null) {
      return new PrimaryOccurrences(copies, half, length);
    }
    if (waiting < 2) {
      return null;
    }
    long[] located = Arrays.copyOfRange(batch, waiting / 2, waiting);
    waiting /= 2;
    return new PrimaryOccurrences(copies, Cursor.of(located), length);
  }

  /** Returns one with nothing left. */
  PrimaryOccurrences none() {
    return new PrimaryOccurrences(copies, Cursor.of(), length);
  }

  private boolean refill() {
    Workers.checkInterrupt();
    waiting = matches.next(batch);
    taken += waiting;
    Damage.check(taken <= copies.kernelLength(), "the kernel has too many matches");
    return waiting > 0;
  }
}
