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
  private final long[] offsets;
  private final PositionLanes heads;

  RunLanes(Runs runs, int capacity) {
    this.runs = runs;
    rows = new long[capacity];
    offsets = new long[capacity];
    heads = new PositionLanes(runs.heads(), capacity);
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

  /** The first half of a step. Until the second, {@link #run} and {@link #offset} hold. */
  void findRuns(int count) {
    for (int lane = 0; lane < count; lane++) {
      heads.positions[lane] = runs.runAt(runs.index(rows[lane]));
    }
    for (int lane = 0; lane < count; lane++) {
      offsets[lane] = runs.index(rows[lane]) - runs.start(run(lane));
    }
  }

  /** The second half of a step. */
  void moveToImages(int count) {
    heads.lf(count);
    for (int lane = 0; lane < count; lane++) {
      rows[lane] = runs.imageRow(heads.positions[lane]) + offsets[lane];
    }
  }

  long run(int lane) {
    return heads.positions[lane];
  }

  long offset(int lane) {
    return offsets[lane];
  }
}
