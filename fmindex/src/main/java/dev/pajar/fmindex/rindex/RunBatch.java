package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.BatchSearch;
import dev.pajar.fmindex.internal.Interval;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.RangeLanes;

/**
 * Many searches in {@link Runs}. The first and the last row of each range take a step of LF. An end
 * whose own symbol is the one prepended is then in place. Any other moves to the edge of the images
 * of that symbol's runs inside the range.
 */
final class RunBatch extends BatchSearch {
  private final Runs runs;

  /** Entries 2i and 2i + 1 are the ends of the range in lane {@code live[i]}. */
  private final RunLanes ends;

  private final int[] live;

  /** Whether the last stored symbol of each lane's rows was the one prepended. */
  private final boolean[] lastMatches;

  /** Entry j is the range of runs of {@code live[mismatched[j]]}, which has an end not in place. */
  private final RangeLanes spans;

  private final int[] mismatched;
  private final long[] images;
  private final long[] imageRows;

  RunBatch(Runs runs, int searches) {
    super(runs.heads(), searches);
    this.runs = runs;
    int capacity = lanesFor(searches);
    ends = new RunLanes(runs, 2 * capacity);
    live = new int[capacity];
    lastMatches = new boolean[capacity];
    spans = runs.heads().rangeLanes(capacity);
    mismatched = new int[capacity];
    images = new long[2 * capacity];
    imageRows = new long[2 * capacity];
  }

  @Override
  protected int start(byte[] pattern, Range rows) {
    int symbol = pattern[pattern.length - 1] & 0xFF;
    long image = runs.heads().smaller(symbol);
    rows.set(runs.imageRow(image), runs.imageRow(image + runs.heads().count(symbol)));
    return pattern.length - 1;
  }

  @Override
  protected void prepend(RangeLanes lanes, int count) {
    int ranges = listEnds(lanes, count);
    ends.stepBack(2 * ranges);
    moveToEdges(lanes, takeEnds(lanes, ranges));
  }

  @Override
  protected Interval after(Interval before, int lane, long lo, long hi) {
    boolean followsLast = lastMatches[lane] && before.hi - 1 != runs.primary();
    return ((ToeholdInterval) before).step(lo, hi, followsLast);
  }

  /** Lists the ranges that hold more than the end marker, and empties the others. */
  private int listEnds(RangeLanes lanes, int count) {
    long[] rows = ends.rows();
    int ranges = 0;
    for (int lane = 0; lane < count; lane++) {
      long from = runs.index(lanes.lo[lane]);
      long to = runs.index(lanes.hi[lane]);
      if (from < to) {
        rows[2 * ranges] = runs.row(from);
        rows[2 * ranges + 1] = runs.row(to - 1);
        live[ranges++] = lane;
      } else {
        lanes.hi[lane] = lanes.lo[lane];
      }
    }
    return ranges;
  }

  /** Gives each lane the LF of its ends, and lists those in which that is wrong. */
  private int takeEnds(RangeLanes lanes, int ranges) {
    long[] rows = ends.rows();
    int count = 0;
    for (int i = 0; i < ranges; i++) {
      int lane = live[i];
      int symbol = lanes.symbols[lane];
      lanes.lo[lane] = rows[2 * i];
      lanes.hi[lane] = rows[2 * i + 1] + 1;
      lastMatches[lane] = matches(2 * i + 1, symbol);
      if (!matches(2 * i, symbol) || !lastMatches[lane]) {
        spans.lo[count] = ends.run(2 * i);
        spans.hi[count] = ends.run(2 * i + 1) + 1;
        spans.symbols[count] = symbol;
        mismatched[count++] = i;
      }
    }
    return count;
  }

  private void moveToEdges(RangeLanes lanes, int count) {
    spans.lf(count);
    for (int j = 0; j < count; j++) {
      boolean occurs = spans.lo[j] < spans.hi[j]; // An empty range may be anywhere.
      images[2 * j] = occurs ? spans.lo[j] : 0;
      images[2 * j + 1] = occurs ? spans.hi[j] : 0;
    }
    runs.imageRows(images, 2 * count, imageRows);
    for (int j = 0; j < count; j++) {
      int i = mismatched[j];
      if (!matches(2 * i, spans.symbols[j])) {
        lanes.lo[live[i]] = imageRows[2 * j];
      }
      if (!matches(2 * i + 1, spans.symbols[j])) {
        lanes.hi[live[i]] = imageRows[2 * j + 1];
      }
    }
  }

  private boolean matches(int end, int symbol) {
    return ends.symbol(end) == (byte) symbol;
  }
}
