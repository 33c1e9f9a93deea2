package dev.pajar.bench;

import dev.pajar.bench.corpus.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Counting with {@code scan} in a {@code byte[]}, against a loop over {@code String.indexOf}. */
final class ScanMemoryRows implements RowGroup {
  private record Kind(int length, int percentile) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(2, 50),
          new Kind(4, 10),
          new Kind(4, 90),
          new Kind(8, 50),
          new Kind(16, 10),
          new Kind(16, 90),
          new Kind(32, 50),
          new Kind(64, 50));

  /** Enough passes for the vector filter to have taken over before the first row. */
  private static final int WARM_UP_ROWS = 2;

  @Override
  public List<Row> measure(Trial trial) throws IOException {
    Corpus corpus = trial.corpus();
    ScanPatterns patterns = new ScanPatterns(corpus);
    List<Row> rows = new ArrayList<>();
    try (Side scan = ScanDriver.side("scan", corpus);
        Side indexOf = ScanDriver.side(ScanDriver.INDEX_OF, corpus)) {
      for (Kind kind : KINDS.subList(0, WARM_UP_ROWS)) {
        String pattern = patterns.draw(kind.length(), kind.percentile()).pattern();
        ScanDriver.millisPerGigabyte(corpus, pattern, scan, indexOf);
      }
      for (Kind kind : KINDS) {
        ScanPatterns.Drawn drawn = patterns.draw(kind.length(), kind.percentile());
        double[] millis = ScanDriver.millisPerGigabyte(corpus, drawn.pattern(), scan, indexOf);
        String what =
            String.format(
                Locale.ROOT,
                "scan, m = %d, %.1f a MB, ms a GB",
                kind.length(),
                drawn.perMegabyte());
        rows.add(new Row(what, millis[0], ScanDriver.INDEX_OF, millis[1], Floor.timesAsFast(4)));
      }
    }
    return trial.withFloorsOnlyOn(List.of("sources"), rows);
  }
}
