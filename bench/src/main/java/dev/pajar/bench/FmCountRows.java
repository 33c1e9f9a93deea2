package dev.pajar.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Counting in {@code fm}, singly and in a batch. SDSL has no batch, so both face its one loop. */
final class FmCountRows implements RowGroup {
  private static final int PATTERNS = 30_000;
  private static final Map<String, Double> COUNT_FLOORS =
      Map.of("dna", 2.5, "english", 1.6, "sources", 1.6);
  private static final Map<String, Double> COUNT_ALL_FLOORS =
      Map.of("dna", 5.0, "english", 3.0, "sources", 3.0);

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Side peer = trial.peers().side("count", trial.peers().sdslFast());
    Path index = trial.pajar().index(IndexKind.FM_FAST);
    Side count = trial.pajar().side("count", index);
    Side countAll = trial.pajar().side("countAll", index);
    double[] micros = Rounds.alternate(trial.workloads().patterns(PATTERNS), count, countAll, peer);
    return List.of(
        new Row("fm count, us", micros[0], Peers.SDSL_FAST, micros[2], floor(COUNT_FLOORS, trial)),
        new Row(
            "fm countAll, us a pattern",
            micros[1],
            Peers.SDSL_FAST,
            micros[2],
            floor(COUNT_ALL_FLOORS, trial)));
  }

  private static Floor floor(Map<String, Double> byCorpus, Trial trial) {
    Double limit = byCorpus.get(trial.corpus().name());
    return limit == null ? Floor.NONE : Floor.timesAsFast(limit);
  }
}
