package dev.pajar.internal.cursor;

import dev.pajar.internal.succinct.PackedInts;
import java.util.Arrays;

/**
 * Sorts positions on one thread, least significant digit first: a pass for each digit in which they
 * differ, and eight bytes of scratch for each. An instance keeps its scratch for the next range.
 */
final class RadixSort {
  /** Below this, clearing and summing the counters costs more than comparing. */
  private static final int MIN_LENGTH = 96;

  /** The counters of such a digit, and a cache line for each, fit the second-level cache. */
  static final int MAX_DIGIT_BITS = 11;

  private long[] scratch = {};
  private int[] counters = {};

  /** Sorts {@code values[from, to)}, of which none is negative. */
  void sort(long[] values, int from, int to) {
    int length = to - from;
    if (length < MIN_LENGTH) {
      Arrays.sort(values, from, to);
      return;
    }
    if (isAscending(values, from, to)) {
      return;
    }
    long varying = 0;
    for (int i = from; i < to; i++) {
      varying |= values[i] ^ values[from];
    }
    int bits = PackedInts.widthOf(varying);
    int passes = (bits - 1) / Math.min(MAX_DIGIT_BITS, PackedInts.widthOf(length)) + 1;
    int digitBits = (bits - 1) / passes + 1;
    if (scratch.length < length) {
      scratch = new long[length];
    }
    if (counters.length < 1 << digitBits) {
      counters = new int[1 << digitBits];
    }
    for (int pass = 0; pass < passes; pass++) {
      if (pass % 2 == 0) {
        countingSort(values, from, scratch, 0, length, pass * digitBits, 1 << digitBits);
      } else {
        countingSort(scratch, 0, values, from, length, pass * digitBits, 1 << digitBits);
      }
    }
    if (passes % 2 == 1) {
      System.arraycopy(scratch, 0, values, from, length);
    }
  }

  /** Adds one to the counter of each value's digit. */
  static void count(long[] values, int from, int to, int shift, int radix, int[] counters) {
    int digitMask = radix - 1;
    for (int i = from; i < to; i++) {
      counters[(int) (values[i] >>> shift) & digitMask]++;
    }
  }

  /** Copies each value to the next place of its digit. */
  static void scatter(
      long[] values, int from, int to, int shift, int radix, int[] places, long[] into) {
    int digitMask = radix - 1;
    for (int i = from; i < to; i++) {
      long value = values[i];
      into[places[(int) (value >>> shift) & digitMask]++] = value;
    }
  }

  private void countingSort(
      long[] source, int from, long[] target, int at, int length, int shift, int radix) {
    int[] places = counters;
    Arrays.fill(places, 0, radix, 0);
    count(source, from, from + length, shift, radix, places);
    for (int digit = 0; digit < radix; digit++) {
      int count = places[digit];
      places[digit] = at;
      at += count;
    }
    scatter(source, from, from + length, shift, radix, places, target);
  }

  private static boolean isAscending(long[] values, int from, int to) {
    int i = from + 1;
    while (i < to && values[i - 1] <= values[i]) {
      i++;
    }
    return i == to;
  }
}
