package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Steps;

/**
 * Many backward searches in step, each in a lane, so that their cache misses overlap. It serves one
 * call, on one thread.
 */
public abstract class BatchSearch implements Searches {
  /** Enough that the few lanes which go to a second level of a tree still overlap. */
  private static final int LANES = 128;

  private final RangeLanes lanes;
  private final int[] owners;
  private final int[] bytesLeft;
  private final Range range = new Range();
  private int started;

  /** Prepares for this many searches, in lanes over a sequence. */
  protected BatchSearch(RankSequence sequence, int searches) {
    int capacity = lanesFor(searches);
    lanes = sequence.rangeLanes(capacity);
    owners = new int[capacity];
    bytesLeft = new int[capacity];
  }

  /** Returns the most lanes that are ever busy. */
  protected static int lanesFor(int searches) {
    return Math.min(LANES, searches);
  }

  /** Sets the rows of some suffix of a pattern, and returns how many bytes come before that. */
  protected abstract int start(byte[] pattern, Range rows);

  /** Prepends each lane's symbol to its rows. Where no row is left, {@code lo == hi}. */
  protected abstract void prepend(RangeLanes lanes, int count);

  /** Returns the interval of the rows to which the last {@link #prepend} took a lane. */
  protected Interval after(Interval before, int lane, long lo, long hi) {
    return new Interval(lo, hi);
  }

  @Override
  public final void extend(Steps.Range[] intervals, byte[] symbols, int count) {
    while (started < count) {
      Workers.checkInterrupt();
      int busy = 0;
      for (; busy < owners.length && started < count; started++) {
        Interval interval = (Interval) intervals[started];
        if (interval.size() > 0) {
          lanes.lo[busy] = interval.lo;
          lanes.hi[busy] = interval.hi;
          lanes.symbols[busy] = symbols[started] & 0xFF;
          owners[busy++] = started;
        }
      }
      prepend(lanes, busy);
      for (int lane = 0; lane < busy; lane++) {
        int owner = owners[lane];
        intervals[owner] = after((Interval) intervals[owner], lane, lanes.lo[lane], lanes.hi[lane]);
      }
    }
  }

  /** A lane that ends takes the next pattern. */
  @Override
  public final long[] count(byte[][] patterns) {
    long[] counts = new long[patterns.length];
    int busy = 0;
    while (busy > 0 || started < patterns.length) {
      Workers.checkInterrupt();
      busy = retire(refill(busy, patterns), patterns, counts);
      prepend(lanes, busy);
    }
    return counts;
  }

  private int refill(int busy, byte[][] patterns) {
    int lane = busy;
    for (; lane < owners.length && started < patterns.length; lane++) {
      owners[lane] = started;
      bytesLeft[lane] = start(patterns[started++], range);
      lanes.lo[lane] = range.lo;
      lanes.hi[lane] = range.hi;
    }
    return lane;
  }

  /** Records the lanes that have ended, and gives the others their next symbols. */
  private int retire(int busy, byte[][] patterns, long[] counts) {
    int kept = 0;
    for (int lane = 0; lane < busy; lane++) {
      long lo = lanes.lo[lane];
      long hi = lanes.hi[lane];
      int owner = owners[lane];
      int left = bytesLeft[lane];
      if (left == 0 || lo >= hi) {
        counts[owner] = hi - lo;
      } else {
        lanes.lo[kept] = lo;
        lanes.hi[kept] = hi;
        lanes.symbols[kept] = patterns[owner][left - 1] & 0xFF;
        owners[kept] = owner;
        bytesLeft[kept++] = left - 1;
      }
    }
    return kept;
  }
}
