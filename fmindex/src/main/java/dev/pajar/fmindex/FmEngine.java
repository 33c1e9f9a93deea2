package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.internal.documents.Ranks;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Sections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries of an FM-index. */
final class FmEngine implements ListingEngine {
  static final String TABLE = "table";
  static final String SAMPLES = "samples";
  static final String INVERSE = "inverse-samples";

  private final Rows rows;
  private final SuffixTable table;
  private final @Nullable Forecast forecast;
  private final SuffixSamples samples;
  private final InverseSamples inverse;
  private final Doclist doclist;

  FmEngine(Sections in) {
    rows = new Rows(in);
    table = new SuffixTable(rows, in.group(TABLE));
    forecast = Forecast.open(rows, table, in);
    samples = new SuffixSamples(in.group(SAMPLES));
    inverse = new InverseSamples(in.group(INVERSE), samples);
    doclist = new Doclist(in, rows.textLength());
  }

  @Override
  public long count(byte[] pattern) {
    Range range = backwardSearch(pattern);
    return range.hi - range.lo;
  }

  @Override
  public long[] countAll(List<byte[]> patterns) {
    return new FmCounter(rows, table, patterns).count();
  }

  @Override
  public Cursor locate(byte[] pattern) {
    Range ranks = ranksOf(pattern);
    return new RowCursor(rows, samples, Ranks.all(ranks.lo, ranks.hi));
  }

  @Override
  public Cursor witnesses(byte[] pattern, Wanted wanted) {
    Range ranks = ranksOf(pattern);
    return new RowCursor(rows, samples, doclist.candidates(ranks.lo, ranks.hi));
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    extractor(length / inverse.distance() + 2L).extract(from, into, offset, length);
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    extractor(Long.MAX_VALUE).extractAll(from, into);
  }

  private Extractor extractor(long mostStretches) {
    RowLanes lanes = new RowLanes(rows, Extractor.lanesFor(mostStretches));
    return new Extractor(lanes, rows.textLength(), inverse.distance(), inverse::row);
  }

  /** A suffix's rank is one less than its row, because row 0 is the empty suffix. */
  private Range ranksOf(byte[] pattern) {
    Range range = backwardSearch(pattern);
    Damage.check(range.lo <= range.hi && range.hi <= rows.textLength() + 1, "rows out of range");
    range.set(range.lo - 1, range.hi - 1);
    return range;
  }

  /** Returns the rows of the suffixes that start with a pattern. */
  private Range backwardSearch(byte[] pattern) {
    Range range = new Range();
    int steps = table.start(pattern, range);
    for (int left = steps; left > 0 && range.lo < range.hi; left--) {
      if (forecast != null && (steps - left) % Forecast.STEPS == 0) {
        forecast.touch(pattern, left, range.lo);
      }
      rows.prepend(pattern[left - 1] & 0xFF, range);
    }
    return range;
  }
}
