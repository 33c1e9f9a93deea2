package dev.pajar.lz77;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.suffixarray.SuffixArrays;

/**
 * The previous and next smaller values (PSV and NSV) of a suffix array, by text position, in linear
 * time and 5 bytes a symbol. Of the suffixes that start before a position, they are the nearest to
 * its own in lexicographic order, so one of the two is the source of its longest copy.
 *
 * <p>Keeping both for all positions would take 8 bytes a symbol beside the suffix array. So the
 * text is cut into 16 blocks, and only two are kept at a time, each filled by one scan of the
 * suffix array. Positions must be asked for in ascending order. A block holds:
 *
 * <pre>
 * | PSV of its first position | NSV of it | PSV of the second | NSV of it | ...
 * </pre>
 */
final class SmallerValues {
  /** The value where no earlier suffix lies on that side. */
  static final int NONE = -1;

  private static final int BLOCKS = 16;
  private static final int BLOCKS_KEPT = 2;
  private static final int BYTES_PER_SYMBOL =
      Integer.BYTES + 2 * Integer.BYTES * BLOCKS_KEPT / BLOCKS;

  /** A shorter text is not worth starting a thread for. */
  private static final int PARALLEL_LENGTH = 1 << 18;

  private final int[] sa;
  private final int threads;
  private final int blockLength;
  private final int[][] blocks;
  private int keptFrom;
  private int keptTo;

  SmallerValues(byte[] text, int threads) {
    this.threads = text.length < PARALLEL_LENGTH ? 1 : threads;
    sa = SuffixArrays.sort(text, this.threads);
    blockLength = text.length / BLOCKS + 1;
    blocks = new int[BLOCKS_KEPT][2 * blockLength];
  }

  /** Fails unless the heap can take a text of this length and its smaller values. */
  static void requireHeap(long length) {
    Memory.requireHeap((1 + BYTES_PER_SYMBOL) * length, "the LZ77 parse");
  }

  int previous(int position) {
    return get(position, 0);
  }

  int next(int position) {
    return get(position, 1);
  }

  private int get(int position, int side) {
    if (position >= keptTo) {
      keptFrom = position;
      keptTo = blockStart(BLOCKS_KEPT);
      Workers.forEach(threads, BLOCKS_KEPT, i -> fill(blocks[i], blockStart(i), blockStart(i + 1)));
    }
    int offset = position - keptFrom;
    return blocks[offset / blockLength][2 * (offset % blockLength) + side];
  }

  private int blockStart(int block) {
    return (int) Math.min(sa.length, keptFrom + (long) block * blockLength);
  }

  /**
   * Runs the stack algorithm for positions {@code [from, to)}. The stack is the chain of PSVs from
   * {@code top}. Later positions cannot matter. Of each stretch of earlier ones, the first empties
   * the stack, and the last becomes its bottom.
   */
  private void fill(int[] block, int from, int to) {
    int top = NONE;
    int rank = 0;
    while (true) {
      int inside = nextInside(rank, from, to);
      int first = rank;
      while (first < inside && sa[first] >= from) {
        first++;
      }
      if (first < inside) {
        pop(block, from, top, sa[first]);
        int last = inside - 1;
        while (sa[last] >= from) {
          last--;
        }
        top = sa[last];
      }
      if (inside == sa.length) {
        pop(block, from, top, NONE);
        return;
      }
      int position = sa[inside];
      block[2 * (position - from)] = pop(block, from, top, position);
      top = position;
      rank = inside + 1;
    }
  }

  /** Returns the first rank from {@code rank} whose position is in {@code [from, to)}. */
  private int nextInside(int rank, int from, int to) {
    int[] positions = sa;
    int last = to - 1;
    for (int i = rank; i < positions.length; i++) {
      // One branch that is rarely taken, where two comparisons would each be a toss-up.
      if (((positions[i] - from) | (last - positions[i])) >= 0) {
        return i;
      }
    }
    return positions.length;
  }

  /** Pops the positions above {@code smaller}, which is their NSV, and returns the new top. */
  private static int pop(int[] block, int from, int top, int smaller) {
    int floor = Math.max(from, smaller);
    int position = top;
    while (position >= floor) {
      block[2 * (position - from) + 1] = smaller;
      position = block[2 * (position - from)];
    }
    return position;
  }
}
