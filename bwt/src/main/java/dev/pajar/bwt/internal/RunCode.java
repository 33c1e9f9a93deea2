package dev.pajar.bwt.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The run-length code of a block of a transform's file. A run of up to 63 bytes takes two, and a
 * stretch without runs takes its own length and up to three more.
 *
 * <pre>
 * run      2 * length + 1, as unsigned LEB128 | the byte
 * stretch  2 * length, likewise               | the bytes
 * </pre>
 */
final class RunCode {
  private static final int IS_RUN = 1;
  private static final int DIGIT_BITS = 7;
  private static final int MORE_DIGITS = 1 << DIGIT_BITS;
  private static final int MAX_DIGITS = 3;

  /** A shorter run does not pay for cutting a stretch in two. */
  private static final int RUN_IN_STRETCH = 3;

  private RunCode() {}

  /** Returns the code of fewer than 2^20 bytes, or the same array if the code is no shorter. */
  static byte[] encode(byte[] bytes) {
    ByteBuffer code = ByteBuffer.allocate(2 * bytes.length);
    int stretch = 0;
    for (int at = 0; at < bytes.length; ) {
      int end = at + 1;
      while (end < bytes.length && bytes[end] == bytes[at]) {
        end++;
      }
      if (end - at >= (stretch == at ? 2 : RUN_IN_STRETCH)) {
        putStretch(code, bytes, stretch, at);
        putNumber(code, ((end - at) << 1) | IS_RUN);
        code.put(bytes[at]);
        stretch = end;
      }
      at = end;
    }
    putStretch(code, bytes, stretch, bytes.length);
    return code.position() < bytes.length ? Arrays.copyOf(code.array(), code.position()) : bytes;
  }

  /** Fills an array from a code, and returns whether it was a code of exactly that many bytes. */
  static boolean decode(ByteBuffer code, byte[] bytes) {
    int at = 0;
    while (code.hasRemaining()) {
      int number = getNumber(code);
      int length = number >>> 1;
      boolean isRun = (number & IS_RUN) != 0;
      if (length == 0 || length > bytes.length - at || code.remaining() < (isRun ? 1 : length)) {
        return false;
      }
      if (isRun) {
        Arrays.fill(bytes, at, at + length, code.get());
      } else {
        code.get(bytes, at, length);
      }
      at += length;
    }
    return at == bytes.length;
  }

  private static void putStretch(ByteBuffer code, byte[] bytes, int from, int to) {
    if (from < to) {
      putNumber(code, (to - from) << 1);
      code.put(bytes, from, to - from);
    }
  }

  private static void putNumber(ByteBuffer code, int number) {
    for (; number >= MORE_DIGITS; number >>>= DIGIT_BITS) {
      code.put((byte) (number | MORE_DIGITS));
    }
    code.put((byte) number);
  }

  /** Returns 0, which no code has, for a number that does not end. */
  private static int getNumber(ByteBuffer code) {
    int number = 0;
    for (int i = 0; i < MAX_DIGITS && code.hasRemaining(); i++) {
      int digit = code.get();
      number |= (digit & (MORE_DIGITS - 1)) << (i * DIGIT_BITS);
      if ((digit & MORE_DIGITS) == 0) {
        return number;
      }
    }
    return 0;
  }
}
