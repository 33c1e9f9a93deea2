package dev.pajar.suffixarray;

import dev.pajar.internal.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Sorts the d substrings of a table in O(n + d log d) time and 8 bytes each. The table holds so few
 * that this is linear in the length n of the text.
 *
 * <p>Padded with 0xFF, LMS substrings sort as plain strings. If one is a prefix of another, the
 * longer has an L suffix where the shorter has an S suffix, and rightly comes first.
 *
 * <p>An item has four bytes of a substring in its high half, and the number in its low half.
 */
final class SubstringSort {
  private static final long KEY = -1L << 32;

  private SubstringSort() {}

  /** Returns the items in the order of their substrings. */
  static long[] sort(SubstringTable table, int threads) {
    int[] ends = new int[Symbols.BYTE_VALUES + 1];
    long[] items = groupByFirstByte(table, ends);
    Workers.forEach(
        threads, Symbols.BYTE_VALUES, first -> refine(table, items, ends[first], ends[first + 1]));
    return items;
  }

  /** A counting sort. After: the group of byte b is {@code [ends[b], ends[b + 1])}. */
  private static long[] groupByFirstByte(SubstringTable table, int[] ends) {
    long[] items = new long[table.size()];
    for (int number = 0; number < items.length; number++) {
      ends[firstByte(table, number) + 1]++;
    }
    for (int first = 1; first < ends.length; first++) {
      ends[first] += ends[first - 1];
    }
    int[] cursors = ends.clone();
    for (int number = 0; number < items.length; number++) {
      items[cursors[firstByte(table, number)]++] = number;
    }
    return items;
  }

  private static int firstByte(SubstringTable table, int number) {
    return (int) (table.wordAt(number, 0) >>> 56);
  }

  /** Sorts a group by the next four bytes, and then each tie in the same way. */
  private static void refine(SubstringTable table, long[] items, int groupFrom, int groupTo) {
    IntArrayList pending = IntArrayList.of(groupFrom, groupTo, 1);
    while (!pending.isEmpty()) {
      Workers.checkInterrupt();
      int depth = pending.popInt();
      int to = pending.popInt();
      int from = pending.popInt();
      for (int i = from; i < to; i++) {
        int number = (int) items[i];
        long signedWord = table.wordAt(number, depth) ^ Long.MIN_VALUE;
        items[i] = (signedWord & KEY) | number;
      }
      Arrays.sort(items, from, to);
      int tie = from;
      for (int i = from + 1; i <= to; i++) {
        if (i == to || ((items[i] ^ items[tie]) & KEY) != 0) {
          if (i - tie > 1) {
            pending.push(tie);
            pending.push(i);
            pending.push(depth + Integer.BYTES);
          }
          tie = i;
        }
      }
    }
  }
}
