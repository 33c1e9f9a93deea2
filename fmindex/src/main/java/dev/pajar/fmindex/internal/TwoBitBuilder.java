package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.QuadLines.LINE_BYTES;
import static dev.pajar.fmindex.internal.RankSequence.SYMBOLS;
import static dev.pajar.fmindex.internal.TwoBitSequence.FLAG;
import static dev.pajar.fmindex.internal.TwoBitSequence.LETTER_COUNT;
import static dev.pajar.fmindex.internal.TwoBitSequence.LINE_SYMBOLS;
import static dev.pajar.fmindex.internal.TwoBitSequence.PAIRS;
import static dev.pajar.fmindex.internal.TwoBitSequence.SUPERBLOCK_SHIFT;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link TwoBitSequence} in two passes over its sequence, a piece to a thread. */
final class TwoBitBuilder implements SequenceBuilder {
  private static final int PIECE_SHIFT = 10;
  private static final int PIECE_SYMBOLS = LINE_SYMBOLS << PIECE_SHIFT;

  /** With a run of exceptions for fewer symbols, too many lines would take the slow path. */
  private static final int MIN_SYMBOLS_PER_RUN = 4 * LINE_SYMBOLS;

  /** So many runs of exceptions are let through, however short the sequence. */
  private static final int FEW_RUNS = 8;

  /** What an exception is turned into before the bits are gathered: letter 0, and a third bit. */
  private static final byte EXCEPTION = 4;

  private final int[] letters;
  private final byte[] codes = new byte[SYMBOLS];
  private final long[] totals = new long[SYMBOLS];

  /** For each piece and letter, and then for the exceptions, how many come before the piece. */
  private final long[][] before;

  private final Storage lines;

  /** For each flagged line of each piece, its number and its masks. */
  private final LongArrayList[] flagged;

  private final ForestBuilder exceptions;

  private TwoBitBuilder(Text sequence, int[] letters, int[][] counts, Options options) {
    this.letters = letters;
    Arrays.fill(codes, EXCEPTION);
    for (byte digit = 0; digit < LETTER_COUNT; digit++) {
      codes[letters[digit]] = digit;
    }
    before = new long[counts.length + 1][EXCEPTION + 1];
    for (int piece = 0; piece < counts.length; piece++) {
      before[piece + 1] = before[piece].clone();
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        totals[symbol] += counts[piece][symbol];
        before[piece + 1][codes[symbol]] += counts[piece][symbol];
      }
    }
    lines = Storage.allocate((sequence.length() / LINE_SYMBOLS + 1) * LINE_BYTES);
    flagged = new LongArrayList[counts.length];
    Storage others = Storage.allocate(before[counts.length][EXCEPTION]);
    Phase phase = new Phase(options, "packing letters", counts.length);
    Workers.forEach(
        options.threads(),
        counts.length,
        piece -> {
          encode(piece, read(sequence, piece), others);
          phase.advance(1);
        });
    exceptions = new ForestBuilder(others, Layout.FAST, options);
  }

  /** Encodes a sequence, or returns null if it is not nearly all four letters. */
  static @Nullable TwoBitBuilder of(Text sequence, Options options) {
    int pieces = Math.toIntExact(sequence.length() / PIECE_SYMBOLS) + 1;
    long allowed = sequence.length() / MIN_SYMBOLS_PER_RUN + FEW_RUNS;
    int[][] counts = new int[pieces][];
    long[] runs = new long[SYMBOLS];
    AtomicBoolean hasTooMany = new AtomicBoolean();
    Workers.forEach(
        options.threads(),
        pieces,
        piece -> {
          if (!hasTooMany.get()) {
            int[] own = new int[SYMBOLS];
            counts[piece] = count(read(sequence, piece), own);
            synchronized (runs) {
              Arrays.setAll(runs, symbol -> runs[symbol] + own[symbol]);
              // More pieces can only add to this, so the verdict does not depend on their order.
              hasTooMany.set(runsBeside(mostRuns(runs), runs) > allowed);
            }
          }
        });
    int[] letters = mostRuns(runs);
    if (hasTooMany.get() || Arrays.stream(letters).anyMatch(letter -> runs[letter] == 0)) {
      return null;
    }
    long inLetters = 0;
    for (int[] piece : counts) {
      inLetters += Arrays.stream(letters).map(letter -> piece[letter]).sum();
    }
    // The exceptions are held as bytes for a while, which a build must have room for.
    return inLetters < sequence.length() - sequence.length() / 4
        ? null
        : new TwoBitBuilder(sequence, letters, counts, options);
  }

  /** Returns the letters in ascending order. They go by runs, so that long gaps take none. */
  private static int[] mostRuns(long[] runs) {
    int[] symbols = IntStream.range(0, SYMBOLS).toArray();
    IntArrays.mergeSort(symbols, (a, b) -> Long.compare(runs[b], runs[a]));
    return Arrays.stream(symbols).limit(LETTER_COUNT).sorted().toArray();
  }

  private static long runsBeside(int[] letters, long[] runs) {
    return Arrays.stream(runs).sum() - Arrays.stream(letters).mapToLong(each -> runs[each]).sum();
  }

  private static byte[] read(Text sequence, int piece) {
    long from = (long) piece * PIECE_SYMBOLS;
    return sequence.slice(from, Math.min(PIECE_SYMBOLS, sequence.length() - from)).toByteArray();
  }

  /** Returns how often each symbol occurs, and fills in how many runs it has. */
  private static int[] count(byte[] symbols, int[] runs) {
    // The low half of a tally counts symbols, and the high half runs. Four take turns.
    long[] tallies = new long[4 * SYMBOLS];
    int previous = SYMBOLS;
    for (int i = 0; i < symbols.length; i++) {
      int symbol = symbols[i] & 0xFF;
      tallies[4 * symbol + (i & 3)] += 1 + (symbol == previous ? 0 : 1L << Integer.SIZE);
      previous = symbol;
    }
    int[] counts = new int[SYMBOLS];
    for (int i = 0; i < tallies.length; i++) {
      counts[i / 4] += (int) tallies[i];
      runs[i / 4] += (int) (tallies[i] >>> Integer.SIZE);
    }
    return counts;
  }

  private void encode(int piece, byte[] symbols, Storage others) {
    long other = before[piece][EXCEPTION];
    for (int i = 0; i < symbols.length; i++) {
      byte code = codes[symbols[i] & 0xFF];
      if (code == EXCEPTION) {
        others.putByte(other++, symbols[i]);
      }
      symbols[i] = code;
    }
    long[] atSuperblock = before[piece & (-1 << (SUPERBLOCK_SHIFT - PIECE_SHIFT))];
    int[] counts = new int[LETTER_COUNT];
    Arrays.setAll(counts, digit -> (int) (before[piece][digit] - atSuperblock[digit]));
    flagged[piece] = new LongArrayList();
    long[][] planes = new long[3][PAIRS];
    long line = (long) piece << PIECE_SHIFT;
    for (int from = 0; from <= symbols.length && from < PIECE_SYMBOLS; from += LINE_SYMBOLS) {
      for (int bit = 0; bit < planes.length; bit++) {
        for (int pair = 0; pair < PAIRS; pair++) {
          planes[bit][pair] = BitPlanes.word(symbols, from + pair * Long.SIZE, symbols.length, bit);
        }
      }
      putLine(line++, planes[0], planes[1], planes[2], counts, flagged[piece]);
    }
  }

  private void putLine(
      long line, long[] low, long[] high, long[] masks, int[] counts, LongArrayList listed) {
    boolean isFlagged = (masks[0] | masks[1] | masks[2]) != 0;
    if (isFlagged) {
      listed.add(line);
      listed.addElements(listed.size(), masks);
    }
    long at = line * LINE_BYTES;
    for (int digit = 0; digit < LETTER_COUNT; digit++) {
      int counter = digit == 0 && isFlagged ? FLAG : 0;
      for (int pair = 0; pair < PAIRS; pair++) {
        int inPair = Long.bitCount(QuadLines.matches(low[pair], high[pair], digit) & ~masks[pair]);
        counter |= pair == 1 ? (counts[digit] << TwoBitSequence.COUNT_SHIFT) | inPair : 0;
        counts[digit] += inPair;
      }
      lines.putInt(at + (long) digit * Integer.BYTES, counter);
    }
    for (int pair = 0; pair < PAIRS; pair++) {
      long lowAt = QuadLines.lowWord(line, pair) * Long.BYTES;
      lines.putLong(lowAt, low[pair]);
      lines.putLong(lowAt + Long.BYTES, high[pair]);
    }
  }

  @Override
  public void writeTo(Sections.Builder out) {
    long[] smaller = RankSequence.writeSmaller(symbol -> totals[symbol], out);
    int piecesPerSuperblock = 1 << (SUPERBLOCK_SHIFT - PIECE_SHIFT);
    int superblocks = (flagged.length - 1) / piecesPerSuperblock + 1;
    Storage bases = Storage.allocate((long) superblocks * LETTER_COUNT * Long.BYTES);
    long packed = 0;
    for (int digit = 0; digit < LETTER_COUNT; digit++) {
      packed |= (long) letters[digit] << (Byte.SIZE * digit);
      for (int i = 0; i < superblocks; i++) {
        bases.putLong(
            ((long) i * LETTER_COUNT + digit) * Long.BYTES,
            smaller[letters[digit]] + before[i * piecesPerSuperblock][digit]);
      }
    }
    out.put(TwoBitSequence.LETTERS, packed);
    out.put(TwoBitSequence.LINES, lines);
    out.put(TwoBitSequence.BASES, bases);
    writeMasks(out);
    exceptions.writeTo(out.putGroup(TwoBitSequence.EXCEPTIONS));
  }

  private void writeMasks(Sections.Builder out) {
    long count = Arrays.stream(flagged).mapToLong(LongArrayList::size).sum() / (1 + PAIRS);
    EliasFano.Builder numbers = new EliasFano.Builder(count, lines.length() / LINE_BYTES);
    Storage masks = Storage.allocate(count * PAIRS * Long.BYTES);
    long words = 0;
    for (LongArrayList listed : flagged) {
      for (int i = 0; i < listed.size(); i++) {
        if (i % (1 + PAIRS) == 0) {
          numbers.add(listed.getLong(i));
        } else {
          masks.putLong(words++ * Long.BYTES, listed.getLong(i));
        }
      }
    }
    numbers.build().writeTo(out, TwoBitSequence.FLAGGED);
    out.put(TwoBitSequence.MASKS, masks);
  }
}
