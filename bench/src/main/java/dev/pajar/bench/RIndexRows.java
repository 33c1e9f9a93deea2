package dev.pajar.bench;

import dev.pajar.bench.corpus.Mix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The build, size, count and locate of {@code r-index}. Its floors are for {@code versions}. */
final class RIndexRows implements RowGroup {
  private static final String CORPUS = "versions";
  private static final int PATTERNS = 10_000;
  private static final int OCCURRENCES = 40_000;

  /** What Prezza's r-index peaks at on {@code versions}, in bytes a symbol. */
  private static final double REFERENCE_PEAK = 7;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Path peer = trial.peers().sdslFast();
    List<Row> rows = new ArrayList<>(build(trial));
    Path index = trial.pajar().index(IndexKind.R_INDEX);
    rows.add(Row.atMost("r-index size, bytes a symbol", trial.bytesPerSymbol(index), 0.29));
    double[] count =
        Rounds.alternate(
            trial.workloads().patterns(PATTERNS),
            trial.pajar().side("count", index),
            trial.peers().side("count", peer));
    rows.add(new Row("r-index count, us", count[0], Peers.SDSL_FAST, count[1], Floor.NONE));
    double[] locate =
        Rounds.alternate(
            trial.occurrences(Mix.of(OCCURRENCES)),
            trial.pajar().side("locate", index),
            trial.peers().side("locate", peer));
    rows.add(
        new Row(
            "r-index locate, us an occurrence",
            locate[0],
            Peers.SDSL_FAST,
            locate[1],
            Floor.timesAsFast(5)));
    return trial.withFloorsOnlyOn(List.of(CORPUS), rows);
  }

  /** The two sides make different things, so they run apart; the query rows check the index. */
  private static List<Row> build(Trial trial) throws IOException {
    Path text = trial.corpus().file();
    double peer = Rounds.once(text, trial.peers().sorter())[0];
    Side builder = trial.pajar().builder(IndexKind.R_INDEX);
    double seconds = Rounds.once(text, builder)[0];
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("r-index build on two threads, s", seconds, "divsufsort", peer, Floor.NONE));
    trial
        .peakPerSymbol(builder)
        .ifPresent(
            peak ->
                rows.add(
                    Row.atMost("r-index build peak, bytes a symbol", peak, REFERENCE_PEAK)
                        .withoutFloor()));
    return rows;
  }
}
