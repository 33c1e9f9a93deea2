package dev.pajar.internal.text;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * The gear hash: a rolling fingerprint of the last 64 bytes, for a shift and an addition a byte.
 * Only its high bits depend on all of them, so a sample is chosen by those.
 */
public final class Gear {
  /** The bytes that a fingerprint covers. */
  public static final int WIDTH = Long.SIZE;

  private static final long[] TEETH = new long[1 << Byte.SIZE];

  static {
    Arrays.setAll(TEETH, value -> HashCommon.murmurHash3(value + 1L));
  }

  private Gear() {}

  /** Returns the fingerprint after one more byte. */
  public static long roll(long fingerprint, byte value) {
    return roll(fingerprint, value, 1);
  }

  /** Returns the next fingerprint of the last {@code WIDTH / shift} bytes. */
  static long roll(long fingerprint, byte value, int shift) {
    return (fingerprint << shift) + TEETH[Byte.toUnsignedInt(value)];
  }

  /** Returns the bits that are all zero in one fingerprint of {@code spacing}, a power of two. */
  public static long sampleMask(long spacing) {
    return ~(-1L >>> Long.numberOfTrailingZeros(spacing));
  }
}
