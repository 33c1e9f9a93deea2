package dev.pajar.hybrid;

/**
 * Makes the parse height-bounded: it bounds the chains of copies, and so the time of extract. When
 * each version copies the one before, a byte of the last is as many hops from a literal as there
 * are versions.
 *
 * <p>A copy's height is one more than that of the highest copy that its source overlaps. One that
 * would be too high is dropped, and so becomes literal: in effect, one version in every few hundred
 * is stored whole.
 */
final class Chains {
  /** The highest limit. */
  static final int MAX_HEIGHT = 1 << 15;

  /**
   * Shorter copies get half the limit. Otherwise a tall stack of them could push a long copy that
   * covers them over it, at a far greater cost.
   */
  private static final int LONG_COPY = 4096;

  private final CopyList copies;

  /** A segment tree of the heights of the copies kept so far: its leaves start at the middle. */
  private final char[] heights;

  private int kept;

  private Chains(CopyList copies) {
    this.copies = copies;
    heights = new char[2 * copies.size()];
  }

  static void shorten(CopyList copies, int maxChain) {
    Chains chains = new Chains(copies);
    for (int copy = 0; copy < copies.size(); copy++) {
      long length = copies.length(copy);
      int height = 1 + chains.highestIn(copies.source(copy), length);
      if (height <= (length < LONG_COPY ? maxChain / 2 : maxChain)) {
        chains.keep(copy, height);
      }
    }
    copies.truncate(chains.kept);
  }

  private void keep(int copy, int height) {
    copies.move(copy, kept);
    for (int node = heights.length / 2 + kept++; node > 0 && heights[node] < height; node /= 2) {
      heights[node] = (char) height;
    }
  }

  private int highestIn(long from, long length) {
    int first = startingBefore(from);
    if (first > 0 && copies.start(first - 1) + copies.length(first - 1) > from) {
      first--;
    }
    int highest = 0;
    int end = heights.length / 2 + startingBefore(from + length);
    for (int node = heights.length / 2 + first; node < end; node /= 2, end /= 2) {
      if (node % 2 == 1) {
        highest = Math.max(highest, heights[node++]);
      }
      if (end % 2 == 1) {
        highest = Math.max(highest, heights[--end]);
      }
    }
    return highest;
  }

  private int startingBefore(long position) {
    int low = 0;
    for (int high = kept; low < high; ) {
      int middle = (low + high) >>> 1;
      if (copies.start(middle) < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
