package dev.pajar.bench;

import java.io.IOException;
import java.util.List;

/** The size of the file of {@code fm}. */
final class FmSizeRows implements RowGroup {
  @Override
  public List<Row> measure(Trial trial) throws IOException {
    double peer = trial.bytesPerSymbol(trial.peers().sdslFast());
    double pajar = trial.bytesPerSymbol(trial.pajar().index(IndexKind.FM_FAST));
    return List.of(
        new Row("fm size, bytes a symbol", pajar, Peers.SDSL_FAST, peer, Floor.atMostOfPeer(1.15)));
  }
}
