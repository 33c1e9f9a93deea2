package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import java.util.Arrays;

/**
 * Suffix sorting by prefix doubling (Manber and Myers; Larsson and Sadakane), on one thread, in O(n
 * log² n) time and 8 bytes a symbol, plus 8 for each occurrence of the commonest byte.
 *
 * <p>A group is a range of the order whose suffixes share their first h symbols, and the rank of a
 * suffix is the last index of its group. Sorting a group by the ranks h symbols further on doubles
 * h. A stretch of k finished suffixes is skipped: its first entry in the order is -k.
 */
final class PrefixDoubling {
  private final int[] order;
  private final int[] ranks;

  /** For the group being split: the rank to sort by in the high half, the suffix in the low. */
  private final long[] keys;

  private PrefixDoubling(int length, int largestGroup) {
    order = new int[length];
    ranks = new int[length];
    keys = new long[largestGroup];
  }

  /** Returns the least heap that sorting takes, with the result and without the text. */
  static long heapFor(long length) {
    return 2 * Integer.BYTES * length;
  }

  /** Returns the suffix array of a text. */
  static int[] sort(byte[] text) {
    int[] counts = new int[Symbols.BYTE_VALUES];
    for (byte symbol : text) {
      counts[Byte.toUnsignedInt(symbol)]++;
    }
    int largest = Arrays.stream(counts).max().orElseThrow();
    Memory.requireHeap(heapFor(text.length) + (long) Long.BYTES * largest, "prefix doubling");
    PrefixDoubling sorter = new PrefixDoubling(text.length, largest);
    sorter.groupByFirstSymbol(text, counts);
    for (long depth = 1; text.length > 0 && sorter.order[0] != -text.length; depth *= 2) {
      sorter.splitGroups(depth);
    }
    return sorter.invertRanks();
  }

  /** A counting sort. After: h is 1. */
  private void groupByFirstSymbol(byte[] text, int[] counts) {
    int[] ends = counts.clone();
    for (int symbol = 1; symbol < ends.length; symbol++) {
      ends[symbol] += ends[symbol - 1];
    }
    for (int position = 0; position < text.length; position++) {
      int symbol = Byte.toUnsignedInt(text[position]);
      order[ends[symbol] - counts[symbol]--] = position;
      ranks[position] = ends[symbol] - 1;
    }
  }

  /** Before: h is at least {@code depth}. After: it is twice that, and stretches are joined. */
  private void splitGroups(long depth) {
    int stretch = 0;
    for (int i = 0; i < order.length; ) {
      if (order[i] < 0) {
        i -= order[i];
        order[stretch] = stretch - i;
      } else {
        stretch = ranks[order[i]] + 1;
        split(i, stretch - i, depth);
        i = stretch;
      }
    }
  }

  private void split(int from, int size, long depth) {
    Workers.checkInterrupt();
    for (int i = 0; i < size; i++) {
      int position = order[from + i];
      long rank = position + depth < ranks.length ? ranks[(int) (position + depth)] : -1;
      keys[i] = (rank << 32) | position;
    }
    Arrays.sort(keys, 0, size);
    int last = size - 1;
    for (int i = last; i >= 0; i--) {
      int position = (int) keys[i];
      boolean startsGroup = i == 0 || keys[i - 1] >> 32 != keys[i] >> 32;
      ranks[position] = from + last;
      order[from + i] = startsGroup && i == last ? -1 : position;
      if (startsGroup) {
        last = i - 1;
      }
    }
  }

  /** Before: every group has one suffix. */
  private int[] invertRanks() {
    for (int position = 0; position < ranks.length; position++) {
      order[ranks[position]] = position;
    }
    return order;
  }
}
