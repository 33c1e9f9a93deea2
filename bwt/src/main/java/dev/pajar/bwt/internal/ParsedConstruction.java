package dev.pajar.bwt.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Storage;
import dev.pajar.suffixarray.SuffixArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Builds the runs of a transform and their samples from a {@link PrefixFreeParse}, as Kuhnle and
 * others do for the r-index. It sorts the suffixes of the dictionary and those of the parse, so its
 * time and memory follow what is new in the text.
 */
public final class ParsedConstruction {
  private static final int STRETCH = 1 << 15;
  private static final int STRETCHES_PER_THREAD = 8;

  private final Profiler profiler;
  private final long length;
  private final int lastByte;
  private final int[] suffixes;
  private final RunReader[] readers;

  /** The rows before each batch of the suffixes that have been read. */
  private final LongArrayList batchRows = new LongArrayList();

  // The open run, which goes on across stretches.
  private int symbol;
  private long runLength = 1;
  private long firstPosition;
  private long lastPosition;

  ParsedConstruction(
      SortedPhrases phrases, int[] parse, long length, int[] distances, Profiler profiler) {
    this.profiler = profiler;
    this.length = length;
    lastByte = phrases.bytes[phrases.bytes.length - 1] & 0xFF;
    SampleMarks marks = new SampleMarks(phrases, parse, distances);
    profiler.start("sorting the dictionary", 1);
    suffixes = SuffixArrays.sort(phrases.bytes, profiler.threads());
    Memory.collect(2L * suffixes.length);
    profiler.start("sorting the parse", 1);
    PhraseOccurrences occurrences =
        new PhraseOccurrences(phrases, suffixes, parse, length, profiler.threads());
    int stretches = IntMath.divide(suffixes.length, STRETCH, CEILING);
    readers = new RunReader[Math.min(stretches, STRETCHES_PER_THREAD * profiler.threads())];
    Arrays.setAll(readers, each -> new RunReader(phrases, occurrences, suffixes, marks));
  }

  /** Gives a sink all the runs and samples, on this thread. It may be called once. */
  public void feed(RunSink sink) {
    Phase phase = profiler.start("reading the runs", suffixes.length);
    // Row 0 is the empty suffix.
    symbol = lastByte;
    firstPosition = length;
    lastPosition = length;
    long row = 1;
    for (long done = 0; done < suffixes.length; done += (long) STRETCH * readers.length) {
      int from = (int) done;
      int size = (int) Math.min((long) STRETCH * readers.length, suffixes.length - from);
      int busy = IntMath.divide(size, STRETCH, CEILING);
      Workers.forEach(
          profiler.threads(),
          busy,
          i -> readers[i].read(from + i * STRETCH, from + Math.min(size, (i + 1) * STRETCH)));
      for (int i = 0; i < busy; i++) {
        deliver(readers[i], row, sink);
        row += readers[i].rows();
      }
      phase.advance(size);
    }
    sink.run(symbol, runLength, firstPosition, lastPosition);
  }

  /** Returns the text position of a row, other than 0, in a run that the sink has been given. */
  public long positionAt(long row) {
    int batch = 0;
    for (int end = batchRows.size(); end - batch > 1; ) {
      int middle = (batch + end) >>> 1;
      if (batchRows.getLong(middle) <= row) {
        batch = middle;
      } else {
        end = middle;
      }
    }
    return readers[0].positionAt(batch * RunReader.BATCH, row - batchRows.getLong(batch));
  }

  /** Writes the transform out, and gives each sampled position with its row to a sink. */
  Transform transform(Construction.Samples samples) {
    Storage bytes = Storage.allocate(length);
    profiler.add(length);
    Writer writer = new Writer(bytes, samples);
    feed(writer);
    writer.flush();
    return new Transform(bytes, writer.primary, profiler.finish());
  }

  private void deliver(RunReader reader, long row, RunSink sink) {
    reader.batchRows.forEach(before -> batchRows.add(row + before));
    long[] samples = reader.samples.elements();
    for (int i = 0; i < reader.samples.size(); i += 2) {
      sink.sample(samples[i], row + samples[i + 1]);
    }
    long[] runs = reader.runs.elements();
    for (int i = 0; i < reader.runs.size(); i += 4) {
      if (runs[i] != symbol) {
        sink.run(symbol, runLength, firstPosition, lastPosition);
        symbol = (int) runs[i];
        runLength = 0;
        firstPosition = runs[i + 2];
      }
      runLength += runs[i + 1];
      lastPosition = runs[i + 3];
    }
  }

  private static final class Writer implements RunSink {
    private final Storage bytes;
    private final Construction.Samples samples;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private long written;
    private long primary;

    Writer(Storage bytes, Construction.Samples samples) {
      this.bytes = bytes;
      this.samples = samples;
    }

    @Override
    public void run(int symbol, long length, long firstPosition, long lastPosition) {
      if (symbol == MARKER) {
        primary = written + filled;
        return;
      }
      for (long left = length; left > 0; ) {
        int count = (int) Math.min(left, buffer.length - filled);
        Arrays.fill(buffer, filled, filled + count, (byte) symbol);
        filled += count;
        left -= count;
        if (filled == buffer.length) {
          flush();
        }
      }
    }

    @Override
    public void sample(long position, long row) {
      samples.offer(position, row);
    }

    void flush() {
      bytes.write(written, buffer, 0, filled);
      written += filled;
      filled = 0;
    }
  }
}
