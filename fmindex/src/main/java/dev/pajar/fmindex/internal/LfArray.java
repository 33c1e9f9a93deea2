package dev.pajar.fmindex.internal;

import dev.pajar.bwt.internal.Transform;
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

  /** The rows are cut into up to 2^this cells, each of which knows its first symbol. */
  private static final int CELL_BITS = 12;

  /** LF of each row but the end marker's, in the order in which the transform is stored. */
  private final int[] lf;

  private final long primary;

  /** For each symbol, the row after the last that starts with it. */
  private final long[] ends = new long[SYMBOLS];

  private final int cellShift;
  private final byte[] firstSymbols = new byte[1 << CELL_BITS];

  /**
   * Takes the array, the end marker's row, and what gives the number of smaller symbols up to 256.
   */
  public LfArray(int[] lf, long primary, IntToLongFunction smaller) {
    this.lf = lf;
    this.primary = primary;
    Arrays.setAll(ends, symbol -> smaller.applyAsLong(symbol + 1) + 1);
    cellShift = Math.max(0, PackedInts.widthOf(lf.length) - CELL_BITS);
    for (int cell = 0, symbol = 0; cell < firstSymbols.length; cell++) {
      while (symbol < SYMBOLS - 1 && ends[symbol] <= (long) cell << cellShift) {
        symbol++;
      }
      firstSymbols[cell] = (byte) symbol;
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
      rows[lane] = lf[(int) Transform.storedIndex(rows[lane], primary)];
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
