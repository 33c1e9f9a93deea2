package dev.pajar.fmindex.internal;

import dev.pajar.spi.Storage;

/**
 * A scratch array of rows or text positions, in four bytes each if that is enough and otherwise
 * eight. Threads may set different entries at once.
 */
public final class ScratchArray {
  private final boolean wide;
  private final Storage cells;

  /** Creates {@code size} zeros, with room for values up to {@code maxValue}. */
  public ScratchArray(long size, long maxValue) {
    wide = bytesEach(maxValue) == Long.BYTES;
    cells = Storage.allocate(size * bytesEach(maxValue));
  }

  /** Returns the bytes that one entry takes. */
  public static int bytesEach(long maxValue) {
    return maxValue >>> Integer.SIZE == 0 ? Integer.BYTES : Long.BYTES;
  }

  /** Returns entry i. */
  public long get(long i) {
    return wide
        ? cells.getLong(i * Long.BYTES)
        : Integer.toUnsignedLong(cells.getInt(i * Integer.BYTES));
  }

  /** Sets entry i. */
  public void set(long i, long value) {
    if (wide) {
      cells.putLong(i * Long.BYTES, value);
    } else {
      cells.putInt(i * Integer.BYTES, (int) value);
    }
  }
}
