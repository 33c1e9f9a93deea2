package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.PositionLanes;

/** Many {@link Rows} stepping back together. For one thread. */
class RowLanes implements Extractor.Lanes {
  private final Rows rows;
  private final PositionLanes lanes;

  RowLanes(Rows rows, int capacity) {
    this.rows = rows;
    lanes = rows.symbols().positionLanes(capacity);
  }

  @Override
  public long[] rows() {
    return lanes.positions;
  }

  @Override
  public void stepBack(int count) {
    rows.stepBack(lanes, count);
  }

  @Override
  public byte symbol(int lane) {
    return lanes.symbol(lane);
  }
}
