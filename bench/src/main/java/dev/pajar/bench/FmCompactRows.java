package dev.pajar.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The size and count of {@code fm} with {@code layout=compact}. */
final class FmCompactRows implements RowGroup {
  private static final int PATTERNS = 15_000;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Path peer = trial.peers().sdslCompact();
    Path index = trial.pajar().index(IndexKind.FM_COMPACT);
    double[] micros =
        Rounds.alternate(
            trial.workloads().patterns(PATTERNS),
            trial.pajar().side("count", index),
            trial.peers().side("count-compact", peer));
    return List.of(
        new Row(
            "fm compact size, bytes a symbol",
            trial.bytesPerSymbol(index),
            Peers.SDSL_COMPACT,
            trial.bytesPerSymbol(peer),
            Floor.atMostOfPeer(1)),
        new Row(
            "fm compact count, us",
            micros[0],
            Peers.SDSL_COMPACT,
            micros[1],
            Floor.timesAsFast(1)));
  }
}
