package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.Interval;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.RangeLanes;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Steps;

/**
 * Many backward searches in step, each of which goes on for as long as its string occurs. It serves
 * one call of {@link Steps#longestSuffixes}.
 */
final class SuffixSearch {
  private static final int LANES = 128;

  /** So few searches are quicker one at a time. */
  private static final int FEW = 3;

  private final Rows rows;
  private final KmerTable table;
  private final RangeLanes lanes;
  private final Range range = new Range();

  // For each lane: its string, where the part that it has taken starts, and the rows of that part.
  private final int[] owners;
  private final int[] reached;
  private final long[] lo;
  private final long[] hi;

  SuffixSearch(Rows rows, KmerTable table, int searches) {
    this.rows = rows;
    this.table = table;
    int capacity = Math.min(LANES, searches);
    lanes = rows.symbols().rangeLanes(capacity);
    owners = new int[capacity];
    reached = new int[capacity];
    lo = new long[capacity];
    hi = new long[capacity];
  }

  void run(byte[][] strings, int[] starts, int[] ends, Steps.Range[] found, int count) {
    int busy = 0;
    for (int next = 0; next < count || busy > FEW; ) {
      Workers.checkInterrupt();
      for (; busy < owners.length && next < count; next++) {
        int at = table.start(strings[next], starts[next], ends[next], range);
        if (range.lo >= range.hi) {
          at = ends[next];
          range.set(0, rows.textLength() + 1);
        }
        if (at == starts[next]) {
          found[next] = new Interval(range.lo, range.hi);
        } else {
          enter(busy++, next, strings[next], at, range.lo, range.hi);
        }
      }
      rows.prepend(lanes, busy);
      busy = retire(busy, strings, starts, found);
    }
    for (int lane = 0; lane < busy; lane++) {
      int owner = owners[lane];
      starts[owner] = finishAlone(lane, strings[owner], starts[owner]);
      found[owner] = new Interval(lo[lane], hi[lane]);
    }
  }

  private void enter(int lane, int owner, byte[] string, int at, long from, long to) {
    owners[lane] = owner;
    reached[lane] = at;
    lo[lane] = from;
    hi[lane] = to;
    lanes.lo[lane] = from;
    lanes.hi[lane] = to;
    lanes.symbols[lane] = string[at - 1] & 0xFF;
  }

  private int retire(int busy, byte[][] strings, int[] starts, Steps.Range[] found) {
    int kept = 0;
    for (int lane = 0; lane < busy; lane++) {
      int owner = owners[lane];
      long from = lanes.lo[lane];
      long to = lanes.hi[lane];
      if (from >= to) {
        starts[owner] = reached[lane];
        found[owner] = new Interval(lo[lane], hi[lane]);
      } else if (reached[lane] - 1 == starts[owner]) {
        found[owner] = new Interval(from, to);
      } else {
        enter(kept++, owner, strings[owner], reached[lane] - 1, from, to);
      }
    }
    return kept;
  }

  private int finishAlone(int lane, byte[] string, int start) {
    int at = reached[lane];
    for (range.set(lo[lane], hi[lane]); at > start; at--) {
      rows.prepend(string[at - 1] & 0xFF, range);
      if (range.lo >= range.hi) {
        break;
      }
      lo[lane] = range.lo;
      hi[lane] = range.hi;
    }
    return at;
  }
}
