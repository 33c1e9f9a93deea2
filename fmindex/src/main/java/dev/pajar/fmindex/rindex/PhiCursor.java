package dev.pajar.fmindex.rindex;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Turns a range of rows into text positions, with one step of phi for each. The toeholds inside the
 * range cut it into chains. Several chains climb in step, and a split hands over half of those that
 * have not started.
 */
final class PhiCursor implements Cursor {
  private static final int LANES = 32;
  private static final int MIN_ROWS_TO_SPLIT = 512;

  private final PhiSteps phi;
  private final Toeholds toeholds;

  // A lane has `left` positions still to report, starting with the one that it holds.
  private final long[] states;
  private final long[] left;
  private int busy;

  // The rows that no lane has taken, and the toeholds among them, but for one at the last row.
  private long nextRow;
  private long nextToehold;
  private final long lastRow;
  private final long endToehold;
  private final long lastState;

  /** Covers the rows from {@code firstRow} to {@code lastRow}, whose state is given. */
  PhiCursor(PhiSteps phi, Toeholds toeholds, long firstRow, long lastRow, long lastState) {
    this.phi = phi;
    this.toeholds = toeholds;
    this.lastRow = lastRow;
    this.lastState = lastState;
    nextRow = firstRow;
    nextToehold = toeholds.firstFrom(firstRow);
    endToehold = toeholds.firstFrom(lastRow);
    Damage.check(nextToehold <= endToehold, "the toeholds are out of order");
    int capacity = (int) Math.min(LANES, endToehold - nextToehold + 1);
    states = new long[capacity];
    left = new long[capacity];
  }

  @Override
  public int next(long[] into) {
    int count = 0;
    while (count < into.length && (busy > 0 || nextRow <= lastRow)) {
      startChains();
      int from = Math.max(0, busy - (into.length - count));
      int kept = from;
      for (int lane = from; lane < busy; lane++) {
        into[count++] = phi.positionOf(states[lane]);
        if (left[lane] > 1) {
          states[kept] = states[lane];
          left[kept++] = left[lane] - 1;
        }
      }
      busy = kept;
      phi.step(states, from, kept);
    }
    return count;
  }

  @Override
  public @Nullable Cursor split() {
    if (nextToehold == endToehold || lastRow - nextRow < MIN_ROWS_TO_SPLIT) {
      return null;
    }
    long middle = (nextToehold + endToehold - 1) >>> 1;
    long row = waitingRow(middle);
    Cursor half = new PhiCursor(phi, toeholds, nextRow, row, toeholds.state(middle));
    nextRow = row + 1;
    nextToehold = middle + 1;
    return half;
  }

  private void startChains() {
    for (; busy < states.length && nextRow <= lastRow; busy++) {
      boolean last = nextToehold == endToehold;
      long row = last ? lastRow : waitingRow(nextToehold);
      states[busy] = last ? lastState : toeholds.state(nextToehold++);
      left[busy] = row + 1 - nextRow;
      nextRow = row + 1;
    }
  }

  private long waitingRow(long toehold) {
    long row = toeholds.row(toehold);
    Damage.check(row >= nextRow && row < lastRow, "the toeholds are out of order");
    return row;
  }
}
