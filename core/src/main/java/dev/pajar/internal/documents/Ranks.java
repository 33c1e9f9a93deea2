package dev.pajar.internal.documents;

import static dev.pajar.internal.documents.Doclist.BLOCK_SHIFT;

import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.RangeMaximum;
import org.jspecify.annotations.Nullable;

/**
 * The ranks of the suffixes that a cursor has yet to look up: a whole range, or those blocks of it
 * that a {@link Doclist} picks. For one thread.
 */
public final class Ranks {
  private final @Nullable RangeMaximum blocks;
  private final long threshold;
  private long from;
  private long to;

  Ranks(long from, long to, @Nullable RangeMaximum blocks, long threshold) {
    this.from = from;
    this.to = to;
    this.blocks = blocks;
    this.threshold = threshold;
  }

  /** Returns every rank of {@code [from, to)}. */
  public static Ranks all(long from, long to) {
    return new Ranks(from, to, null, 0);
  }

  /** Returns the most that can be left. */
  public long span() {
    return to - from;
  }

  /** Moves {@code most} ranks to the start of an array, or all that are left; returns how many. */
  public int take(long[] into, int most) {
    if (blocks != null) {
      return takeBlocks(blocks, into, most);
    }
    int count = (int) Math.min(most, span());
    for (int i = 0; i < count; i++) {
      into[i] = from + i;
    }
    from += count;
    return count;
  }

  /** Gives away the upper half of the span. */
  public Ranks split() {
    Ranks upper = new Ranks(from + span() / 2, to, blocks, threshold);
    to = upper.from;
    return upper;
  }

  /** Works down from the top. The block in which the whole range starts is always picked. */
  private int takeBlocks(RangeMaximum picker, long[] into, int most) {
    int count = 0;
    while (count < most && from < to) {
      long block = picker.lastAtLeast((to - 1) >> BLOCK_SHIFT, threshold);
      Damage.check(block >= 0, "a range of suffixes has no first document");
      to = Math.max(from, Math.min(to, (block + 1) << BLOCK_SHIFT));
      long bottom = Math.max(from, block << BLOCK_SHIFT);
      while (count < most && bottom < to) {
        into[count++] = --to;
      }
    }
    return count;
  }
}
