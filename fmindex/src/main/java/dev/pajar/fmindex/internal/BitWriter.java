package dev.pajar.fmindex.internal;

import dev.pajar.spi.Storage;
import java.util.Arrays;

/** A growing run of bits, lowest first: one tree's part of a section. */
final class BitWriter {
  private byte[] bytes = new byte[Long.BYTES];
  private int length;
  private long pending;
  private int pendingBits;

  /** Appends the low {@code width} bits of a value, at most 32. The others must be zero. */
  void putBits(long value, int width) {
    pending |= value << pendingBits;
    pendingBits += width;
    if (pendingBits >= Integer.SIZE) {
      flush(Integer.BYTES);
    }
  }

  void putInt(int value) {
    putBits(Integer.toUnsignedLong(value), Integer.SIZE);
  }

  void putLong(long value) {
    putInt((int) value);
    putInt((int) (value >>> Integer.SIZE));
  }

  /** Pads to a whole byte, and returns the number of bytes. */
  int align() {
    flush((pendingBits + 7) / Byte.SIZE);
    pendingBits = 0;
    return length;
  }

  /** Gives back the room for growth. */
  void trim() {
    int end = align();
    bytes = Arrays.copyOf(bytes, end);
  }

  /** Returns trimmed pieces end to end, followed by {@code spare} zeros, and empties them. */
  static Storage join(BitWriter[] pieces, int spare) {
    long total = spare;
    for (BitWriter piece : pieces) {
      total += piece.length;
    }
    Storage joined = Storage.allocate(total);
    long at = 0;
    for (BitWriter piece : pieces) {
      joined.write(at, piece.bytes, 0, piece.length);
      at += piece.length;
      piece.bytes = new byte[0];
    }
    return joined;
  }

  private void flush(int count) {
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + count));
    }
    for (int i = 0; i < count; i++) {
      bytes[length + i] = (byte) (pending >>> (Byte.SIZE * i));
    }
    length += count;
    pending >>>= Byte.SIZE * count;
    pendingBits -= Byte.SIZE * count;
  }
}
