package dev.pajar.lz77;

import dev.pajar.spi.Storage;

/**
 * The longest common extension (LCE) of two places of a text, by comparing eight bytes at a time.
 * The source is the earlier one.
 */
final class CommonExtension {
  private CommonExtension() {}

  /** Returns how many bytes from {@code at} equal those from {@code source}. */
  static long forward(Storage text, long source, long at) {
    long most = text.length() - at;
    long length = 0;
    for (; length + Long.BYTES <= most; length += Long.BYTES) {
      long difference = text.getLong(source + length) ^ text.getLong(at + length);
      if (difference != 0) {
        return length + Long.numberOfTrailingZeros(difference) / Byte.SIZE;
      }
    }
    while (length < most && text.getByte(source + length) == text.getByte(at + length)) {
      length++;
    }
    return length;
  }

  /** Returns how many bytes before {@code at}, up to a limit, equal those before {@code source}. */
  static long backward(Storage text, long source, long at, long limit) {
    long most = Math.min(limit, source);
    long length = 0;
    for (; length + Long.BYTES <= most; length += Long.BYTES) {
      long back = length + Long.BYTES;
      long difference = text.getLong(source - back) ^ text.getLong(at - back);
      if (difference != 0) {
        return length + Long.numberOfLeadingZeros(difference) / Byte.SIZE;
      }
    }
    while (length < most && text.getByte(source - length - 1) == text.getByte(at - length - 1)) {
      length++;
    }
    return length;
  }
}
