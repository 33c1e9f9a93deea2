package dev.pajar.bench;

import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Counting with {@code shift-and} on one word, beside {@code naive}. */
final class ShiftAndRows implements RowGroup {
  private static final int MEDIAN = 50;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Corpus corpus = trial.corpus();
    ScanPatterns patterns = new ScanPatterns(corpus);
    List<Row> rows = new ArrayList<>();
    try (Side shiftAnd = ScanDriver.side("shift-and", corpus);
        Side naive = ScanDriver.side("naive", corpus)) {
      for (int length = 4; length <= Long.SIZE; length *= 2) {
        String pattern = patterns.draw(length, MEDIAN).pattern();
        double[] millis = ScanDriver.millisPerGigabyte(corpus, pattern, shiftAnd, naive);
        String what =
            String.format(
                Locale.ROOT, "shift-and, m = %d (%.2f GB/s), ms a GB", length, 1e3 / millis[0]);
        rows.add(new Row(what, millis[0], "naive", millis[1], Floor.NONE));
      }
    }
    return rows;
  }
}
