package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.List;

/** The queries of an r-index. */
final class RIndexEngine implements Engine {
  static final String RUNS = "runs";
  static final String PHI = "phi";
  static final String TOEHOLDS = "toeholds";
  static final String INVERSE = "inverse-samples";
  static final String DISTANCE = "inverse-distance";

  private final Runs runs;
  private final Phi phi;
  private final Toeholds toeholds;
  private final PackedInts inverse;
  private final int distance;

  RIndexEngine(Sections in) {
    runs = new Runs(in.group(RUNS));
    phi = new Phi(in.group(PHI), runs.textLength());
    toeholds = new Toeholds(in.group(TOEHOLDS));
    inverse = PackedInts.open(in, INVERSE);
    distance = Math.toIntExact(in.number(DISTANCE));
    Damage.check(distance > 0, "the sampling distance is impossible");
  }

  @Override
  public long count(byte[] pattern) {
    Range rows = backwardSearch(pattern).rows();
    return rows.hi - rows.lo;
  }

  @Override
  public long[] countAll(List<byte[]> patterns) {
    return new RunCounter(runs, patterns).count();
  }

  @Override
  public Cursor locate(byte[] pattern) {
    Match match = backwardSearch(pattern);
    Range rows = match.rows();
    return rows.lo == rows.hi
        ? Cursor.of()
        : new PhiCursor(phi, toeholds, rows.lo, rows.hi - 1, lastPosition(match));
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    extractor(length / distance + 2L).extract(from, into, offset, length);
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    extractor(Long.MAX_VALUE).extractAll(from, into);
  }

  private Extractor extractor(long mostStretches) {
    return new Extractor(
        new RunLanes(runs, Extractor.lanesFor(mostStretches)),
        runs.textLength(),
        distance,
        sample -> sample < inverse.size() ? inverse.get(sample) : 0);
  }

  /** The rows of a pattern. The last is {@code steps} steps of LF from the end of an image. */
  private record Match(Range rows, long imageEnd, int steps) {}

  private Match backwardSearch(byte[] pattern) {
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
    Damage.check(
        rows.lo >= 0 && rows.lo <= rows.hi && rows.hi <= runs.textLength() + 1,
        "rows out of range");
    return new Match(rows, imageEnd, steps);
  }

  /** Climbs from the toehold of the image, or from the one below the match if that is nearer. */
  private long lastPosition(Match match) {
    long lastRow = match.rows().hi - 1;
    long ofImage = toeholds.firstFrom(match.imageEnd());
    long ofMatch = toeholds.firstFrom(lastRow);
    long imageGap = toeholds.row(ofImage) - match.imageEnd();
    long matchGap = toeholds.row(ofMatch) - lastRow;
    return matchGap < imageGap
        ? climb(ofMatch, matchGap)
        : climb(ofImage, imageGap) - match.steps();
  }

  private long climb(long toehold, long rows) {
    Damage.check(rows < Toeholds.REACH, "a search finds no toehold");
    long position = toeholds.position(toehold);
    for (long i = 0; i < rows; i++) {
      position = phi.of(position);
    }
    return position;
  }
}
