package dev.pajar.formats;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Little-endian fields at any bit of an array. A Zstandard bit stream is read from its end to its
 * start, so a reader is only a position, from which it subtracts the width of each field.
 */
final class Bits {
  /** Spare bytes around data, so that whole words can be read and copied before any check. */
  static final int MARGIN = 32;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bits() {}

  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** Copies sixteen bytes. If the places overlap, the source is at least eight bytes earlier. */
  static void copy16(byte[] from, int at, byte[] into, int to) {
    WORDS.set(into, to, word(from, at));
    WORDS.set(into, to + Long.BYTES, word(from, at + Long.BYTES));
  }

  /** Returns a field of up to 31 bits. */
  static int field(byte[] bytes, int bit, int width) {
    return (int) (word(bytes, bit >>> 3) >>> (bit & 7)) & ((1 << width) - 1);
  }

  /** Returns where a backward stream starts: at the highest set bit of its last byte. */
  static int top(byte[] bytes, int from, int to) throws IOException {
    check(from < to && bytes[to - 1] != 0, "a bit stream has no end mark");
    return Byte.SIZE * (to - 1) + log2(bytes[to - 1] & 0xFF);
  }

  static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }

  static void check(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }
}
