package dev.pajar.fmindex;

import dev.pajar.internal.documents.Ranks;
import dev.pajar.spi.Cursor;
import org.jspecify.annotations.Nullable;

/** The text positions of the suffixes of some ranks. */
final class RowCursor implements Cursor {
  /**
   * Half of these still overlap their misses, and take longer than handing them to a ready thread.
   */
  private static final int MIN_ROWS_TO_SPLIT = 12;

  private final Rows rows;
  private final SuffixSamples samples;
  private final SampleWalks walks;
  private final Ranks ranks;

  RowCursor(Rows rows, SuffixSamples samples, Ranks ranks) {
    this.rows = rows;
    this.samples = samples;
    this.ranks = ranks;
    walks = new SampleWalks(rows, samples, ranks.span());
  }

  @Override
  public int next(long[] into) {
    int count = ranks.take(into, Math.min(into.length, SampleWalks.LANES));
    for (int i = 0; i < count; i++) {
      into[i]++; // From a rank to its row.
    }
    walks.resolve(into, count);
    return count;
  }

  @Override
  public @Nullable Cursor split() {
    return ranks.span() < MIN_ROWS_TO_SPLIT ? null : new RowCursor(rows, samples, ranks.split());
  }
}
