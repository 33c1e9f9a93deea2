package dev.pajar.bench;

import dev.pajar.bench.corpus.Mix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The build, size and locate of {@code hybrid}. Its floors are for {@code versions}. */
final class HybridRows implements RowGroup {
  private static final String CORPUS = "versions";
  private static final int OCCURRENCES = 40_000;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Side peer = trial.peers().side("locate", trial.peers().sdslFast());
    List<Row> rows = new ArrayList<>(build(trial));
    Path index = trial.pajar().index(IndexKind.HYBRID);
    rows.add(Row.atMost("hybrid size, bytes a symbol", trial.bytesPerSymbol(index), 0.06));
    double[] micros =
        Rounds.alternate(
            trial.occurrences(Mix.of(OCCURRENCES)), trial.pajar().side("locate", index), peer);
    rows.add(
        new Row(
            "hybrid locate, us an occurrence",
            micros[0],
            Peers.SDSL_FAST,
            micros[1],
            Floor.timesAsFast(5)));
    return trial.withFloorsOnlyOn(List.of(CORPUS), rows);
  }

  /** The two sides make different things, so they run apart; the locate row checks the index. */
  private static List<Row> build(Trial trial) throws IOException {
    Path text = trial.corpus().file();
    double peer = Rounds.once(text, trial.peers().sorter())[0];
    Side builder = trial.pajar().builder(IndexKind.HYBRID);
    double seconds = Rounds.once(text, builder)[0];
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "hybrid build on two threads, s", seconds, "divsufsort", peer, Floor.timesAsFast(1)));
    trial
        .peakPerSymbol(builder)
        .ifPresent(peak -> rows.add(Row.atMost("hybrid build peak, bytes a symbol", peak, 3)));
    return rows;
  }
}
