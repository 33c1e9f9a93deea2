package dev.pajar.internal.documents;

import dev.pajar.Options;
import dev.pajar.ProgressListener;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.text.Newlines;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * How often each byte occurs in a text, and where its lines start, from one parallel pass. It takes
 * twice the memory of the table of lines, and a chunk for each thread.
 *
 * <p>An Elias-Fano sequence needs its size beforehand. So each chunk gets a sequence of its own,
 * and these are concatenated at the end.
 *
 * @param counts the number of occurrences of each unsigned byte
 * @param lineStarts the starts of a {@link Partition} whose separators are the newlines
 */
@SuppressWarnings("ArrayRecordComponent") // It is only a pair of results, and is never compared.
record Census(long[] counts, EliasFano lineStarts) {
  static final byte NEWLINE = '\n';

  private static final int CHUNK_BYTES = 1 << 18;
  private static final int SYMBOLS = 256;
  private static final String PHASE = "finding lines";

  static Census take(Text text, Options options) {
    Pass pass = new Pass(text, options.progress());
    options.progress().update(PHASE, 0, pass.length);
    Workers.run(Math.min(options.threads(), pass.newlines.length), worker -> pass.work());
    return new Census(pass.counts, pass.concatenate());
  }

  private static final class Pass {
    private final Text text;
    private final long length;
    private final ProgressListener progress;
    private final AtomicInteger nextChunk = new AtomicInteger();
    private final long[] counts = new long[SYMBOLS];
    private final EliasFano[] newlines;
    private long done;

    Pass(Text text, ProgressListener progress) {
      this.text = text;
      this.length = text.length();
      this.progress = progress;
      this.newlines = new EliasFano[Math.toIntExact((length + CHUNK_BYTES - 1) / CHUNK_BYTES)];
    }

    void work() {
      byte[] bytes = new byte[(int) Math.min(CHUNK_BYTES, length)];
      int[] inChunk = new int[SYMBOLS];
      for (int i = nextChunk.getAndIncrement(); i < newlines.length; ) {
        Workers.checkInterrupt();
        long from = (long) i * CHUNK_BYTES;
        int size = (int) Math.min(CHUNK_BYTES, length - from);
        text.read(from, bytes, 0, size);
        countBytes(bytes, size, inChunk);
        newlines[i] = findNewlines(bytes, size, inChunk[NEWLINE]);
        report(inChunk, size);
        i = nextChunk.getAndIncrement();
      }
    }

    private static void countBytes(byte[] bytes, int size, int[] inChunk) {
      Arrays.fill(inChunk, 0);
      for (int i = 0; i < size; i++) {
        inChunk[Byte.toUnsignedInt(bytes[i])]++;
      }
    }

    private static EliasFano findNewlines(byte[] bytes, int size, int count) {
      EliasFano.Builder found = new EliasFano.Builder(count, size);
      for (int left = count, at = 0; left > 0; left--, at++) {
        at = Newlines.first(bytes, at, size);
        found.add(at);
      }
      return found.build();
    }

    private synchronized void report(int[] inChunk, int size) {
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        counts[symbol] += inChunk[symbol];
      }
      done += size;
      progress.update(PHASE, done, length);
    }

    EliasFano concatenate() {
      EliasFano.Builder starts = new EliasFano.Builder(counts[NEWLINE] + 2, length + 1);
      starts.add(0);
      for (int chunk = 0; chunk < newlines.length; chunk++) {
        Workers.checkInterrupt();
        long after = (long) chunk * CHUNK_BYTES + 1;
        newlines[chunk].forEach(newline -> starts.add(after + newline));
      }
      starts.add(length + 1);
      return starts.build();
    }
  }
}
