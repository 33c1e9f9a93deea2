package dev.pajar.bench;

import dev.pajar.bench.corpus.Mix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Locating in {@code fm}, with the search for each pattern included. */
final class FmLocateRows implements RowGroup {
  private static final int OCCURRENCES = 40_000;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Side peer = trial.peers().side("locate", trial.peers().sdslFast());
    Path index = trial.pajar().index(IndexKind.FM_FAST);
    List<Workload> workloads = trial.occurrences(Mix.of(OCCURRENCES));
    double[] micros = Rounds.alternate(workloads, trial.pajar().side("locate", index), peer);
    return List.of(
        new Row(
            "fm locate, us an occurrence",
            micros[0],
            Peers.SDSL_FAST,
            micros[1],
            Floor.timesAsFast(2.5)));
  }
}
