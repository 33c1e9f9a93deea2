package dev.pajar.fmindex.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import dev.pajar.internal.succinct.PackedInts;
import java.math.BigInteger;

/**
 * The row of every text position that is a multiple of some distance, while an index is built.
 * Threads may set different samples at once.
 */
public final class SampledRows {
  private final long textLength;
  private final int distance;
  private final long count;
  private final ScratchArray rows;

  /** The inverse, modulo 2^64, of the distance without its factors of two. */
  private final long oddInverse;

  public SampledRows(long textLength, int distance) {
    this.textLength = textLength;
    this.distance = distance;
    count = count(textLength, distance);
    rows = new ScratchArray(count, textLength);
    BigInteger odd = BigInteger.valueOf(distance >> Integer.numberOfTrailingZeros(distance));
    oddInverse = odd.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
  }

  public static long bytes(long textLength, int distance) {
    return count(textLength, distance) * ScratchArray.bytesEach(textLength);
  }

  private static long count(long textLength, int distance) {
    return LongMath.divide(textLength, distance, CEILING);
  }

  public long count() {
    return count;
  }

  public long textLength() {
    return textLength;
  }

  public int distance() {
    return distance;
  }

  /** Returns the row of position {@code sample * distance}. */
  public long get(long sample) {
    return rows.get(sample);
  }

  /** Returns the rows as they are stored, without their lowest {@code droppedBits}. */
  public PackedInts pack(int droppedBits) {
    PackedInts packed = PackedInts.allocate(count, textLength >>> droppedBits);
    for (long sample = 0; sample < count; sample++) {
      packed.set(sample, get(sample) >>> droppedBits);
    }
    return packed;
  }

  /** Records the row of a text position, if that is sampled. */
  public void offer(long position, long row) {
    // Exact division: this is the quotient of a multiple, and for any other it is far too large.
    long sample = Long.rotateRight(position * oddInverse, Integer.numberOfTrailingZeros(distance));
    if (sample + Long.MIN_VALUE >= count + Long.MIN_VALUE) {
      return;
    }
    rows.set(sample, row);
  }
}
