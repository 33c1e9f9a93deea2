package dev.pajar.internal.collection;

import java.util.BitSet;

/** Writes a set of numbers as its ranges, as in {@code 3-5,9}. */
final class Ranges {
  private Ranges() {}

  static String format(BitSet numbers) {
    StringBuilder text = new StringBuilder();
    for (int from = numbers.nextSetBit(0), to; from >= 0; from = numbers.nextSetBit(to)) {
      to = numbers.nextClearBit(from);
      text.append(text.isEmpty() ? "" : ",").append(from);
      if (to - 1 > from) {
        text.append('-').append(to - 1);
      }
    }
    return text.toString();
  }

  /**
   * Reads at least one number, or throws {@link IllegalArgumentException}. All must be below a
   * bound.
   */
  static BitSet parse(String text, long bound) {
    BitSet numbers = new BitSet();
    for (String range : text.split(",", -1)) {
      int dash = range.indexOf('-');
      int from = Integer.parseInt(dash < 0 ? range : range.substring(0, dash));
      int last = Integer.parseInt(range.substring(dash + 1));
      if (last < from || last >= Math.min(bound, Integer.MAX_VALUE)) {
        throw new IllegalArgumentException("no such documents: " + range);
      }
      numbers.set(from, last + 1);
    }
    return numbers;
  }
}
