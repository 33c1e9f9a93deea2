package dev.pajar.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * The time and peak of the direct BWT for each symbol, on prefixes of a corpus. A fixed allowance
 * for the JVM would swamp a short prefix, so the peak is less that of a JVM which transforms a
 * byte.
 */
final class BwtScaleRows implements RowGroup {
  private static final int[] DIVISORS = {10, 3, 1};
  private static final double NANOS_PER_SECOND = 1e9;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Side idle = trial.pajar().side("bwt", "direct", 1);
    Rounds.once(trial.corpus().file(), idle);
    List<Row> rows = new ArrayList<>();
    for (int divisor : DIVISORS) {
      long length = trial.corpus().length() / divisor;
      String what = "bwt of " + (divisor == 1 ? "all" : "1/" + divisor);
      Side side = trial.pajar().side("bwt", "direct", length);
      double seconds = Rounds.once(trial.corpus().file(), side)[0];
      rows.add(Row.alone(what + ", ns a symbol", seconds * NANOS_PER_SECOND / length));
      OptionalLong peak = side.peakBytes();
      if (peak.isPresent()) {
        double bytes = Math.max(0, peak.getAsLong() - idle.peakBytes().orElse(0));
        rows.add(Row.alone(what + ", peak, bytes a symbol", bytes / length));
      }
    }
    return rows;
  }
}
