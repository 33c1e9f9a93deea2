package dev.pajar.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The count and size of {@code suffix-array}, against a text and its 32-bit suffix array. */
final class SuffixArrayRows implements RowGroup {
  private static final int PATTERNS = 60_000;
  private static final double PEER_BYTES_PER_SYMBOL = 1 + Integer.BYTES;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Side peer = trial.peers().side("search", trial.corpus().file(), trial.peers().suffixArray());
    Path index = trial.pajar().index(IndexKind.SUFFIX_ARRAY);
    double[] micros =
        Rounds.alternate(
            trial.workloads().patterns(PATTERNS), trial.pajar().side("count", index), peer);
    return List.of(
        new Row(
            "suffix-array count, us", micros[0], "sa_search", micros[1], Floor.timesAsFast(1.5)),
        new Row(
            "suffix-array size, bytes a symbol",
            trial.bytesPerSymbol(index),
            "sa_search",
            PEER_BYTES_PER_SYMBOL,
            Floor.atMostOfPeer(1)));
  }
}
