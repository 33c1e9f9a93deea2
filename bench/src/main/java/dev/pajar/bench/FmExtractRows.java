package dev.pajar.bench;

import java.io.IOException;
import java.util.List;

/** Extracting from {@code fm}. The floor is for 1,000 bytes; 100 bytes are reported beside it. */
final class FmExtractRows implements RowGroup {
  static final int LONG_SLICE = 1000;

  private static final int SHORT_SLICE = 100;
  private static final int BYTES_PER_ROUND = 150_000;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    return List.of(
        row(trial, LONG_SLICE, Floor.timesAsFast(2.5)), row(trial, SHORT_SLICE, Floor.NONE));
  }

  private static Row row(Trial trial, int length, Floor floor) throws IOException {
    Side peer = trial.peers().side("extract", trial.peers().sdslFast(), length);
    Side pajar = trial.pajar().side("extract", trial.pajar().index(IndexKind.FM_FAST), length);
    double[] micros =
        Rounds.alternate(trial.workloads().slices(BYTES_PER_ROUND / length, length), pajar, peer);
    return new Row(
        "fm extract of " + length + " bytes, us", micros[0], Peers.SDSL_FAST, micros[1], floor);
  }
}
