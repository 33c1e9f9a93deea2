package dev.pajar.bench;

import dev.pajar.bench.corpus.Mix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The ascending locate of {@code hybrid} by the length of the pattern, on one thread and on two.
 * Patterns with more than {@link #MOST} occurrences are passed over, to bound the time.
 */
final class HybridLengthRows implements RowGroup {
  private static final int[] LENGTHS = {2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 100, 1000};
  private static final int[] PROJECTED_CORES = {8, 32};
  private static final int MOST = 700_000;

  /** In shorter rounds the compiler still holds the second core. */
  private static final int TOTAL = 1_000_000;

  private static final int DRAWS = 1000;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int length : LENGTHS) {
      Scaling scaling = Scaling.of(trial, IndexKind.HYBRID, new Mix(length, 1, MOST, TOTAL, DRAWS));
      String what = "hybrid m=" + length;
      rows.add(scaling.row(what + ", two threads", Floor.NONE));
      rows.add(
          Row.atMost(what + ", sequential share, %", 100 * scaling.sequentialShare(), 5)
              .withoutFloor());
      for (int cores : PROJECTED_CORES) {
        rows.add(scaling.projection(what, cores));
      }
    }
    return rows;
  }
}
