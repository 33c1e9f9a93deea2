package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Sorts the substrings of a table by radix, first byte first, in time linear in their total length
 * and 16 bytes each.
 *
 * <p>Padded with 0xFF, LMS substrings sort as plain strings. If one is a prefix of another, the
 * longer has an L suffix where the shorter has an S suffix, and rightly comes first.
 *
 * <p>An item has a substring's number in its low half. Its high half is a key of four bytes, read
 * whenever the depth is a multiple of four. A group is a range of items that agree up to a depth.
 */
final class SubstringSort {
  private static final long KEY = -1L << 32;

  /** Up to this size, sorting by insertion takes less time than a pass over 256 counters. */
  private static final int SMALL_GROUP = 32;

  private final SubstringTable table;
  private final long[] items;
  private final long[] spare;
  private final int[] cursors = new int[Symbols.BYTE_VALUES];

  /** The groups still to be sorted: the start, end and depth of each. */
  private final IntArrayList pending = new IntArrayList();

  private SubstringSort(SubstringTable table, long[] items, long[] spare) {
    this.table = table;
    this.items = items;
    this.spare = spare;
  }

  /** Returns the items in the order of their substrings. */
  static long[] sort(SubstringTable table, int threads) {
    long[] items = new long[table.size()];
    long[] spare = new long[items.length];
    Arrays.setAll(items, number -> number);
    SubstringSort first = new SubstringSort(table, items, spare);
    first.split(0, items.length, 0);
    int[] groups = first.pending.toIntArray();
    Workers.forEach(
        threads,
        groups.length / 3,
        group -> {
          SubstringSort rest = new SubstringSort(table, items, spare);
          rest.pending.addElements(0, groups, 3 * group, 3);
          rest.finish();
        });
    return items;
  }

  private void finish() {
    while (!pending.isEmpty()) {
      Workers.checkInterrupt();
      int depth = pending.popInt();
      int to = pending.popInt();
      split(pending.popInt(), to, depth);
    }
  }

  private void split(int from, int to, int depth) {
    int used = depth % Integer.BYTES;
    if (used == 0) {
      readKeys(from, to, depth);
    }
    if (to - from <= SMALL_GROUP) {
      insertionSort(from, to);
      deferTies(from, to, KEY, depth - used + Integer.BYTES);
    } else {
      int shift = Long.SIZE - Byte.SIZE * (used + 1);
      countingSort(from, to, shift);
      deferTies(from, to, -1L << shift, depth + 1);
    }
  }

  private void readKeys(int from, int to, int depth) {
    for (int i = from; i < to; i++) {
      int number = (int) items[i];
      items[i] = (table.wordAt(number, depth) & KEY) | number;
    }
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long item = items[i];
      int slot = i;
      for (; slot > from && Long.compareUnsigned(items[slot - 1], item) > 0; slot--) {
        items[slot] = items[slot - 1];
      }
      items[slot] = item;
    }
  }

  private void countingSort(int from, int to, int shift) {
    Arrays.fill(cursors, 0);
    for (int i = from; i < to; i++) {
      cursors[(int) (items[i] >>> shift) & 0xFF]++;
    }
    int end = from;
    for (int digit = 0; digit < cursors.length; digit++) {
      end += cursors[digit];
      cursors[digit] = end;
    }
    for (int i = to - 1; i >= from; i--) {
      spare[--cursors[(int) (items[i] >>> shift) & 0xFF]] = items[i];
    }
    System.arraycopy(spare, from, items, from, to - from);
  }

  /** Makes a group of each run of two or more items that agree under a mask. */
  private void deferTies(int from, int to, long mask, int depth) {
    int tie = from;
    for (int i = from + 1; i <= to; i++) {
      if (i == to || ((items[i] ^ items[tie]) & mask) != 0) {
        if (i - tie > 1) {
          pending.push(tie);
          pending.push(i);
          pending.push(depth);
        }
        tie = i;
      }
    }
  }
}
