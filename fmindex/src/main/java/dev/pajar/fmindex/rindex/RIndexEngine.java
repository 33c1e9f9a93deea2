package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.BatchSearch;
import dev.pajar.fmindex.internal.BwtEngine;
import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.Interval;
import dev.pajar.fmindex.internal.LfArray;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Sections;
import java.util.Optional;

/** The queries of an r-index in the layout {@code runs}. */
final class RIndexEngine extends BwtEngine {
  static final String RUNS = "runs";
  static final String PHI = "phi";
  static final String TOEHOLDS = "toeholds";
  static final String INVERSE = "inverse-samples";
  static final String DISTANCE = "inverse-distance";

  /** Measured as 19 to 21 µs on collections of versions. */
  private static final double COUNT_NANOS = 21_000;

  /** A step of phi, which took 0.24 to 0.75 µs there. */
  private static final double OCCURRENCE_NANOS = 600;

  /** On releases, a byte took 210 ns among 16,000 and 2,700 among 50. Plans extract both kinds. */
  private static final double BYTE_NANOS = 500;

  private final Runs runs;
  private final Locator locator;
  private final PackedInts inverse;
  private final int distance;

  RIndexEngine(Sections in) {
    runs = new Runs(in.group(RUNS));
    Phi phi = new Phi(in.group(PHI), runs.textLength());
    locator = new Locator(phi, new Toeholds(in.group(TOEHOLDS)), runs.textLength());
    inverse = PackedInts.open(in, INVERSE);
    distance = Math.toIntExact(in.number(DISTANCE));
    Damage.check(distance > 0, "the sampling distance is impossible");
  }

  @Override
  public long count(byte[] pattern) {
    return backwardSearch(pattern).size();
  }

  @Override
  public Cursor locate(byte[] pattern) {
    return positions(backwardSearch(pattern));
  }

  @Override
  public Optional<Costs> costs() {
    return Optional.of(new Costs(COUNT_NANOS, OCCURRENCE_NANOS, BYTE_NANOS));
  }

  @Override
  protected Interval allRows() {
    return new ToeholdInterval(0, runs.textLength() + 1, runs.textLength(), 0);
  }

  @Override
  protected Interval prepend(int symbol, Interval interval) {
    Range rows = new Range();
    rows.set(interval.lo, interval.hi);
    boolean followsLast = runs.prepend(symbol, rows);
    return ((ToeholdInterval) interval).step(rows.lo, rows.hi, followsLast);
  }

  @Override
  protected Cursor positions(Interval rows) {
    return locator.positions((ToeholdInterval) rows);
  }

  @Override
  protected BatchSearch batch(int searches) {
    return new RunBatch(runs, searches);
  }

  @Override
  protected Extractor.Lanes lanes(int walks) {
    return new RunLanes(runs, walks);
  }

  /** The rows of a run go to those of its image, in order. */
  @Override
  protected LfArray lfArray(Threads threads) {
    LfArray lf =
        new LfArray(
            (int) textLength(),
            runs.primary(),
            symbol -> runs.imageRow(runs.heads().smaller(symbol)) - 1,
            threads);
    runs.heads()
        .decode(
            threads,
            (firstRun, images, count) -> {
              int start = (int) runs.start(firstRun);
              for (int i = 0; i < count; i++) {
                int end = (int) runs.start(firstRun + i + 1);
                // The forest's rows count from 1, and images from 0.
                lf.putRun(start, end, (int) runs.imageRow(images[i] - 1L));
                start = end;
              }
            });
    return lf;
  }

  @Override
  protected long textLength() {
    return runs.textLength();
  }

  @Override
  protected int sampleDistance() {
    return distance;
  }

  @Override
  protected long sampledRow(long sample) {
    return sample < inverse.size() ? inverse.get(sample) : 0;
  }

  /** Takes the steps of {@link #prepend} in place, so that none allocates. */
  private Interval backwardSearch(byte[] pattern) {
    Range rows = new Range();
    rows.set(0, runs.textLength() + 1);
    long imageEnd = runs.textLength();
    int steps = pattern.length;
    for (int i = pattern.length - 1; i >= 0 && rows.lo < rows.hi; i--) {
      if (!runs.prepend(pattern[i] & 0xFF, rows)) {
        imageEnd = rows.hi - 1;
        steps = i;
      }
    }
    return locator.checked(new ToeholdInterval(rows.lo, rows.hi, imageEnd, steps));
  }
}
