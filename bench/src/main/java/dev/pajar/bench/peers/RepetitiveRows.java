package dev.pajar.bench.peers;

import dev.pajar.Searcher;
import dev.pajar.bench.corpus.Mix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The groups of rows of the indexes for repetitive text. */
final class RepetitiveRows {
  private static final int PATTERNS = 10_000;

  /** A step of phi is so quick that a shorter round would measure the clock. */
  private static final int LOCATED = 400_000;

  /** The size of the index of Ferrada, Kempa and Puglisi on releases, in bytes a symbol. */
  private static final double AUTHORS_HYBRID = 0.027;

  private RepetitiveRows() {}

  /** Both layouts, beside Move-r, or else SDSL. */
  static void rIndex(Trial trial, Consumer<Row> rows) throws IOException {
    Peers peers = trial.peers();
    boolean isMove = peers.hasFastest();
    String name = isMove ? "Move-r" : Peers.SDSL_FAST;
    Side peerBuilder =
        isMove ? peers.fastest("move-r-build", peers.moveIndex()) : peers.sdslBuilder();
    Side runs = trial.pajar().builder(IndexKind.R_INDEX);
    Side move = trial.pajar().builder(IndexKind.R_INDEX_MOVE);
    double[] seconds = Sides.once(trial.corpus().file(), runs, move, peerBuilder);
    rows.accept(
        new Row("r-index build on two threads, s", seconds[0], name, seconds[2], floor(isMove, 2)));
    rows.accept(
        new Row("r-index move build on two threads, s", seconds[1], name, seconds[2], Floor.NONE));
    peak(trial, "r-index", runs, 1.2, rows);
    peak(trial, "r-index move", move, 1.2, rows);
    peerBuilder
        .peakBytes()
        .ifPresent(
            bytes ->
                rows.accept(
                    Row.alone(
                        name + " build peak, bytes a symbol",
                        (double) bytes / trial.corpus().length())));
    queries(trial, IndexKind.R_INDEX, "r-index", name, rows);
    queries(trial, IndexKind.R_INDEX_MOVE, "r-index move", name, rows);
  }

  static void hybrid(Trial trial, Consumer<Row> rows) throws IOException {
    trial.peers().sdslFast();
    Side builder = trial.pajar().builder(IndexKind.HYBRID);
    rows.accept(
        Row.alone("hybrid build on two threads, s", Sides.once(trial.corpus().file(), builder)[0]));
    peak(trial, "hybrid", builder, 3, rows);
    Path index = trial.pajar().index(IndexKind.HYBRID);
    rows.accept(
        Row.atMost("hybrid size, bytes a symbol", trial.bytesPerSymbol(index), AUTHORS_HYBRID));
    rows.accept(trial.locateRow(IndexKind.HYBRID, Floor.timesAsFast(5)));
  }

  private static void queries(
      Trial trial, IndexKind kind, String what, String name, Consumer<Row> rows)
      throws IOException {
    Peers peers = trial.peers();
    Path peer = peers.hasFastest() ? peers.moveIndex() : peers.sdslFast();
    Path index = trial.pajar().index(kind);
    boolean hasFloors = peers.hasFastest() && kind == IndexKind.R_INDEX_MOVE;
    double[] sizes = {trial.bytesPerSymbol(index), trial.bytesPerSymbol(peer)};
    rows.accept(Row.of(what + " size, bytes a symbol", sizes, name, Floor.atMostOfPeer(1)));
    double[] counts =
        Sides.alternate(
            trial.workloads().patterns(PATTERNS),
            trial.pajar().side("count", index),
            trial.pajar().side("countAll", index),
            peers.hasFastest() ? peers.fastest("move-r-count", peer) : peers.side("count", peer));
    rows.accept(new Row(what + " count, us", counts[0], name, counts[2], floor(hasFloors, 0.9)));
    rows.accept(
        new Row(what + " countAll, us a pattern", counts[1], name, counts[2], floor(hasFloors, 2)));
    List<Workload> rounds;
    try (Searcher searcher = Searcher.open(index)) {
      rounds = trial.workloads().occurrences(Mix.of(LOCATED), searcher::count);
    }
    double[] locates =
        Sides.alternate(
            rounds,
            trial.pajar().side("locate", index),
            peers.hasFastest() ? peers.fastest("move-r-locate", peer) : peers.side("locate", peer));
    rows.accept(Row.of(what + " locate, us an occurrence", locates, name, floor(hasFloors, 1.2)));
    trial.plot().counts().pajar(what, sizes[0], counts[0]);
    trial.plot().counts().peer(name, sizes[1], counts[2]);
    trial.plot().locates().pajar(what, sizes[0], locates[0]);
    trial.plot().locates().peer(name, sizes[1], locates[1]);
  }

  private static Floor floor(boolean holds, double timesAsFast) {
    return holds ? Floor.timesAsFast(timesAsFast) : Floor.NONE;
  }

  private static void peak(
      Trial trial, String what, Side builder, double most, Consumer<Row> rows) {
    trial
        .peakPerSymbol(builder)
        .ifPresent(
            peak -> rows.accept(Row.atMost(what + " build peak, bytes a symbol", peak, most)));
  }
}
