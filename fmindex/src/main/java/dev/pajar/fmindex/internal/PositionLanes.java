package dev.pajar.fmindex.internal;

/**
 * Many positions of a {@link RankSequence} that step together, so that their cache misses overlap.
 * For one thread.
 */
public abstract class PositionLanes {
  /** The caller fills this. */
  public final long[] positions;

  PositionLanes(int capacity) {
    positions = new long[capacity];
  }

  /** Replaces each of the first {@code count} positions by the LF of its own symbol there. */
  public abstract void lf(int count);

  /** Returns the symbol that a lane found in the last {@link #lf}. */
  public abstract byte symbol(int lane);
}
