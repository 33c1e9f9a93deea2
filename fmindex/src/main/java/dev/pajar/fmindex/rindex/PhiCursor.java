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
      count = finishChains(into, count);
      int lanes = Math.min(busy, into.length - count);
      long rounds = lanes == 0 ? 0 : (into.length - count) / lanes;
      for (int lane = 0; lane < lanes; lane++) {
        rounds = Math.min(rounds, left[lane] - 1);
      }
      phi.step(states, lanes, (int) rounds, into, count);
      count += (int) rounds * lanes;
      for (int lane = 0; lane < lanes; lane++) {
        left[lane] -= rounds;
      }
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

  /** Reports the lanes that are at their last row, as far as there is room, and frees them. */
  private int finishChains(long[] into, int filled) {
    int count = filled;
    for (int lane = busy - 1; lane >= 0 && count < into.length; lane--) {
      if (left[lane] == 1) {
        into[count++] = phi.positionOf(states[lane]);
        states[lane] = states[--busy];
        left[lane] = left[busy];
      }
    }
    return count;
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
