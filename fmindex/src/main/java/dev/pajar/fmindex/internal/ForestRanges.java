package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.WaveletForest.AT_LEAF;
import static dev.pajar.fmindex.internal.WaveletForest.delta;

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

  /** The lanes whose upper ends go down on their own, in the lanes after the caller's. */
  private final int[] split;

  ForestRanges(WaveletForest forest, int capacity) {
    super(2 * capacity);
    this.forest = forest;
    split = new int[capacity];
    descending = new int[2 * capacity];
    codes = new int[2 * capacity];
    edges = new long[2 * capacity];
    firstEdges = new long[2 * capacity];
    offsets = new long[2 * capacity + 1];
  }

  @Override
  public void lf(int count) {
    int splits = splitAtBlocks(count);
    lookUpCodes(count + splits);
    for (int left = enterRoots(count + splits); left > 0; left = stepDown(left)) {
      touch(left);
    }
    for (int i = 0; i < splits; i++) {
      hi[split[i]] = hi[count + i];
    }
  }

  /** Turns each range that lies in several blocks into two empty ones, and returns how many. */
  private int splitAtBlocks(int count) {
    int splits = 0;
    for (int lane = 0; lane < count; lane++) {
      split[splits] = lane;
      splits += (int) (-forest.blockOf(lo[lane] ^ hi[lane]) >>> 63);
    }
    for (int i = 0; i < splits; i++) {
      int lane = split[i];
      lo[count + i] = hi[lane];
      hi[count + i] = hi[lane];
      symbols[count + i] = symbols[lane];
      hi[lane] = lo[lane];
    }
    return splits;
  }

  private void lookUpCodes(int count) {
    for (int lane = 0; lane < count; lane++) {
      codes[lane] = forest.code(forest.blockOf(lo[lane]), symbols[lane]);
    }
  }

  private int enterRoots(int count) {
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      if (codes[lane] < AT_LEAF) {
        finishAbsent(lane);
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

  /** The lane's block lacks its symbol. Only an end of a split range needs its true place. */
  private void finishAbsent(int lane) {
    if (lo[lane] == hi[lane]) {
      lo[lane] = forest.lf(symbols[lane], lo[lane]);
    }
    hi[lane] = lo[lane];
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
      distinct += 1 + (int) (((first - last) | (last - first)) >>> 63);
    }
    digits.loadAll(offsets, distinct);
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
      digits.rankTouched(codes[lane] & forest.digitMask, range);
      lo[lane] = range.lo + delta(edges[lane]);
      hi[lane] = range.hi + delta(edges[lane]);
      codes[lane] >>>= forest.digitBits;
      descending[kept] = lane;
      kept += isAboveLeaf(codes[lane]);
    }
    return kept;
  }
}
