package dev.pajar.fmindex.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Gathers one bit from each of 64 bytes. */
final class BitPlanes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOWEST_BIT_OF_EACH_BYTE = 0x0101_0101_0101_0101L;

  /** Multiplying by it moves the lowest bit of byte i to bit 56 + i. */
  private static final long GATHER = 0x0102_0408_1020_4080L;

  private BitPlanes() {}

  /** Returns that bit of {@code digits[from...]}, with zeros from {@code end} on. */
  static long word(byte[] digits, int from, int end, int bit) {
    long word = 0;
    if (from + Long.SIZE <= end) {
      for (int i = 0; i < Long.SIZE; i += Byte.SIZE) {
        long bits = ((long) LONGS.get(digits, from + i) >>> bit) & LOWEST_BIT_OF_EACH_BYTE;
        word |= ((bits * GATHER) >>> 56) << i;
      }
    } else {
      for (int i = from; i < end; i++) {
        word |= (long) ((digits[i] >>> bit) & 1) << (i - from);
      }
    }
    return word;
  }
}
