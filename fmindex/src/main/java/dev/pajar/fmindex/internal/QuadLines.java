package dev.pajar.fmindex.internal;

import dev.pajar.internal.succinct.Words;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A quad vector, the level of a 4-ary wavelet tree: two-bit digits in 2.67 bits each. Its counters
 * are interleaved with the digits, so a rank is one cache line and one population count.
 *
 * <pre>
 * a line, 192 digits:  counter 0 | counter 1 | counter 2 | counter 3 | pair 0 | pair 1 | pair 2
 * a counter, 32 bits:  in earlier lines of the node, 16 | in pairs 0 and 1, 8 | in pair 0, 8
 * a pair, 2 x 64 bits: the low bits of 64 digits | their high bits
 * </pre>
 *
 * <p>A node starts on a line of its own and has at most 65,536 digits, so nothing else is needed.
 */
final class QuadLines extends Digits {
  static final String SECTION = "lines";
  static final int LINE_BYTES = 64;
  static final int PAIRS_PER_LINE = 3;
  static final int LINE_DIGITS = PAIRS_PER_LINE * Long.SIZE;
  static final int LINE_WORDS = LINE_BYTES / Long.BYTES;
  private static final int COUNTER_WORDS = 2;
  static final int EARLIER_LINES_SHIFT = 16;

  /** Loaded by the first decoding, since a handle is slow to make. */
  private static final class Bytes {
    static final VarHandle WORDS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private final Words lines;

  QuadLines(Storage lines) {
    this.lines = new Words(lines);
  }

  QuadLines(Sections in) {
    this(in.storage(SECTION));
  }

  @Override
  long rank(int digit, long at) {
    touch(at);
    return rankTouched(digit, at);
  }

  @Override
  void rank(int digit, Range range) {
    touch(range.lo);
    touch(range.hi);
    rankTouched(digit, range);
  }

  private long rankTouched(int digit, long at) {
    long line = line(at);
    int pair = pair(at, line);
    return before(line, pair, digit) + countBelow(matchesIn(lines, line, pair, digit), at);
  }

  /** The ends of a narrow range mostly lie in one pair, and then share all but the last count. */
  @Override
  void rankTouched(int digit, Range range) {
    long lo = range.lo;
    long hi = range.hi;
    long line = line(lo);
    int pair = pair(lo, line);
    long matches = matchesIn(lines, line, pair, digit);
    long before = before(line, pair, digit);
    range.set(
        before + countBelow(matches, lo),
        (lo ^ hi) >>> 6 == 0 ? before + countBelow(matches, hi) : rankTouched(digit, hi));
  }

  @Override
  long digitAndRank(long at) {
    long line = line(at);
    int pair = pair(at, line);
    long low = lines.get(lowWord(line, pair));
    long high = lines.get(lowWord(line, pair) + 1);
    int digit = (int) (((low >>> at) & 1) | (((high >>> at) & 1) << 1));
    long rank = before(line, pair, digit) + countBelow(matches(low, high, digit), at);
    return (rank << RANK_SHIFT) | digit;
  }

  @Override
  int decode(long at, int count, byte[] into) {
    int skipped = (int) at & (Long.SIZE - 1);
    for (int done = 0; done < skipped + count; done += Long.SIZE) {
      long line = line(at + done);
      long word = lowWord(line, pair(at + done, line));
      lines.touch(word);
      long low = lines.get(word);
      long high = lines.get(word + 1);
      for (int i = 0; i < Long.SIZE; i += Byte.SIZE) {
        Bytes.WORDS.set(into, done + i, spread(low >>> i) | (spread(high >>> i) << 1));
      }
    }
    return skipped;
  }

  /** Returns the low eight bits of a word, one to a byte. */
  private static long spread(long bits) {
    return (((bits & 0x7F) * 0x0002_0408_1020_4081L) | ((bits & 0x80) << 49))
        & 0x0101_0101_0101_0101L;
  }

  @Override
  long offset(long at) {
    return line(at) * LINE_WORDS;
  }

  @Override
  int load(long offset) {
    return lines.touch(offset);
  }

  @Override
  void loadAll(long[] offsets, int count) {
    lines.touchAll(offsets, count);
  }

  /** Returns {@link #matches} for a pair of a touched line. */
  static long matchesIn(Words lines, long line, int pair, int digit) {
    return matches(lines.get(lowWord(line, pair)), lines.get(lowWord(line, pair) + 1), digit);
  }

  /** Returns a digit's counter in a touched line. */
  static int counter(Words lines, long line, int digit) {
    return (int) (lines.get(line * LINE_WORDS + (digit >> 1)) >>> (digit * Integer.SIZE));
  }

  /** Returns a one for each digit of a pair that equals {@code digit}. */
  static long matches(long low, long high, int digit) {
    return (low ^ ((digit & 1) - 1L)) & (high ^ ((digit >>> 1) - 1L));
  }

  private static long line(long at) {
    return (at >>> 6) / PAIRS_PER_LINE;
  }

  private static int pair(long at, long line) {
    return (int) ((at >>> 6) - line * PAIRS_PER_LINE);
  }

  /** Returns the first of the two words of a pair. */
  static long lowWord(long line, int pair) {
    return line * LINE_WORDS + COUNTER_WORDS + 2L * pair;
  }

  private static int countBelow(long matches, long at) {
    return Long.bitCount(matches & ~(-1L << at));
  }

  /** Counts a digit in the node before a pair. Shifting in a zero byte serves pair 0. */
  private long before(long line, int pair, int digit) {
    int counter = counter(lines, line, digit);
    int inLine = ((counter << Byte.SIZE) >>> (pair * Byte.SIZE)) & 0xFF;
    return (long) (counter >>> EARLIER_LINES_SHIFT) + inLine;
  }
}
