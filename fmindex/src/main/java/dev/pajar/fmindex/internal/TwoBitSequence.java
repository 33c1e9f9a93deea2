package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.QuadLines.LINE_BYTES;
import static dev.pajar.fmindex.internal.QuadLines.LINE_WORDS;
import static dev.pajar.fmindex.internal.QuadLines.counter;
import static dev.pajar.fmindex.internal.QuadLines.lowWord;
import static dev.pajar.fmindex.internal.QuadLines.matches;
import static dev.pajar.fmindex.internal.QuadLines.matchesIn;

import com.google.common.math.LongMath;
import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.Words;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rank over a sequence that is nearly all four letters, in 2.67 bits a symbol, one cache line and
 * one population count. Any other symbol is an exception: it is stored as letter 0, masked out of
 * that letter's counts, and listed in a {@link WaveletForest} of its own.
 *
 * <pre>
 * a line, 192 symbols:  counter 0 | counter 1 | counter 2 | counter 3 | pair 0 | pair 1 | pair 2
 * a counter, 32 bits:   in the superblock before pair 1, 20 | hints, 4 | flag, 1 | in pair 1, 7
 * a pair, 2 x 64 bits:  the low bits of 64 letters | their high bits
 * bases                 for every 4,096 lines and each letter, 64 bits: LF at their start
 * flagged, masks        the lines with exceptions; for each, three words that mark those
 * </pre>
 *
 * <p>Only counter 0 has the flag, so a step with another letter never meets an exception. The 16
 * hints of a line say which positions modulo 16 it has {@linkplain #mark marked}.
 */
public final class TwoBitSequence extends RankSequence {
  static final String LETTERS = "letters";
  static final String LINES = "lines";
  static final String BASES = "bases";
  static final String FLAGGED = "flagged";
  static final String MASKS = "masks";
  static final String EXCEPTIONS = "exceptions";

  static final int LETTER_COUNT = 4;
  static final int PAIRS = QuadLines.PAIRS_PER_LINE;
  static final int LINE_SYMBOLS = QuadLines.LINE_DIGITS;
  static final int SUPERBLOCK_SHIFT = 12;
  static final int COUNT_SHIFT = 12;
  static final int FLAG = 0x80;

  private static final long THIRD = 0xAAAA_AAABL;
  private static final int THIRD_SHIFT = 33;
  private static final int LONGEST_QUICK_SHIFT = 38;
  private static final int DECODED_SYMBOLS = 1 << 16;
  private static final double STEP_COST = 0.5;

  private final Storage storage;
  private final Words lines;
  private final long[] bases;
  private final EliasFano flagged;
  private final Storage masks;
  private final WaveletForest exceptions;

  /** The four letters, with letter 0 in the lowest byte. */
  private final int letters;

  /** The number of each letter, and -1 for any other symbol. */
  private final byte[] digits = new byte[SYMBOLS];

  TwoBitSequence(Sections in) {
    super(in);
    storage = in.storage(LINES);
    lines = new Words(storage);
    flagged = EliasFano.open(in, FLAGGED);
    masks = in.storage(MASKS);
    exceptions = new WaveletForest(in.group(EXCEPTIONS));
    letters = (int) in.number(LETTERS);
    long lineCount = length() / LINE_SYMBOLS + 1;
    Damage.check(storage.length() == lineCount * LINE_BYTES, "the symbol counts are impossible");
    bases = new long[(int) (((lineCount - 1) >>> SUPERBLOCK_SHIFT) + 1) * LETTER_COUNT];
    ByteBuffer.wrap(in.storage(BASES).toByteArray())
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(bases);
    Arrays.fill(digits, (byte) -1);
    for (byte digit = 0; digit < LETTER_COUNT; digit++) {
      digits[letter(digit)] = digit;
    }
  }

  @Override
  public boolean isCommon(int symbol) {
    return digits[symbol] >= 0;
  }

  @Override
  public double stepCost() {
    return STEP_COST;
  }

  @Override
  public int touch(long position) {
    return lines.touch(lineOf(position) * LINE_WORDS);
  }

  @Override
  public void lf(int symbol, Range range) {
    int digit = digits[symbol];
    if (digit < 0) {
      lfOfException(symbol, range);
      return;
    }
    long line = lineOf(range.lo);
    lines.touch(line * LINE_WORDS);
    int counter = counter(lines, line, digit);
    if ((range.lo ^ range.hi) >>> 6 != 0 || (counter & FLAG) != 0) {
      range.set(lf(digit, range.lo), lf(digit, range.hi));
      return;
    }
    int pair = pairOf(range.lo, line);
    long matches = matchesIn(lines, line, pair, digit);
    long lf = base(line, digit) + rank(counter, pair, matches, range.lo);
    range.set(lf, lf + between(matches, range.lo, range.hi));
  }

  @Override
  public void mark(long position) {
    long at = lineOf(position) * LINE_BYTES + hintWord(position) * Long.BYTES;
    storage.putLong(at, storage.getLong(at) | (1L << hintBit(position)));
  }

  /** The four hints of counter i are those of positions 4i to 4i + 3. */
  private static long hintWord(long position) {
    return (position >>> 3) & 1;
  }

  private static long hintBit(long position) {
    return Byte.SIZE + (position & 3) + ((position & 4) << 3);
  }

  @Override
  public RangeLanes rangeLanes(int capacity) {
    return new Ranges(capacity);
  }

  @Override
  public PositionLanes positionLanes(int capacity) {
    return new Positions(capacity);
  }

  @Override
  public void decode(Threads threads, Sink sink) {
    Tasks.run(
        threads.newTeam(),
        (int) LongMath.divide(length(), DECODED_SYMBOLS, RoundingMode.CEILING),
        task -> {
          long from = (long) task * DECODED_SYMBOLS;
          int[] rows = new int[(int) Math.min(DECODED_SYMBOLS, length() - from)];
          decode(from, rows);
          sink.accept(from, rows, rows.length);
        });
  }

  private void decode(long from, int[] rows) {
    int[] next = new int[LETTER_COUNT];
    Arrays.setAll(next, digit -> (int) lf(digit, from) + 1);
    PositionLanes inForest = exceptions.positionLanes(1);
    for (int done = 0; done < rows.length; done += Long.SIZE) {
      long line = lineOf(from + done);
      int pair = pairOf(from + done, line);
      lines.touch(line * LINE_WORDS);
      long low = lines.get(lowWord(line, pair));
      long high = lines.get(lowWord(line, pair) + 1);
      long mask = (counter(lines, line, 0) & FLAG) == 0 ? 0 : mask(line, pair);
      for (int i = done; i < Math.min(rows.length, done + Long.SIZE); i++) {
        rows[i] =
            ((mask >>> i) & 1) == 0
                ? next[digitAt(low, high, i)]++
                : (int) lfOfException(from + i, inForest) + 1;
      }
    }
  }

  private long lf(int digit, long at) {
    touch(at);
    return lfInTouchedLine(digit, at);
  }

  private long lfInTouchedLine(int digit, long at) {
    long line = lineOf(at);
    int pair = pairOf(at, line);
    long matches = matchesIn(lines, line, pair, digit);
    int counter = counter(lines, line, digit);
    if ((counter & FLAG) != 0) {
      matches &= ~mask(line, pair);
    }
    return base(line, digit) + rank(counter, pair, matches, at);
  }

  /** Counts the matches from one position to just before another in the same word. */
  private static int between(long matches, long from, long to) {
    return Long.bitCount(matches & (-1L << from) & ~(-1L << to));
  }

  /** Counts on from the start of pair 1, or in pair 0 back from there, with no branch. */
  private static int rank(int counter, int pair, long matches, long at) {
    int isFirst = (pair - 1) >> (Integer.SIZE - 1);
    int inPair = Long.bitCount(matches & ((-1L << at) ^ ~isFirst));
    return (counter >>> COUNT_SHIFT)
        + ((inPair ^ isFirst) - isFirst)
        + (counter & (FLAG - 1) & -(pair >> 1));
  }

  private long base(long line, int digit) {
    return bases[(int) (line >>> SUPERBLOCK_SHIFT) * LETTER_COUNT + digit];
  }

  private long mask(long line, int pair) {
    return masks.getLong((flagged.rank(line) * PAIRS + pair) * Long.BYTES);
  }

  private void lfOfException(int symbol, Range range) {
    if (count(symbol) == 0) {
      range.set(0, 0);
      return;
    }
    Range among = new Range();
    among.set(exceptionsBefore(range.lo), exceptionsBefore(range.hi));
    exceptions.lf(symbol, among);
    long shift = among.lo == among.hi ? -among.lo : smaller(symbol) - exceptions.smaller(symbol);
    range.set(among.lo + shift, among.hi + shift);
  }

  /** Returns LF of the exception at a position, and leaves its symbol in a lane of the forest. */
  private long lfOfException(long at, PositionLanes inForest) {
    inForest.positions[0] = exceptionsBefore(at);
    inForest.lf(1);
    int symbol = inForest.symbol(0) & 0xFF;
    return inForest.positions[0] - exceptions.smaller(symbol) + smaller(symbol);
  }

  private long exceptionsBefore(long at) {
    long left = at;
    for (int digit = 0; digit < LETTER_COUNT; digit++) {
      left -= lf(digit, at) - smaller(letter(digit));
    }
    return left;
  }

  private int letter(int digit) {
    return (letters >>> (Byte.SIZE * digit)) & 0xFF;
  }

  private static int digitAt(long low, long high, long at) {
    return (int) (((low >>> at) & 1) | (((high >>> at) & 1) << 1));
  }

  private static long lineOf(long at) {
    // A division by three, which is exact below 2^38 and cheaper than the compiler's.
    return at >>> LONGEST_QUICK_SHIFT == 0
        ? ((at >>> 6) * THIRD) >>> THIRD_SHIFT
        : (at >>> 6) / PAIRS;
  }

  private static int pairOf(long at, long line) {
    return (int) ((at >>> 6) - line * PAIRS);
  }

  /**
   * Most ranges soon lie in one word, whose matches then give both ends. The other upper ends, and
   * the exceptions, are listed with no branch and take loops of their own.
   */
  private final class Ranges extends RangeLanes {
    private final Range range = new Range();
    private final int[] wide;
    private final int[] rare;
    private final long[] rareEnds;
    private final long[] starts;

    Ranges(int capacity) {
      super(capacity);
      rareEnds = new long[capacity];
      starts = new long[2 * capacity];
      wide = new int[capacity];
      rare = new int[capacity];
    }

    @Override
    public void lf(int count) {
      int wides = findLines(count);
      lines.touchAll(starts, count + wides);
      int rares = lowerEnds(count);
      upperEnds(wides);
      for (int i = 0; i < rares; i++) {
        range.set(lo[rare[i]], rareEnds[i]);
        TwoBitSequence.this.lf(symbols[rare[i]], range);
        lo[rare[i]] = range.lo;
        hi[rare[i]] = range.hi;
      }
    }

    /**
     * Lists the lines of the lower ends, and then of the wide lanes. Returns how many those are.
     */
    private int findLines(int count) {
      int wides = 0;
      for (int lane = 0; lane < count; lane++) {
        starts[lane] = lineOf(lo[lane]) * LINE_WORDS;
        wide[wides] = lane;
        wides += (int) (-((lo[lane] ^ hi[lane]) >>> 6) >>> 63);
      }
      for (int i = 0; i < wides; i++) {
        starts[count + i] = lineOf(hi[wide[i]]) * LINE_WORDS;
      }
      return wides;
    }

    /** Lists the rare lanes, which it leaves, and returns how many. */
    private int lowerEnds(int count) {
      int rares = 0;
      for (int lane = 0; lane < count; lane++) {
        long at = lo[lane];
        long end = hi[lane];
        int digit = digits[symbols[lane] & 0xFF];
        long line = starts[lane] >>> 3;
        int counter = counter(lines, line, digit & (LETTER_COUNT - 1));
        if (((digit | counter) & FLAG) != 0) {
          rareEnds[rares] = end;
          rare[rares++] = lane;
          continue;
        }
        int pair = pairOf(at, line);
        long matches = matchesIn(lines, line, pair, digit);
        long lf = base(line, digit) + rank(counter, pair, matches, at);
        long isWide = -((at ^ end) >>> 6) >> (Long.SIZE - 1);
        lo[lane] = lf;
        hi[lane] = (end & isWide) | ((lf + between(matches, at, end)) & ~isWide);
      }
      return rares;
    }

    private void upperEnds(int count) {
      for (int i = 0; i < count; i++) {
        int lane = wide[i];
        hi[lane] = lfInTouchedLine(digits[symbols[lane]] & (LETTER_COUNT - 1), hi[lane]);
      }
    }
  }

  private final class Positions extends PositionLanes {
    private final byte[] found;
    private final int[] rare;
    private final long[] starts;
    private @Nullable PositionLanes inForest;

    Positions(int capacity) {
      super(capacity);
      starts = new long[capacity];
      found = new byte[capacity];
      rare = new int[capacity];
    }

    @Override
    public void lf(int count) {
      touchLines(count);
      for (int i = stepUnflagged(count) - 1; i >= 0; i--) {
        long at = positions[rare[i]];
        positions[rare[i]] = lfInFlaggedLine(rare[i], at, mask(lineOf(at), pairOf(at, lineOf(at))));
      }
    }

    @Override
    public int listMarked(int count, int[] into) {
      touchLines(count);
      int listed = 0;
      for (int lane = 0; lane < count; lane++) {
        long at = positions[lane];
        into[listed] = lane;
        listed += (int) (lines.get(starts[lane] + hintWord(at)) >>> hintBit(at)) & 1;
      }
      return listed;
    }

    private void touchLines(int count) {
      for (int lane = 0; lane < count; lane++) {
        starts[lane] = lineOf(positions[lane]) * LINE_WORDS;
      }
      lines.touchAll(starts, count);
    }

    /** Lists the lanes that it leaves, and returns how many. */
    private int stepUnflagged(int count) {
      int rares = 0;
      for (int lane = 0; lane < count; lane++) {
        long at = positions[lane];
        long line = starts[lane] >>> 3;
        int pair = pairOf(at, line);
        long low = lines.get(lowWord(line, pair));
        long high = lines.get(lowWord(line, pair) + 1);
        int digit = digitAt(low, high, at);
        int counter = counter(lines, line, digit);
        found[lane] = (byte) letter(digit);
        if ((counter & FLAG) == 0) {
          positions[lane] = base(line, digit) + rank(counter, pair, matches(low, high, digit), at);
        } else {
          rare[rares++] = lane;
        }
      }
      return rares;
    }

    private long lfInFlaggedLine(int lane, long at, long mask) {
      if (((mask >>> at) & 1) == 0) {
        return TwoBitSequence.this.lf(0, at);
      }
      PositionLanes one = inForest == null ? exceptions.positionLanes(1) : inForest;
      inForest = one;
      long lf = lfOfException(at, one);
      found[lane] = one.symbol(0);
      return lf;
    }

    @Override
    public byte symbol(int lane) {
      return found[lane];
    }
  }
}
