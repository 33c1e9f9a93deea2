package dev.pajar.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds and counts the newlines in {@code bytes[from, to)}, a word at a time. */
public final class Newlines {
  public static final int NONE = -1;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long NEWLINES = 0x0A0A0A0A0A0A0A0AL;
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private Newlines() {}

  public static int count(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    // Java 17 compiles this loop to slower code if its test is written with <=.
    for (; at < to - (Long.BYTES - 1); at += Long.BYTES) {
      count += Long.bitCount(marks(bytes, at));
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  /** Returns the index of the first, or {@link #NONE}. */
  public static int first(byte[] bytes, int from, int to) {
    int at = from;
    while (at <= to - Long.BYTES && marks(bytes, at) == 0) {
      at += Long.BYTES;
    }
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at < to ? at : NONE;
  }

  /** Returns the index of the last, or {@link #NONE}. */
  public static int last(byte[] bytes, int from, int to) {
    int end = to;
    while (end - Long.BYTES >= from && marks(bytes, end - Long.BYTES) == 0) {
      end -= Long.BYTES;
    }
    while (end > from && bytes[end - 1] != '\n') {
      end--;
    }
    return end > from ? end - 1 : NONE;
  }

  /** Returns a word with the high bit of each byte that is a newline, and no other. */
  private static long marks(byte[] bytes, int at) {
    long difference = (long) WORDS.get(bytes, at) ^ NEWLINES;
    return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
  }
}
