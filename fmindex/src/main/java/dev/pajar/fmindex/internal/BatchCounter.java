package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Workers;
import java.util.List;

/** Backward search for many patterns in step. A lane that ends takes the next pattern. */
public abstract class BatchCounter {
  /** Enough that the few lanes which go to a second level of a tree still overlap. */
  private static final int LANES = 128;

  private final byte[][] patterns;
  private final long[] counts;
  private final RangeLanes lanes;
  private final int[] owners;
  private final int[] bytesLeft;
  private final Range range = new Range();
  private int started;

  /** Prepares to count some patterns, in lanes over a forest. */
  protected BatchCounter(WaveletForest forest, List<byte[]> patterns) {
    this.patterns = patterns.toArray(new byte[0][]);
    counts = new long[this.patterns.length];
    int capacity = lanesFor(patterns);
    lanes = new RangeLanes(forest, capacity);
    owners = new int[capacity];
    bytesLeft = new int[capacity];
  }

  /** Returns the most lanes that are ever busy. */
  protected static int lanesFor(List<byte[]> patterns) {
    return Math.min(LANES, patterns.size());
  }

  /** Sets the rows of some suffix of a pattern, and returns how many bytes come before that. */
  protected abstract int start(byte[] pattern, Range rows);

  /** Prepends each lane's symbol to its rows. Where no row is left, {@code lo == hi}. */
  protected abstract void prepend(RangeLanes lanes, int count);

  /** Returns the count of each pattern, once. */
  public final long[] count() {
    int busy = 0;
    while (busy > 0 || started < patterns.length) {
      Workers.checkInterrupt();
      busy = retire(refill(busy));
      prepend(lanes, busy);
    }
    return counts;
  }

  private int refill(int busy) {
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
  private int retire(int busy) {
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
