package dev.pajar.fmindex.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Steps;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the engines over a Burrows-Wheeler transform share: batches, steps and extraction. */
public abstract class BwtEngine implements DecodingEngine {
  /** Fewer ranges take their steps one by one, and so allocate no lanes. */
  private static final int MIN_BATCH = 8;

  /** Enough to fill every lane at any sampling distance. */
  private static final long MANY_BYTES = 1L << 48;

  private static final long WINDOW_BYTES = Long.getLong("w", 1 << 26);
  private static final int MIN_WINDOWS = 2;
  private static final double SWEEP_GAIN = 3;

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

  /** Returns lanes for this many walks. */
  protected abstract Extractor.Lanes lanes(int walks);

  /** Returns the length of the text. */
  protected abstract long textLength();

  /** Returns the distance between the text positions whose rows are known. */
  protected abstract int sampleDistance();

  /** Returns the row of position {@code sample * distance}; from the text's end on, row 0. */
  protected abstract long sampledRow(long sample);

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

  @Override
  public final @Nullable Decoding decoding(long memory) {
    long walkBytes = (long) sampleDistance() + Sweep.WALK_BYTES;
    long samples = textLength() / sampleDistance();
    if (samples == 0
        || memory / walkBytes < MIN_WINDOWS
        || walkBytes > WINDOW_BYTES
        || textLength() >= Sweep.MAX_ROWS) {
      return null;
    }
    return new Decoding() {
      @Override
      public double nanos() {
        return textLength() * costs().orElseThrow().extractedByte() / SWEEP_GAIN;
      }

      @Override
      public Text start(Threads threads) {
        // Each thread may sweep a window, while the one before those is still read.
        long room =
            Math.min(WINDOW_BYTES, memory / (threads.count() + MIN_WINDOWS - 1)) / walkBytes;
        long windows =
            Math.max(1, (samples + room * threads.count()) / Math.max(1, room * threads.count()))
                * threads.count();
        return new SweptText(
            BwtEngine.this,
            (int) Math.min(Sweep.MAX_WALKS, samples / windows + 1),
            threads.count());
      }
    };
  }

  private Extractor extractor(long bytes) {
    Extractor.Lanes lanes = lanes(Extractor.lanesFor(bytes / sampleDistance() + 2));
    return new Extractor(lanes, textLength(), sampleDistance(), this::sampledRow);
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
