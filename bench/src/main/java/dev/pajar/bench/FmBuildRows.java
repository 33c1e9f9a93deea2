package dev.pajar.bench;

import java.io.IOException;
import java.util.List;

/** The build of {@code fm} on two threads, from the text's file to the saved index. */
final class FmBuildRows implements RowGroup {
  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Side peer = trial.peers().sdslBuilder();
    double[] seconds =
        Rounds.once(trial.corpus().file(), trial.pajar().builder(IndexKind.FM_FAST), peer);
    return List.of(
        new Row(
            "fm build on two threads, s",
            seconds[0],
            Peers.SDSL_FAST,
            seconds[1],
            Floor.timesAsFast(1.5)));
  }
}
