package dev.pajar.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The groups of rows that have {@code fm} beside SDSL. */
final class FmRows {
  private static final int PATTERNS = 30_000;
  private static final int COMPACT_PATTERNS = 15_000;
  private static final int EXTRACTED_BYTES = 150_000;

  /** How many times as fast as SDSL each query is to be, and how large the index at most. */
  private record Floors(double count, double countAll, double locate, double size) {}

  private FmRows() {}

  /** From the text's file to the saved index. */
  static void build(Trial trial, Consumer<Row> rows) throws IOException {
    Side peer = trial.peers().sdslBuilder();
    double[] seconds =
        Sides.once(trial.corpus().file(), trial.pajar().builder(IndexKind.FM_FAST), peer);
    rows.accept(
        Row.of("fm build on two threads, s", seconds, Peers.SDSL_FAST, Floor.timesAsFast(1.5)));
  }

  static void size(Trial trial, Consumer<Row> rows) throws IOException {
    double peer = trial.bytesPerSymbol(trial.peers().sdslFast());
    double pajar = trial.bytesPerSymbol(trial.pajar().index(IndexKind.FM_FAST));
    rows.accept(
        new Row(
            "fm size, bytes a symbol",
            pajar,
            Peers.SDSL_FAST,
            peer,
            Floor.atMostOfPeer(floors(trial).size)));
  }

  /** Singly and in a batch. SDSL has no batch, so both face its one loop. */
  static void count(Trial trial, Consumer<Row> rows) throws IOException {
    Path peer = trial.peers().sdslFast();
    Path index = trial.pajar().index(IndexKind.FM_FAST);
    double[] micros =
        Sides.alternate(
            trial.workloads().patterns(PATTERNS),
            trial.pajar().side("count", index),
            trial.pajar().side("countAll", index),
            trial.peers().side("count", peer));
    trial.plot().counts().pajar("fm", trial.bytesPerSymbol(index), micros[0]);
    trial.plot().counts().peer(Peers.SDSL_FAST, trial.bytesPerSymbol(peer), micros[2]);
    rows.accept(
        new Row(
            "fm count, us",
            micros[0],
            Peers.SDSL_FAST,
            micros[2],
            Floor.timesAsFast(floors(trial).count)));
    rows.accept(
        new Row(
            "fm countAll, us a pattern",
            micros[1],
            Peers.SDSL_FAST,
            micros[2],
            Floor.timesAsFast(floors(trial).countAll)));
  }

  static void locate(Trial trial, Consumer<Row> rows) throws IOException {
    rows.accept(trial.locateRow(IndexKind.FM_FAST, Floor.timesAsFast(floors(trial).locate)));
  }

  static void extract(Trial trial, Consumer<Row> rows) throws IOException {
    rows.accept(extract(trial, 1000, Floor.timesAsFast(2.5)));
    rows.accept(extract(trial, 100, Floor.NONE));
  }

  private static Row extract(Trial trial, int length, Floor floor) throws IOException {
    Side peer = trial.peers().side("extract", trial.peers().sdslFast(), length);
    Side pajar = trial.pajar().side("extract", trial.pajar().index(IndexKind.FM_FAST), length);
    double[] micros =
        Sides.alternate(trial.workloads().slices(EXTRACTED_BYTES / length, length), pajar, peer);
    return Row.of("fm extract of " + length + " bytes, us", micros, Peers.SDSL_FAST, floor);
  }

  /** The size and count with {@code layout=compact}. */
  static void compact(Trial trial, Consumer<Row> rows) throws IOException {
    Path peer = trial.peers().sdslCompact();
    Path index = trial.pajar().index(IndexKind.FM_COMPACT);
    double[] sizes = {trial.bytesPerSymbol(index), trial.bytesPerSymbol(peer)};
    double[] micros =
        Sides.alternate(
            trial.workloads().patterns(COMPACT_PATTERNS),
            trial.pajar().side("count", index),
            trial.peers().side("count-compact", peer));
    trial.plot().counts().pajar("fm compact", sizes[0], micros[0]);
    trial.plot().counts().peer(Peers.SDSL_COMPACT, sizes[1], micros[1]);
    rows.accept(
        Row.of(
            "fm compact size, bytes a symbol", sizes, Peers.SDSL_COMPACT, Floor.atMostOfPeer(1)));
    rows.accept(Row.of("fm compact count, us", micros, Peers.SDSL_COMPACT, Floor.timesAsFast(1)));
  }

  private static Floors floors(Trial trial) {
    return switch (trial.corpus().name()) {
      case "dna", "gapped" -> new Floors(3.5, 10, 3, 1);
      case "plasmodium" -> new Floors(2, 4, 2, 1);
      default -> new Floors(3.5, 9, 5, 1.15);
    };
  }
}
