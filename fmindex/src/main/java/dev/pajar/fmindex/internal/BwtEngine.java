package dev.pajar.fmindex.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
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

  /** A byte that is read through an {@link LfArray}, with its share of making that. */
  private static final double DECODED_BYTE_NANOS = 20;

  /** Creates an engine. */
  protected BwtEngine() {}

  /** Returns the interval of the empty string. */
  protected abstract Interval allRows();

  /** Takes one step of backward search, from an interval that is not empty. */
  protected abstract Interval prepend(int symbol, Interval interval);

  /** Returns the text positions of an interval's rows. */
  protected abstract Cursor positions(Interval interval);

  /** Does {@link Steps#locateAll} with its walks in step, or returns null if it has no walks. */
  protected long @Nullable [] positionsInStep(Steps.Range[] intervals, int count) {
    return null;
  }

  /** Does {@link Steps#longestSuffixes} in a way of its own, or returns false. */
  protected boolean findSuffixesInStep(
      byte[][] strings, int[] starts, int[] ends, Steps.Range[] ranges, int count) {
    return false;
  }

  /** Returns lanes for this many searches. */
  protected abstract Searches batch(int searches);

  /** Returns lanes for this many walks. */
  protected abstract Extractor.Lanes lanes(int walks);

  /** Writes the LF mapping out. The text is short enough for an array. */
  protected abstract LfArray lfArray(Threads threads);

  /** Returns the length of the text. */
  protected abstract long textLength();

  /** Returns the distance between the text positions whose rows are known. */
  protected abstract int sampleDistance();

  /** Returns the row of position {@code sample * distance}; from the text's end on, row 0. */
  protected abstract long sampledRow(long sample);

  /** Returns that row in the form in which the engine's {@link #lanes} hold one. */
  protected long sampledLane(long sample) {
    return sampledRow(sample);
  }

  @Override
  public final long[] countAll(List<byte[]> patterns) {
    return batch(patterns.size()).count(patterns.toArray(new byte[0][]));
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    extractor(length).extract(from, into, offset, length);
  }

  @Override
  public void extractAll(long[] from, byte[][] into) {
    extractor(MANY_BYTES).extractAll(from, into);
  }

  @Override
  public final Optional<Steps> steps() {
    return Optional.of(new BackwardSteps());
  }

  @Override
  public @Nullable Decoding decoding(long memory) {
    if (textLength() > Math.min(Memory.MAX_ARRAY_LENGTH, memory / Integer.BYTES)) {
      return null;
    }
    return new Decoding() {
      @Override
      public double nanos() {
        return textLength() * DECODED_BYTE_NANOS;
      }

      @Override
      public @Nullable Text start(Threads threads) {
        try {
          return new DecodedText(lfArray(threads));
        } catch (OutOfMemoryError heapIsInUse) {
          return null;
        }
      }
    };
  }

  private Extractor extractor(long bytes) {
    return new Extractor(
        lanes(Extractor.lanesFor(bytes / sampleDistance() + 2)),
        textLength(),
        sampleDistance(),
        this::sampledLane);
  }

  private final class DecodedText implements Text {
    private final LfArray lf;

    DecodedText(LfArray lf) {
      this.lf = lf;
    }

    @Override
    public long length() {
      return textLength();
    }

    @Override
    public void read(long from, byte[] into, int offset, int length) {
      long lastSample = textLength() - textLength() % sampleDistance();
      int sampled = (int) Math.max(0, Math.min(length, lastSample - from));
      if (sampled > 0) {
        lf.read(from, into, offset, sampled, sampleDistance(), BwtEngine.this::sampledRow);
      }
      if (sampled < length) {
        extract(from + sampled, into, offset + sampled, length - sampled);
      }
    }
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
    public void longestSuffixes(
        byte[][] strings, int[] starts, int[] ends, Steps.Range[] ranges, int count) {
      if (!findSuffixesInStep(strings, starts, ends, ranges, count)) {
        Steps.super.longestSuffixes(strings, starts, ends, ranges, count);
      }
    }

    @Override
    public Cursor locate(Steps.Range range) {
      return positions((Interval) range);
    }

    @Override
    public long[] locateAll(Steps.Range[] ranges, int count) {
      long[] all = positionsInStep(ranges, count);
      return all == null ? Steps.super.locateAll(ranges, count) : all;
    }
  }
}
