package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.WaveletForest.delta;
import static dev.pajar.fmindex.internal.WaveletForest.leadsOn;

import dev.pajar.internal.store.Damage;

/**
 * Many positions going down a {@link WaveletForest} together, each to the leaf of its own symbol, a
 * level at a time, so that their cache misses overlap.
 */
final class ForestPositions extends PositionLanes {
  private static final int MAX_DEPTH = Integer.SIZE;

  private final WaveletForest forest;
  private final int[] descending;
  private final long[] edges;
  private final long[] firstEdges;
  private final long[] offsets;

  ForestPositions(WaveletForest forest, int capacity) {
    super(capacity);
    this.forest = forest;

    descending = new int[capacity];
    edges = new long[capacity];
    firstEdges = new long[capacity];
    offsets = new long[capacity];
  }

  @Override
  public void lf(int count) {
    int left = enterRoots(count);
    for (int depth = 0; left > 0; depth++) {
      Damage.check(depth < MAX_DEPTH, "a wavelet tree has a cycle");
      touch(left);
      left = stepDown(left);
    }
  }

  @Override
  public byte symbol(int lane) {
    return (byte) edges[lane];
  }

  private int enterRoots(int count) {
    int kept = 0;
    for (int lane = 0; lane < count; lane++) {
      long block = forest.blockOf(positions[lane]);
      long edge = forest.rootEdge(block);
      edges[lane] = edge;
      firstEdges[lane] = forest.firstEdge(block);
      positions[lane] += delta(edge);
      descending[kept] = lane;
      kept += leadsOn(edge);
    }
    return kept;
  }

  private void touch(int count) {
    Digits digits = forest.digits;
    for (int i = 0; i < count; i++) {
      offsets[i] = digits.offset(positions[descending[i]]);
    }
    digits.loadAll(offsets, count);
  }

  private int stepDown(int count) {
    Digits digits = forest.digits;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int lane = descending[i];
      long found = digits.digitAndRank(positions[lane]);
      long edge = forest.edge(firstEdges[lane], edges[lane], (int) found & Digits.DIGIT_MASK);
      edges[lane] = edge;
      positions[lane] = (found >> Digits.RANK_SHIFT) + delta(edge);
      descending[kept] = lane;
      kept += leadsOn(edge);
    }
    return kept;
  }
}
