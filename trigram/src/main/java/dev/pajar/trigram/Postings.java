package dev.pajar.trigram;

import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * For each key, the blocks that have it. Each segment of 4,096 blocks has lists of its own, so a
 * build holds only one segment's grams, and a query that stops early reads only the first lists.
 *
 * <p>The keys of a segment lie in buckets of 128, and a table says where each bucket starts.
 *
 * <pre>
 * a bucket:   number of keys, 8 bits | an entry for each | the list of each; or nothing if it has no key
 * an entry:   key in the bucket, 8 bits | bytes of its list, 13 bits | order, 3 bits
 * a list:     the gaps between its blocks, in the exponential Golomb code of that order, lowest bit first
 * </pre>
 *
 * <p>A list of no bytes stands for every block. It replaces any that would rule out few.
 */
final class Postings {
  static final String LISTS = "lists";
  static final String BUCKET_STARTS = "buckets";

  /** A set of a segment's blocks is so many words, with a bit for each. */
  static final int SEGMENT_WORDS = 64;

  static final int SEGMENT_BLOCKS = SEGMENT_WORDS * Long.SIZE;
  static final int BUCKET_KEYS = 128;
  static final int BUCKETS = (Grams.KEYS + BUCKET_KEYS - 1) / BUCKET_KEYS;
  static final int ENTRY_BYTES = 3;
  static final int ORDER_BITS = 3;
  static final int MAX_ORDER = (1 << ORDER_BITS) - 1;

  /** One list, which is valid for the segment that it was found in. */
  record PostingList(long start, int bytes, int order) {}

  private final Storage lists;
  private final EliasFano bucketStarts;

  Postings(Sections in) {
    lists = in.storage(LISTS);
    bucketStarts = EliasFano.open(in, BUCKET_STARTS);
  }

  /** Returns the list of a key in a segment, or null if no block there has the key. */
  @Nullable PostingList find(long segment, int key) {
    long bucket = segment * BUCKETS + key / BUCKET_KEYS;
    long at = bucketStarts.get(bucket);
    int keys = at == bucketStarts.get(bucket + 1) ? 0 : lists.getByte(at++) & 0xFF;
    long start = at + (long) keys * ENTRY_BYTES;
    for (int i = 0; i < keys; i++, at += ENTRY_BYTES) {
      int entry = lists.getInt(at);
      int sizeAndOrder = (char) (entry >>> Byte.SIZE);
      if ((entry & 0xFF) == key % BUCKET_KEYS) {
        return new PostingList(start, sizeAndOrder >>> ORDER_BITS, sizeAndOrder & MAX_ORDER);
      }
      start += sizeAndOrder >>> ORDER_BITS;
    }
    return null;
  }

  /** Removes the blocks that a list lacks from a set, and returns whether any may be left. */
  boolean retain(PostingList list, long[] blocks) {
    if (list.bytes == 0) {
      return true;
    }
    long[] listed = new long[SEGMENT_WORDS];
    int block = -1;
    for (int bit = 0; bit < list.bytes * Byte.SIZE; ) {
      long bits = lists.getLong(list.start + (bit >>> 3)) >>> (bit & 7);
      int zeros = Long.numberOfTrailingZeros(bits);
      if (bit + zeros >= list.bytes * Byte.SIZE) {
        break;
      }
      int width = zeros + list.order;
      int code = (1 << width) | ((int) (bits >>> (zeros + 1)) & ((1 << width) - 1));
      block += code - (1 << list.order) + 1;
      listed[block >> 6] |= 1L << block;
      bit += zeros + 1 + width;
    }
    long left = 0;
    for (int word = 0; word < SEGMENT_WORDS; word++) {
      blocks[word] &= listed[word];
      left |= blocks[word];
    }
    return left != 0;
  }
}
