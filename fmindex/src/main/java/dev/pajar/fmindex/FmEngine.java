package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.BatchSearch;
import dev.pajar.fmindex.internal.BwtEngine;
import dev.pajar.fmindex.internal.Extractor;
import dev.pajar.fmindex.internal.Interval;
import dev.pajar.fmindex.internal.LfArray;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.internal.documents.Ranks;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Steps;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The queries of an FM-index. */
final class FmEngine extends BwtEngine implements ListingEngine {
  static final String TABLE = "table";
  static final String SAMPLES = "samples";
  static final String INVERSE = "inverse-samples";

  /** A count in the fast layout: 4.8 µs on english and 4.7 on sources. */
  private static final double COUNT_NANOS = 4700;

  /**
   * A step of LF among others in lanes. On those texts, 1,000 bytes are extracted in 82 to 127 µs,
   * and an occurrence, which averages 16 steps, is located in 1.6 to 2.1 µs.
   */
  private static final double STEP_NANOS = 100;

  private static final double PACKED_BYTE_NANOS = 0.7;

  private final Rows rows;
  private final KmerTable table;
  private final @Nullable LfPrefetcher prefetcher;
  private final SuffixSamples samples;
  private final InverseSamples inverse;
  private final Doclist doclist;
  private final @Nullable PackedText text;

  FmEngine(Sections in) {
    rows = new Rows(in);
    table = new KmerTable(rows, in.group(TABLE));
    prefetcher = LfPrefetcher.open(rows, table, in);
    samples = new SuffixSamples(in.group(SAMPLES));
    inverse = new InverseSamples(in.group(INVERSE), samples);
    doclist = new Doclist(in, rows.textLength());
    text = in.has(PackedText.GROUP) ? new PackedText(in.group(PackedText.GROUP)) : null;
  }

  @Override
  public long count(byte[] pattern) {
    Range range = backwardSearch(pattern);
    return range.hi - range.lo;
  }

  @Override
  public Cursor locate(byte[] pattern) {
    Range range = backwardSearch(pattern);
    return positions(new Interval(range.lo, range.hi));
  }

  @Override
  public Cursor witnesses(byte[] pattern, Wanted wanted) {
    Range range = backwardSearch(pattern);
    checkRows(range.lo, range.hi);
    return new RowCursor(rows, samples, doclist.candidates(rank(range.lo), rank(range.hi)));
  }

  @Override
  public Optional<Costs> costs() {
    double factor = rows.symbols().stepCost();
    double step = factor * STEP_NANOS;
    // A walk to a sample averages half the distance, and reading the sample is one more miss.
    return Optional.of(
        new Costs(
            factor * COUNT_NANOS,
            step * (samples.distance() + 1.0) / 2,
            text == null ? step : PACKED_BYTE_NANOS));
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    if (text == null) {
      super.extract(from, into, offset, length);
    } else {
      text.read(from, into, offset, length);
    }
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    if (text == null) {
      super.extractAll(from, into);
    } else {
      text.readAll(from, into);
    }
  }

  @Override
  public @Nullable Decoding decoding(long memory) {
    return text == null ? super.decoding(memory) : null;
  }

  @Override
  protected Interval allRows() {
    return new Interval(0, rows.textLength() + 1);
  }

  @Override
  protected Interval prepend(int symbol, Interval interval) {
    Range range = new Range();
    range.set(interval.lo, interval.hi);
    rows.prepend(symbol, range);
    return new Interval(range.lo, range.hi);
  }

  @Override
  protected Cursor positions(Interval interval) {
    checkRows(interval.lo, interval.hi);
    return new RowCursor(rows, samples, Ranks.all(rank(interval.lo), rank(interval.hi)));
  }

  @Override
  protected long[] positionsInStep(Steps.Range[] ranges, int count) {
    LongArrayList found = new LongArrayList(count);
    for (int i = 0; i < count; i++) {
      Interval interval = (Interval) ranges[i];
      checkRows(interval.lo, interval.hi);
      for (long row = interval.lo; row < interval.hi; row++) {
        found.add(row);
      }
    }
    long[] all = found.toLongArray();
    new SampleWalks(rows, samples, all.length).resolve(all, all.length);
    return all;
  }

  @Override
  protected boolean findSuffixesInStep(
      byte[][] strings, int[] starts, int[] ends, Steps.Range[] ranges, int count) {
    new SuffixSearch(rows, table, count).run(strings, starts, ends, ranges, count);
    return true;
  }

  @Override
  protected BatchSearch batch(int searches) {
    return new FmBatch(rows, table, searches);
  }

  @Override
  protected Extractor.Lanes lanes(int walks) {
    return new RowLanes(rows, walks);
  }

  @Override
  protected LfArray lfArray(Threads threads) {
    LfArray lf = new LfArray((int) textLength(), rows.primary(), rows.symbols()::smaller, threads);
    rows.symbols().decode(threads, lf::put);
    return lf;
  }

  @Override
  protected long textLength() {
    return rows.textLength();
  }

  @Override
  protected int sampleDistance() {
    return inverse.distance();
  }

  @Override
  protected long sampledRow(long sample) {
    return inverse.row(sample);
  }

  private void checkRows(long lo, long hi) {
    Damage.check(lo <= hi && hi <= rows.textLength() + 1, "rows out of range");
  }

  /** A suffix's rank is one less than its row, because row 0 is the empty suffix. */
  private static long rank(long row) {
    return row - 1;
  }

  /** Returns the rows of the suffixes that start with a pattern. */
  private Range backwardSearch(byte[] pattern) {
    Range range = new Range();
    int steps = table.start(pattern, range);
    for (int left = steps; left > 0 && range.lo < range.hi; left--) {
      if (prefetcher != null && (steps - left) % LfPrefetcher.STEPS == 0) {
        prefetcher.touch(pattern, left, range.lo);
      }
      rows.prepend(pattern[left - 1] & 0xFF, range);
    }
    return range;
  }
}
