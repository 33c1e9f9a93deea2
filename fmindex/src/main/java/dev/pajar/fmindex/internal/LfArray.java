package dev.pajar.fmindex.internal;

import dev.pajar.bwt.internal.Transform;
import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;

/**
 * The LF mapping written out, in four bytes a symbol, for reading the whole text. A step is then
 * one load, where the compressed index takes several ranks.
 */
public final class LfArray {
  private static final int SYMBOLS = 256;
  private static final int LANES = 128;

  /**
   * The threads allocate the pages, as the system may take longer to clear them than filling does.
   */
  private static final int PAGE_SHIFT = 26;

  private static final int PAGE_MASK = (1 << PAGE_SHIFT) - 1;

  /** The rows are cut into up to 2^this cells, each of which knows its first symbol. */
  private static final int CELL_BITS = 12;

  /** LF of each row but the end marker's, in the order in which the transform is stored. */
  private final int[][] pages;

  private final long primary;

  /** For each symbol, the row after the last that starts with it. */
  private final long[] ends = new long[SYMBOLS];

  private final int cellShift;
  private final byte[] firstSymbols = new byte[1 << CELL_BITS];

  /**
   * Takes the length of the text, the end marker's row, and what gives the number of smaller
   * symbols up to 256.
   */
  public LfArray(int length, long primary, IntToLongFunction smaller, Threads threads) {
    int[][] own = new int[(length >>> PAGE_SHIFT) + 1][];
    Tasks.run(
        threads.newTeam(),
        own.length,
        page -> own[page] = new int[Math.min(PAGE_MASK + 1, length - (page << PAGE_SHIFT))]);
    pages = own;
    this.primary = primary;
    Arrays.setAll(ends, symbol -> smaller.applyAsLong(symbol + 1) + 1);
    cellShift = Math.max(0, PackedInts.widthOf(length) - CELL_BITS);
    for (int cell = 0, symbol = 0; cell < firstSymbols.length; cell++) {
      while (symbol < SYMBOLS - 1 && ends[symbol] <= (long) cell << cellShift) {
        symbol++;
      }
      firstSymbols[cell] = (byte) symbol;
    }
  }

  /** Sets LF of some stored positions, which lie in one block of a wavelet forest. */
  public void put(long from, int[] rows, int count) {
    System.arraycopy(rows, 0, pages[(int) (from >>> PAGE_SHIFT)], (int) from & PAGE_MASK, count);
  }

  /** Sets LF of the stored positions of a run, which go to neighbouring rows. */
  public void putRun(int from, int to, int firstRow) {
    for (int at = from; at < to; at++) {
      pages[at >>> PAGE_SHIFT][at & PAGE_MASK] = firstRow + at - from;
    }
  }

  /**
   * Copies text that ends no later than the last inverse sample, as an {@link Extractor} does. All
   * its walks take the same number of steps, which spares it most of that one's bookkeeping.
   */
  void read(
      long from, byte[] into, int offset, int length, int distance, LongUnaryOperator inverse) {
    long end = (from + length + distance - 1) / distance;
    int[] rows = new int[(int) Math.min(LANES, end - from / distance)];
    for (long first = from / distance; first < end; first += LANES) {
      Workers.checkInterrupt();
      int count = (int) Math.min(LANES, end - first);
      for (int lane = 0; lane < count; lane++) {
        rows[lane] = (int) inverse.applyAsLong(first + lane + 1);
      }
      for (int step = distance - 1; step >= 0; step--) {
        stepBack(rows, count);
        putSymbols(
            rows, count, into, offset, length, (int) (first * distance + step - from), distance);
      }
    }
  }

  private void stepBack(int[] rows, int count) {
    for (int lane = 0; lane < count; lane++) {
      int at = (int) Transform.storedIndex(rows[lane], primary);
      rows[lane] = pages[at >>> PAGE_SHIFT][at & PAGE_MASK];
    }
  }

  /** The byte that a step passed is the first of the row that it reached. */
  private void putSymbols(
      int[] rows, int count, byte[] into, int offset, int length, int first, int distance) {
    for (int lane = 0, at = first; lane < count; lane++, at += distance) {
      int row = rows[lane];
      int symbol = firstSymbols[row >>> cellShift] & 0xFF;
      while (row >= ends[symbol]) {
        symbol++;
      }
      if (at >= 0 && at < length) {
        into[offset + at] = (byte) symbol;
      }
    }
  }
}
