package dev.pajar.suffixarray.internal;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.nio.ByteBuffer;

/**
 * The top level of a two-level suffix array: the first 16 bytes, or <em>head</em>, of every 256th
 * suffix, in 1/16 of a byte a symbol. They are dense enough to stay in the cache, and take the
 * first steps of a search without the suffix array or the text.
 *
 * <p>Head i belongs to the suffix of rank {@code i * STRIDE}. It is two numbers, each of eight
 * bytes with the first highest, padded with zeros. Heads never decrease.
 */
final class SampledPrefixes {
  static final int BYTES = 2 * Long.BYTES;

  /** At 64, the table is four times as large, and a count on English a tenth faster. */
  static final int STRIDE = 256;

  private static final String NAME = "heads";

  private final Storage heads;
  private final int count;

  SampledPrefixes(Sections in, int suffixes) {
    heads = in.storage(NAME);
    count = countFor(suffixes);
    Damage.check(heads.length() == (long) count * BYTES, "the heads do not fit the suffix array");
  }

  static void write(byte[] text, int[] sa, Sections.Builder out) {
    int count = countFor(sa.length);
    Storage heads = Storage.allocate((long) count * BYTES);
    for (int i = 0; i < count; i++) {
      long start = sa[i * STRIDE];
      heads.putLong((long) i * BYTES, word(text, start, 0));
      heads.putLong((long) i * BYTES + Long.BYTES, word(text, start + Long.BYTES, 0));
    }
    out.put(NAME, heads);
  }

  private static int countFor(int suffixes) {
    return (int) ((suffixes + (STRIDE - 1L)) / STRIDE);
  }

  private static long word(byte[] bytes, long from, int padding) {
    if (from + Long.BYTES <= bytes.length) {
      return ByteBuffer.wrap(bytes).getLong((int) from);
    }
    long word = 0;
    for (long at = from; at < from + Long.BYTES; at++) {
      word = (word << Byte.SIZE) | (at < bytes.length ? bytes[(int) at] & 0xFF : padding);
    }
    return word;
  }

  /** Returns the number of heads that are smaller than that of any suffix with this prefix. */
  int countBefore(byte[] pattern) {
    return search(word(pattern, 0, 0), word(pattern, Long.BYTES, 0), 0, 0, count);
  }

  /**
   * Returns the index of the first head that is larger than that of any suffix with this prefix.
   * That is usually at {@code from} or soon after, so it gallops.
   */
  int firstAfter(byte[] pattern, int from) {
    long high = word(pattern, 0, 0xFF);
    long low = word(pattern, Long.BYTES, 0xFF);
    int first = from;
    int probe = from;
    while (probe < count && compare(probe, high, low) <= 0) {
      first = probe + 1;
      probe += first - from;
    }
    return search(high, low, 1, first, Math.min(probe, count));
  }

  /** Returns the first index in a range whose head compares to a key as {@code least} or more. */
  private int search(long high, long low, int least, int from, int to) {
    int first = from;
    for (int end = to; first < end; ) {
      int middle = (first + end) >>> 1;
      if (compare(middle, high, low) < least) {
        first = middle + 1;
      } else {
        end = middle;
      }
    }
    return first;
  }

  private int compare(int index, long high, long low) {
    long at = (long) index * BYTES;
    long head = heads.getLong(at);
    return head != high
        ? Long.compareUnsigned(head, high)
        : Long.compareUnsigned(heads.getLong(at + Long.BYTES), low);
  }
}
