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

  /**
   * Lists, in order, the lanes whose positions are {@linkplain RankSequence#mark marked}, and as
   * few others as the sequence has room to tell apart. Returns how many it lists.
   */
  public int listMarked(int count, int[] into) {
    for (int lane = 0; lane < count; lane++) {
      into[lane] = lane;
    }
    return count;
  }

  /** Returns the symbol that a lane found in the last {@link #lf}. */
  public abstract byte symbol(int lane);
}
