package dev.pajar.internal.query;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Cursor;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Marks the parts in which a match starts, and stops once all that it asks about are marked. */
final class Marking implements ListingEngine.Wanted {
  private final Partition parts;
  private final @Nullable AtomicBitSet among;
  private final long goal;
  private final AtomicBitSet marks;

  /** Asks about the parts in {@code among}, or about all if that is null. */
  Marking(Partition parts, @Nullable AtomicBitSet among) {
    this.parts = parts;
    this.among = among;
    this.goal = among == null ? parts.size() : among.count();
    this.marks = new AtomicBitSet(parts.size());
  }

  AtomicBitSet run(List<MatchSet> sets, Function<MatchSet, Cursor> matches, Threads threads) {
    try (Team team = threads.newTeam()) {
      Drain<Marking> drain = new Drain<>(team, () -> this);
      for (int i = 0; i < sets.size() && marks.count() < goal; i++) {
        drain.run(matches.apply(sets.get(i)), Marking::mark);
      }
      return marks;
    } catch (OutOfMemoryError e) {
      throw new InsufficientMemoryException(
          "the matches do not fit in the heap; raise Java's -Xmx", parts.size() / Byte.SIZE);
    }
  }

  @Override
  public long from(long position) {
    long first = parts.partOf(position);
    long part = nextAsked(first);
    while (part != AtomicBitSet.NONE && marks.holds(part)) {
      part = nextAsked(part + 1);
    }
    if (part == AtomicBitSet.NONE) {
      return Long.MAX_VALUE;
    }
    return part == first ? position : Math.max(position, parts.start(part));
  }

  private long nextAsked(long part) {
    if (among != null) {
      return among.next(part);
    }
    return part < parts.size() ? part : AtomicBitSet.NONE;
  }

  private boolean mark(long[] batch, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long part = parts.partOf(batch[i]);
      if (among == null || among.holds(part)) {
        batch[kept++] = part;
      }
    }
    return marks.add(batch, kept) && marks.count() < goal;
  }
}
