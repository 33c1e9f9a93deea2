package dev.pajar.hybrid;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Cursor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of a pattern: each primary one, and below it the tree of its copies, depth first.
 * For a long pattern they are those of one piece, less the ones that a {@link Verifier} rejects.
 *
 * <p>The stack has a frame for each occurrence whose copies are not all visited: its position, its
 * verdict, and the sources still to try, from {@code next}, which covers it, down to just above
 * {@code floor}. So it is no deeper than the longest chain of copies.
 */
final class Occurrences implements Cursor {
  private static final int POSITION = 0;
  private static final int VERDICT = 1;
  private static final int NEXT = 2;
  private static final int FLOOR = 3;
  private static final int FRAME = 4;

  private static final int VISITS_BETWEEN_CHECKS = 1 << 10;

  /** A cursor is split only between batches, so an idle thread waits for one. */
  private static final int BATCH = 64;

  private final long textLength;
  private final Sources sources;
  private final PrimaryOccurrences primaries;
  private final int length;
  private final @Nullable Verifier verifier;
  private long[] stack = new long[8 * FRAME];
  private int top;
  private long visits;

  Occurrences(
      long textLength,
      Sources sources,
      PrimaryOccurrences primaries,
      int length,
      @Nullable Verifier verifier) {
    this.textLength = textLength;
    this.sources = sources;
    this.primaries = primaries;
    this.length = length;
    this.verifier = verifier;
  }

  @Override
  public int next(long[] into) {
    int count = 0;
    while (count < Math.min(into.length, BATCH)) {
      long position;
      int verdict = Verifier.MATCH;
      if (top > 0) {
        int frame = top - FRAME;
        long source = stack[frame + NEXT];
        long original = stack[frame + POSITION];
        position = original + sources.distance(source);
        if (verifier != null) {
          verdict =
              verifier.ofCopy(position, original, (int) stack[frame + VERDICT], sources, source);
        }
        stack[frame + NEXT] = sources.lastReaching(source - 1, original + length);
        top = stack[frame + NEXT] > stack[frame + FLOOR] ? top : frame;
      } else {
        position = primaries.next();
        if (position == PrimaryOccurrences.END) {
          break;
        }
        verdict = verifier == null ? verdict : verifier.verify(position);
      }
      push(position, verdict, sources.lastCovering(position, position + length), -1);
      if (verdict == Verifier.MATCH) {
        into[count++] = verifier == null ? position : verifier.start(position);
      }
      if (++visits % VISITS_BETWEEN_CHECKS == 0) {
        Workers.checkInterrupt();
        Damage.check(visits <= textLength, "the copies form a cycle");
      }
    }
    return count;
  }

  @Override
  public @Nullable Cursor split() {
    PrimaryOccurrences half = primaries.split();
    Occurrences other =
        new Occurrences(
            textLength, sources, half == null ? primaries.none() : half, length, verifier);
    return half != null || giveSources(other) ? other : null;
  }

  /**
   * Gives away about half of the sources of the oldest frame, which has the most below it; or, if
   * it has just one and is not the only frame, that frame.
   */
  private boolean giveSources(Occurrences other) {
    if (top == 0) {
      return false;
    }
    long position = stack[POSITION];
    int verdict = (int) stack[VERDICT];
    while (stack[NEXT] - stack[FLOOR] > 1) {
      long floor = stack[FLOOR];
      stack[FLOOR] = floor + (stack[NEXT] - floor) / 2;
      other.push(position, verdict, sources.lastReaching(stack[FLOOR], position + length), floor);
      if (other.top > 0) {
        return true;
      }
    }
    if (top == FRAME) {
      return false;
    }
    other.push(position, verdict, stack[NEXT], stack[FLOOR]);
    top -= FRAME;
    System.arraycopy(stack, FRAME, stack, 0, top);
    return true;
  }

  /** Adds a frame, unless it has no source to try. */
  private void push(long position, int verdict, long next, long floor) {
    if (next <= floor) {
      return;
    }
    if (top == stack.length) {
      Damage.check(top / FRAME <= Chains.MAX_HEIGHT, "the copies form a cycle");
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top + POSITION] = position;
    stack[top + VERDICT] = verdict;
    stack[top + NEXT] = next;
    stack[top + FLOOR] = floor;
    top += FRAME;
  }
}
