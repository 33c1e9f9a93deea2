package dev.pajar.fmindex;

import com.google.common.primitives.Longs;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A copy of the text beside the index, from which a candidate is verified in one cache miss. Four
 * of its bytes take two bits each, and runs of any other are listed apart. A text with too many
 * such runs, as a protein's, is kept as it is.
 *
 * <pre>
 * letters  the four bytes, with that of code 0 lowest; a plain text has no such number
 * codes    two bits for each position, lowest first, padded to 64; or the plain text
 * runs     for each run, three numbers: its start, its end and its byte
 * firsts   for every 1,024 positions, how many runs end at or before the first of them
 * </pre>
 */
final class PackedText {
  static final String GROUP = "text";

  private static final String LETTERS = "letters";
  private static final String CODES = "codes";
  private static final String RUNS = "runs";
  private static final String FIRSTS = "firsts";

  private static final int WORD_SYMBOLS = 32;
  private static final int BLOCK_SHIFT = 10;
  private static final int CHUNK_BYTES = 1 << 16;

  /** A run takes up to 15 bytes, so with fewer symbols to a run, packing saves little. */
  private static final int MIN_SYMBOLS_PER_RUN = 24;

  private final Storage codes;
  private final int letters;
  private final @Nullable PackedInts runs;
  private final @Nullable PackedInts firsts;

  PackedText(Sections in) {
    boolean isPacked = in.has(LETTERS);
    codes = in.storage(CODES);
    letters = isPacked ? (int) in.number(LETTERS) : 0;
    runs = isPacked ? PackedInts.open(in, RUNS) : null;
    firsts = isPacked ? PackedInts.open(in, FIRSTS) : null;
  }

  static void write(Text text, Sections.Builder out) {
    long[] runCounts = new long[256];

    int[] previous = {-1};
    forEachChunk(
        text,
        (from, chunk, length) -> {
          int last = previous[0];
          for (int i = 0; i < length; i++) {
            int symbol = chunk[i] & 0xFF;

            runCounts[symbol] += last == symbol ? 0 : 1;
            last = symbol;
          }
          previous[0] = last;
        });
    byte[] codeOf = new byte[256];
    Arrays.fill(codeOf, (byte) -1);
    long letters = 0;
    for (int code = 0; code < 4; code++) {
      // By their runs, so that a gap of millions of Ns takes no code.
      int symbol = Longs.indexOf(runCounts, Longs.max(runCounts));
      codeOf[symbol] = (byte) code;
      letters |= (long) symbol << (Byte.SIZE * code);
      runCounts[symbol] = -1;
    }
    long runs = Arrays.stream(runCounts).filter(count -> count > 0).sum();
    if (runs > text.length() / MIN_SYMBOLS_PER_RUN) {
      out.put(CODES, Storage.copyOf(text));
    } else {
      out.put(LETTERS, letters);
      pack(text, codeOf, runs, out);
    }
  }

  private static void pack(Text text, byte[] codeOf, long runCount, Sections.Builder out) {
    long length = text.length();
    Storage codes = Storage.allocate((length / WORD_SYMBOLS + 1) * Long.BYTES);
    PackedInts runs = PackedInts.allocate(3 * runCount, Math.max(0xFF, length));
    long[] next = {0};
    forEachChunk(
        text,
        (from, chunk, count) -> {
          for (int start = 0; start < count; start += WORD_SYMBOLS) {
            long word = 0;
            for (int i = start; i < Math.min(count, start + WORD_SYMBOLS); i++) {
              int code = codeOf[chunk[i] & 0xFF];
              if (code >= 0) {
                word |= (long) code << (2 * i);
              } else {
                next[0] = addToRuns(runs, next[0], from + i, chunk[i] & 0xFF);
              }
            }
            codes.putLong((from + start) / WORD_SYMBOLS * Long.BYTES, word);
          }
        });
    PackedInts firsts = PackedInts.allocate((length >>> BLOCK_SHIFT) + 1, runCount);
    for (long block = 0, run = 0; block < firsts.size(); block++) {
      while (run < runCount && runs.get(3 * run + 1) <= block << BLOCK_SHIFT) {
        run++;
      }
      firsts.set(block, run);
    }
    out.put(CODES, codes);
    runs.writeTo(out, RUNS);
    firsts.writeTo(out, FIRSTS);
  }

  /** Lengthens the last run or starts one, and returns how many numbers are then in use. */
  private static long addToRuns(PackedInts runs, long used, long position, int symbol) {
    if (used > 0 && runs.get(used - 2) == position && runs.get(used - 1) == symbol) {
      runs.set(used - 2, position + 1);
      return used;
    }
    runs.set(used, position);
    runs.set(used + 1, position + 1);
    runs.set(used + 2, symbol);
    return used + 3;
  }

  private interface ChunkSink {
    void take(long from, byte[] chunk, int length);
  }

  private static void forEachChunk(Text text, ChunkSink sink) {
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, text.length())];
    for (long from = 0; from < text.length(); from += chunk.length) {
      Workers.checkInterrupt();
      int length = (int) Math.min(chunk.length, text.length() - from);
      text.read(from, chunk, 0, length);
      sink.take(from, chunk, length);
    }
  }

  void read(long from, byte[] into, int offset, int length) {
    if (runs == null || firsts == null) {
      codes.read(from, into, offset, length);
      return;
    }
    for (int done = 0; done < length; ) {
      long position = from + done;
      long word = codes.getLong((position >>> 5) * Long.BYTES) >>> (2 * position);
      int count = Math.min(length - done, WORD_SYMBOLS - (int) (position & (WORD_SYMBOLS - 1)));
      for (int i = offset + done; i < offset + done + count; i++, word >>>= 2) {
        into[i] = (byte) (letters >>> ((int) word << 3));
      }
      done += count;
    }
    for (long at = 3 * firsts.get(from >>> BLOCK_SHIFT);
        at < runs.size() && runs.get(at) < from + length;
        at += 3) {
      int start = (int) Math.max(0, runs.get(at) - from);
      long end = Math.min(length, runs.get(at + 1) - from);
      if (start < end) {
        Arrays.fill(into, offset + start, offset + (int) end, (byte) runs.get(at + 2));
      }
    }
  }

  /** Fills each array with the text from its position. A first loop overlaps their cache misses. */
  void readAll(long[] from, byte[][] into) {
    int sum = 0;
    for (int i = 0; i < from.length; i++) {
      sum += into[i].length == 0 ? 0 : codes.getByte(runs == null ? from[i] : from[i] >>> 2);
    }
    Touch.keep(sum);
    for (int i = 0; i < from.length; i++) {
      read(from[i], into[i], 0, into[i].length);
    }
  }
}
