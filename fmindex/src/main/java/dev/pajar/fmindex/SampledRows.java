package dev.pajar.fmindex;

import dev.pajar.spi.Storage;
import java.math.BigInteger;

/**
 * The row of every text position that is a multiple of some distance, while an index is built.
 * Threads may set different samples at once.
 */
final class SampledRows {
  private final long textLength;
  private final int distance;
  private final long count;
  private final boolean wide;
  private final Storage rows;

  /** The inverse, modulo 2^64, of the distance without its factors of two. */
  private final long oddInverse;

  SampledRows(long textLength, int distance) {
    this.textLength = textLength;
    this.distance = distance;
    count = count(textLength, distance);
    wide = isWide(textLength);
    rows = Storage.allocate(bytes(textLength, distance));
    BigInteger odd = BigInteger.valueOf(distance >> Integer.numberOfTrailingZeros(distance));
    oddInverse = odd.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
  }

  static long bytes(long textLength, int distance) {
    return count(textLength, distance) * (isWide(textLength) ? Long.BYTES : Integer.BYTES);
  }

  private static boolean isWide(long textLength) {
    return textLength >>> Integer.SIZE != 0;
  }

  private static long count(long textLength, int distance) {
    return (textLength + distance - 1) / distance;
  }

  long count() {
    return count;
  }

  long textLength() {
    return textLength;
  }

  int distance() {
    return distance;
  }

  /** Returns the row of position {@code sample * distance}. */
  long get(long sample) {
    return wide
        ? rows.getLong(sample * Long.BYTES)
        : Integer.toUnsignedLong(rows.getInt(sample * Integer.BYTES));
  }

  /** Records the row of a text position, if that is sampled. */
  void offer(long position, long row) {
    // Exact division: this is the quotient of a multiple, and for any other it is far too large.
    long sample = Long.rotateRight(position * oddInverse, Integer.numberOfTrailingZeros(distance));
    if (sample + Long.MIN_VALUE >= count + Long.MIN_VALUE) {
      return;
    }
    if (wide) {
      rows.putLong(sample * Long.BYTES, row);
    } else {
      rows.putInt(sample * Integer.BYTES, (int) row);
    }
  }
}
