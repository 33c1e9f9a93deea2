package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.QuadLines.matches;

import com.google.common.math.LongMath;
import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rank over a sequence that is nearly all four letters, in 2.67 bits a symbol, one cache line and
 * one population count. Any other symbol is an exception: it is stored as letter 0, masked out of
 * that letter's counts, and listed in a {@link WaveletForest} of its own.
 *
 * <pre>
 * a line, 192 symbols:  counter 0 | counter 1 | counter 2 | counter 3 | pair 0 | pair 1 | pair 2
 * a counter, 32 bits:   in the superblock before pair 1, 24 | flag, 1 | in pair 1, 7
 * a pair, 2 x 64 bits:  the low bits of 64 letters | their high bits
 * bases                 for every 65,536 lines and each letter, 64 bits: LF at their start
 * flagged, masks        the lines with exceptions; for each, three words that mark those
 * </pre>
 *
 * <p>Only counter 0 has the flag, so a step with another letter never meets an exception.
 */
public final class TwoBitSequence extends RankSequence {
  static final String LETTERS = "letters";
  static final String LINES = "lines";
  static final String BASES = "bases";
  static final String FLAGGED = "flagged";
  static final String MASKS = "masks";
  static final String EXCEPTIONS = "exceptions";

  static final int LETTER_COUNT = 4;
  static final int LINE_BYTES = 64;
  static final int PAIRS = 3;
  static final int LINE_SYMBOLS = PAIRS * Long.SIZE;
  static final int FIRST_PAIR = LETTER_COUNT * Integer.BYTES;
  static final int SUPERBLOCK_SHIFT = 16;
  static final int FLAG = 0x80;

  private static final int DECODED_SYMBOLS = 1 << 16;
  private static final double STEP_COST = 0.5;

  private final Storage lines;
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
    lines = in.storage(LINES);
    flagged = EliasFano.open(in, FLAGGED);
    masks = in.storage(MASKS);
    exceptions = new WaveletForest(in.group(EXCEPTIONS));
    letters = (int) in.number(LETTERS);
    long lineCount = length() / LINE_SYMBOLS + 1;
    Damage.check(lines.length() == lineCount * LINE_BYTES, "the symbol counts are impossible");
    Storage stored = in.storage(BASES);
    bases = new long[(int) (((lineCount - 1) >>> SUPERBLOCK_SHIFT) + 1) * LETTER_COUNT];
    for (int i = 0; i < bases.length; i++) {
      bases[i] = stored.getLong((long) i * Long.BYTES);
    }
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
    return lines.getByte(lineOf(position) * LINE_BYTES);
  }

  @Override
  public void lf(int symbol, Range range) {
    int digit = digits[symbol];
    if (digit < 0) {
      lfOfException(symbol, range);
    } else {
      range.set(lf(digit, range.lo), lf(digit, range.hi));
    }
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
      long low = lines.getLong(wordsOf(line, pair));
      long high = lines.getLong(wordsOf(line, pair) + Long.BYTES);
      long mask = (lines.getInt(line * LINE_BYTES) & FLAG) == 0 ? 0 : mask(line, pair);
      for (int i = done; i < Math.min(rows.length, done + Long.SIZE); i++) {
        rows[i] =
            ((mask >>> i) & 1) == 0
                ? next[digitAt(low, high, i)]++
                : (int) lfOfException(from + i, inForest) + 1;
      }
    }
  }

  private long lf(int digit, long at) {
    long line = lineOf(at);
    int pair = pairOf(at, line);
    long words = wordsOf(line, pair);
    long matches = matches(lines.getLong(words), lines.getLong(words + Long.BYTES), digit);
    int counter = counter(line, digit);
    if ((counter & FLAG) != 0) {
      matches &= ~mask(line, pair);
    }
    return base(line, digit) + rank(counter, pair, matches, at);
  }

  /** Counts on from the start of pair 1, or in pair 0 back from there, with no branch. */
  private static int rank(int counter, int pair, long matches, long at) {
    int isFirst = (pair - 1) >> (Integer.SIZE - 1);
    int inPair = Long.bitCount(matches & ((-1L << at) ^ ~isFirst));
    return (counter >>> Byte.SIZE)
        + ((inPair ^ isFirst) - isFirst)
        + (counter & (FLAG - 1) & -(pair >> 1));
  }

  private int counter(long line, int digit) {
    return lines.getInt(line * LINE_BYTES + (long) digit * Integer.BYTES);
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
    return (at >>> 6) / PAIRS;
  }

  private static int pairOf(long at, long line) {
    return (int) ((at >>> 6) - line * PAIRS);
  }

  private static long wordsOf(long line, int pair) {
    return line * LINE_BYTES + FIRST_PAIR + 2L * Long.BYTES * pair;
  }

  private final class Ranges extends RangeLanes {
    private final Range range = new Range();

    Ranges(int capacity) {
      super(capacity);
    }

    @Override
    public void lf(int count) {
      int sum = 0;
      for (int lane = 0; lane < count; lane++) {
        sum += touch(lo[lane]) + touch(hi[lane]);
      }
      Touch.keep(sum);
      for (int lane = 0; lane < count; lane++) {
        int digit = digits[symbols[lane]];
        if (digit >= 0) {
          lo[lane] = TwoBitSequence.this.lf(digit, lo[lane]);
          hi[lane] = TwoBitSequence.this.lf(digit, hi[lane]);
        } else {
          range.set(lo[lane], hi[lane]);
          lfOfException(symbols[lane], range);
          lo[lane] = range.lo;
          hi[lane] = range.hi;
        }
      }
    }
  }

  private final class Positions extends PositionLanes {
    private final byte[] found;
    private @Nullable PositionLanes inForest;

    Positions(int capacity) {
      super(capacity);
      found = new byte[capacity];
    }

    @Override
    public void lf(int count) {
      int sum = 0;
      for (int lane = 0; lane < count; lane++) {
        sum += touch(positions[lane]);
      }
      Touch.keep(sum);
      for (int lane = 0; lane < count; lane++) {
        long at = positions[lane];
        long line = lineOf(at);
        int pair = pairOf(at, line);
        long low = lines.getLong(wordsOf(line, pair));
        long high = lines.getLong(wordsOf(line, pair) + Long.BYTES);
        int digit = digitAt(low, high, at);
        int counter = counter(line, digit);
        found[lane] = (byte) letter(digit);
        positions[lane] =
            (counter & FLAG) == 0
                ? base(line, digit) + rank(counter, pair, matches(low, high, digit), at)
                : lfInFlaggedLine(lane, at, mask(line, pair));
      }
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
