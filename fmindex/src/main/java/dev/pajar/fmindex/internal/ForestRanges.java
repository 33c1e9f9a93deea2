package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.WaveletForest.AT_LEAF;
import static dev.pajar.fmindex.internal.WaveletForest.delta;

import dev.pajar.internal.succinct.Touch;

/**
 * Many ranges going down a {@link WaveletForest} together, a level at a time, so that their cache
 * misses overlap.
 */
final class ForestRanges extends RangeLanes {

  private final WaveletForest forest;
  private final int[] descending;
  private final int[] codes;
  private final long[] edges;
  private final long[] firstEdges;
  private final long[] offsets;
  private final Range range = new Range();

  ForestRanges(WaveletForest forest, int capacity) {
    super(capacity);
    this.forest = forest;

    descending = new int[capacity];
    codes = new int[capacity];
    edges = new long[capacity];
    firstEdges = new long[capacity];
    offsets = new long[2 * capacity];
  }

  @Override
  public void lf(int count) {
    for (int left = enterRoots(lookUpCodes(count)); left > 0; left = stepDown(left)) {
      touch(left);
    }
  }

  /** A range over several blocks is done at once: there are few such, so they are cached. */
  private int lookUpCodes(int count) {
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      long block = forest.blockOf(lo[lane]);
      if (block == forest.blockOf(hi[lane]) && forest.count(symbols[lane]) > 0) {
        codes[lane] = forest.code(block, symbols[lane]);
        descending[kept++] = lane;
      } else {
        range.set(lo[lane], hi[lane]);
        forest.lf(symbols[lane], range);
        lo[lane] = range.lo;
        hi[lane] = range.hi;
      }
    }
    return kept;
  }

  private int enterRoots(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int lane = descending[i];
      if (codes[lane] < AT_LEAF) {
        hi[lane] = lo[lane];
        continue;
      }
      long block = forest.blockOf(lo[lane]);
      long edge = forest.rootEdge(block);
      edges[lane] = edge;
      firstEdges[lane] = forest.firstEdge(block);
      lo[lane] += delta(edge);
      hi[lane] += delta(edge);
      descending[kept] = lane;
      kept += isAboveLeaf(codes[lane]);
    }
    return kept;
  }

  /** Returns 1 if a code has digits left, and otherwise 0, with no branch. */
  private static int isAboveLeaf(int code) {
    return (AT_LEAF - code) >>> 31;
  }

  /** The offsets come first, as the shorter a loop of loads is, the more of its misses overlap. */
  private void touch(int count) {
    Digits digits = forest.digits;
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      int lane = descending[i];
      long first = digits.offset(lo[lane]);
      long last = digits.offset(hi[lane]);
      offsets[distinct] = first;
      offsets[distinct + 1] = last;
      // Keeps the second offset only if it is another line.
      distinct += 1 + (int) ((first - last) >>> 63);
    }
    int sum = 0;
    for (int i = 0; i < distinct; i++) {
      sum += digits.load(offsets[i]);
    }
    Touch.keep(sum);
    for (int i = 0; i < count; i++) {
      int lane = descending[i];
      edges[lane] = forest.edge(firstEdges[lane], edges[lane], codes[lane] & forest.digitMask);
    }
  }

  private int stepDown(int count) {
    Digits digits = forest.digits;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int lane = descending[i];
      range.set(lo[lane], hi[lane]);
      digits.rank(codes[lane] & forest.digitMask, range);
      lo[lane] = range.lo + delta(edges[lane]);
      hi[lane] = range.hi + delta(edges[lane]);
      codes[lane] >>>= forest.digitBits;
      descending[kept] = lane;
      kept += isAboveLeaf(codes[lane]);
    }
    return kept;
  }
}
