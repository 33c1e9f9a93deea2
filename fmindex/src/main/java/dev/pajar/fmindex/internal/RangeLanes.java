package dev.pajar.fmindex.internal;

/**
 * Many ranges of a {@link RankSequence} that step together, so that their cache misses overlap. The
 * caller fills the arrays. For one thread.
 */
public abstract class RangeLanes {
  public final long[] lo;
  public final long[] hi;
  public final int[] symbols;

  RangeLanes(int capacity) {
    lo = new long[capacity];
    hi = new long[capacity];
    symbols = new int[capacity];
  }

  /** Does {@link RankSequence#lf} on each of the first {@code count} lanes. */
  public abstract void lf(int count);
}
