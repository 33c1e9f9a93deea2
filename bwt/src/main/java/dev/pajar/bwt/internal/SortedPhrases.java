package dev.pajar.bwt.internal;

import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * The dictionary of a {@link PrefixFreeParse}, in colexicographic order, so that the phrases which
 * share a suffix are neighbours. The phrase that ends the text comes last and shares nothing, so
 * its suffixes sort as they do in the text.
 */
final class SortedPhrases {
  private static final int DIRECTORY_SHIFT = 5;

  final byte[] bytes;

  /** For each phrase and one more, side by side: its start, and its {@link #shared} bytes. */
  private final int[] bounds;

  /** The phrase at every 32nd byte. */
  private final int[] directory;

  /** Sorts the phrases, and gives them their new numbers in the parse. */
  SortedPhrases(PrefixFreeParse parsed) {
    int count = parsed.phrases();
    byte[] source = parsed.bytes;
    int[] starts = parsed.starts.elements();
    int[] order = sort(source, starts, count);
    bytes = new byte[parsed.size()];
    bounds = new int[2 * count + 2];
    directory = new int[((bytes.length - 1) >>> DIRECTORY_SHIFT) + 1];
    int[] numbers = new int[count];
    for (int phrase = 0, cell = 0; phrase < count; phrase++) {
      int old = order[phrase];
      int length = starts[old + 1] - starts[old];
      System.arraycopy(source, starts[old], bytes, start(phrase), length);
      bounds[2 * phrase + 2] = start(phrase) + length;
      if (phrase > 0 && phrase < count - 1) {
        bounds[2 * phrase + 1] = commonSuffix(source, starts, order[phrase - 1], old);
      }
      for (; (long) cell << DIRECTORY_SHIFT < end(phrase); cell++) {
        directory[cell] = phrase;
      }
      numbers[old] = phrase;
    }
    int[] parse = parsed.parse.elements();
    for (int i = 0; i < parsed.parse.size(); i++) {
      parse[i] = numbers[parse[i]];
    }
  }

  int count() {
    return bounds.length / 2 - 1;
  }

  int start(int phrase) {
    return bounds[2 * phrase];
  }

  int end(int phrase) {
    return bounds[2 * phrase + 2];
  }

  /**
   * Returns the length of the suffix that a phrase shares with the one before; past the last, 0.
   */
  int shared(int phrase) {
    return bounds[2 * phrase + 1];
  }

  /** Returns the phrase of a byte or one shortly before, in one load. */
  int near(int at) {
    return directory[at >>> DIRECTORY_SHIFT];
  }

  /** Returns the phrase of a byte, given one that is no later. */
  int phraseAt(int at, int near) {
    int phrase = near;
    while (end(phrase) <= at) {
      phrase++;
    }
    return phrase;
  }

  /** Returns how far the next phrase of the text starts after this one. */
  int stride(int phrase) {
    return end(phrase) - start(phrase) - (phrase == count() - 1 ? 0 : PrefixFreeParse.WINDOW);
  }

  private static int[] sort(byte[] source, int[] starts, int count) {
    int[] order = new int[count];
    Arrays.setAll(order, phrase -> phrase);
    long[] keys = new long[count - 1];
    refine(source, starts, order, keys, 0, count - 1, 0);
    return order;
  }

  /** Sorts phrases that share a suffix of some length: by two words as keys, then by comparing. */
  private static void refine(
      byte[] source, int[] starts, int[] order, long[] keys, int from, int to, int depth) {
    if (depth == 2 * Long.BYTES) {
      IntArrays.unstableSort(order, from, to, (one, other) -> compare(source, starts, one, other));
      return;
    }
    for (int i = from; i < to; i++) {
      keys[i] = keyOf(source, starts[order[i]], starts[order[i] + 1] - depth);
    }
    Workers.checkInterrupt();
    it.unimi.dsi.fastutil.Arrays.quickSort(
        from,
        to,
        (one, other) -> Long.compareUnsigned(keys[one], keys[other]),
        (one, other) -> {
          LongArrays.swap(keys, one, other);
          IntArrays.swap(order, one, other);
        });
    for (int first = from, end = from; first < to; first = end) {
      while (end < to && keys[end] == keys[first]) {
        end++;
      }
      if (end - first > 1) {
        refine(source, starts, order, keys, first, end, depth + Long.BYTES);
      }
    }
  }

  /**
   * Returns the eight bytes before an end, the last highest, with zeros for any before the start.
   */
  private static long keyOf(byte[] source, int start, int end) {
    if (end - start >= Long.BYTES) {
      return PrefixFreeParse.wordAt(source, end - Long.BYTES);
    }
    long key = 0;
    for (int at = start; at < end; at++) {
      key = (key >>> Byte.SIZE) | ((long) source[at] << (Long.SIZE - Byte.SIZE));
    }
    return key;
  }

  private static int compare(byte[] source, int[] starts, int one, int other) {
    int common = commonSuffix(source, starts, one, other);
    int left = starts[one + 1] - common - 1;
    int right = starts[other + 1] - common - 1;
    return (left < starts[one] ? -1 : source[left] & 0xFF)
        - (right < starts[other] ? -1 : source[right] & 0xFF);
  }

  private static int commonSuffix(byte[] source, int[] starts, int one, int other) {
    int left = starts[one + 1];
    int right = starts[other + 1];
    int most = Math.min(left - starts[one], right - starts[other]);
    int common = 0;
    while (most - common >= Long.BYTES
        && PrefixFreeParse.wordAt(source, left - common - Long.BYTES)
            == PrefixFreeParse.wordAt(source, right - common - Long.BYTES)) {
      common += Long.BYTES;
    }
    while (common < most && source[left - common - 1] == source[right - common - 1]) {
      common++;
    }
    return common;
  }
}
