package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.PositionLanes;

/**
 * Many rows stepping back through {@link Runs} together, one structure at a time, so that their
 * cache misses overlap. No row is the primary. For one thread.
 */
final class RunLanes implements Extractor.Lanes {
  private final Runs runs;
  private final long[] rows;
  private final long[] indexes;
  private final long[] laneRuns;
  private final long[] starts;
  private final PositionLanes heads;

  RunLanes(Runs runs, int capacity) {
    this.runs = runs;
    rows = new long[capacity];
    indexes = new long[capacity];
    laneRuns = new long[capacity];
    starts = new long[capacity];
    heads = runs.heads().positionLanes(capacity);
  }

  @Override
  public long[] rows() {
    return rows;
  }

  @Override
  public void stepBack(int count) {
    findRuns(count);
    moveToImages(count);
  }

  @Override
  public byte symbol(int lane) {
    return heads.symbol(lane);
  }

  /** The first half of a step, which sets {@link #run} and {@link #offset}. */
  void findRuns(int count) {
    for (int lane = 0; lane < count; lane++) {
      indexes[lane] = runs.index(rows[lane]);
    }
    runs.runsAt(indexes, count, laneRuns, starts);
  }

  /** The second half of a step. */
  void moveToImages(int count) {
    System.arraycopy(laneRuns, 0, heads.positions, 0, count);
    heads.lf(count);
    runs.imageRows(heads.positions, count, rows);
    for (int lane = 0; lane < count; lane++) {
      rows[lane] += offset(lane);
    }
  }

  /** Returns the run that a lane was in when it was last found. */
  long run(int lane) {
    return laneRuns[lane];
  }

  /** Returns how far into that run the lane was. */
  long offset(int lane) {
    return indexes[lane] - starts[lane];
  }
}
