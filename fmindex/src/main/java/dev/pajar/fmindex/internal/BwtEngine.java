package dev.pajar.fmindex.internal;

import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Steps;
import java.util.List;
import java.util.Optional;

/** What the engines over a Burrows-Wheeler transform share: batches, steps and extraction. */
public abstract class BwtEngine implements Engine {
  /** Fewer ranges take their steps one by one, and so allocate no lanes. */
  private static final int MIN_BATCH = 8;

  /** Enough to fill every lane at any sampling distance. */
  private static final long MANY_BYTES = 1L << 48;

  /** Creates an engine. */
  protected BwtEngine() {}

  /** Returns the interval of the empty string. */
  protected abstract Interval allRows();

  /** Takes one step of backward search, from an interval that is not empty. */
  protected abstract Interval prepend(int symbol, Interval interval);

  /** Returns the text positions of an interval's rows. */
  protected abstract Cursor positions(Interval interval);

  /** Returns lanes for this many searches. */
  protected abstract BatchSearch batch(int searches);

  /** Returns an extractor with enough lanes for this many bytes. */
  protected abstract Extractor extractor(long bytes);

  @Override
  public final long[] countAll(List<byte[]> patterns) {
    return batch(patterns.size()).count(patterns.toArray(new byte[0][]));
  }

  @Override
  public final void extract(long from, byte[] into, int offset, int length) {
    extractor(length).extract(from, into, offset, length);
  }

  @Override
  public final void extractAll(long[] from, byte[][] into) {
    extractor(MANY_BYTES).extractAll(from, into);
  }

  @Override
  public final Optional<Steps> steps() {
    return Optional.of(new BackwardSteps());
  }

  private final class BackwardSteps implements Steps {
    @Override
    public Steps.Range all() {
      return allRows();
    }

    @Override
    public void extend(Steps.Range[] ranges, byte[] symbols, int count) {
      if (count >= MIN_BATCH) {
        batch(count).extend(ranges, symbols, count);
        return;
      }
      for (int i = 0; i < count; i++) {
        Interval interval = (Interval) ranges[i];
        if (interval.size() > 0) {
          ranges[i] = prepend(symbols[i] & 0xFF, interval);
        }
      }
    }

    @Override
    public Cursor locate(Steps.Range range) {
      return positions((Interval) range);
    }
  }
}
