package dev.pajar.trigram;

import static dev.pajar.trigram.Postings.BUCKET_KEYS;
import static dev.pajar.trigram.Postings.ENTRY_BYTES;
import static dev.pajar.trigram.Postings.MAX_ORDER;
import static dev.pajar.trigram.Postings.ORDER_BITS;
import static dev.pajar.trigram.Postings.SEGMENT_BLOCKS;
import static dev.pajar.trigram.Postings.SEGMENT_WORDS;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Encodes the buckets of a segment's {@link Postings}, on one thread. */
final class BucketEncoder {
  /** A list that lacks fewer than one block in so many is stored as that of all. */
  private static final int DENSE = 8;

  private static final byte[] EMPTY = new byte[0];

  private final List<BlockGroup> groups;
  private final int blocks;

  /** For each group, where its keys go on after the last bucket. */
  private final int[] next = new int[SEGMENT_WORDS];

  /** For each key of the bucket, the groups that have it, and the mask of each of those. */
  private final long[] holders = new long[BUCKET_KEYS];

  private final long[] masks = new long[BUCKET_KEYS * SEGMENT_WORDS];
  private final int[] gaps = new int[SEGMENT_BLOCKS];
  private byte[] out = new byte[1 + BUCKET_KEYS * ENTRY_BYTES];
  private int written;
  private int bucket;

  /** Starts at a bucket. */
  BucketEncoder(List<BlockGroup> groups, int blocks, int bucket) {
    this.groups = groups;
    this.blocks = blocks;
    this.bucket = bucket;
    for (int group = 0; group < groups.size(); group++) {
      int found = Arrays.binarySearch(groups.get(group).keys(), bucket * BUCKET_KEYS);
      next[group] = found < 0 ? -found - 1 : found;
    }
  }

  /** Returns the next bucket. */
  byte[] next() {
    int keys = transpose(BUCKET_KEYS * bucket++);
    if (keys == 0) {
      return EMPTY;
    }
    out[0] = (byte) keys;
    written = 1 + keys * ENTRY_BYTES;
    for (int key = 0, entry = 1; key < BUCKET_KEYS; key++) {
      if (holders[key] != 0) {
        int start = written;
        int count = listGaps(key);
        int order = (blocks - count) * DENSE < blocks ? 0 : putList(count);
        int sizeAndOrder = ((written - start) << ORDER_BITS) | order;
        out[entry++] = (byte) key;
        out[entry++] = (byte) sizeAndOrder;
        out[entry++] = (byte) (sizeAndOrder >>> Byte.SIZE);
        holders[key] = 0;
      }
    }
    return Arrays.copyOf(out, written);
  }

  /** Gathers each key's masks from the groups, and returns how many keys have any. */
  private int transpose(int firstKey) {
    int keys = 0;
    for (int group = 0; group < groups.size(); group++) {
      int[] own = groups.get(group).keys();
      long[] ownMasks = groups.get(group).masks();
      int at = next[group];
      for (; at < own.length && own[at] < firstKey + BUCKET_KEYS; at++) {
        int key = own[at] - firstKey;
        keys += holders[key] == 0 ? 1 : 0;
        holders[key] |= 1L << group;
        masks[key * SEGMENT_WORDS + group] = ownMasks[at];
      }
      next[group] = at;
    }
    return keys;
  }

  /** Lists the blocks skipped before each block of a key, and returns how many blocks it has. */
  private int listGaps(int key) {
    int count = 0;
    int expected = 0;
    for (long left = holders[key]; left != 0; left &= left - 1) {
      int group = Long.numberOfTrailingZeros(left);
      for (long mask = masks[key * SEGMENT_WORDS + group]; mask != 0; mask &= mask - 1) {
        int block = group * Long.SIZE + Long.numberOfTrailingZeros(mask);
        gaps[count++] = block - expected;
        expected = block + 1;
      }
    }
    return count;
  }

  /** Appends the gaps, and returns the order of their code, which follows their mean width. */
  private int putList(int count) {
    int widths = 0;
    for (int i = 0; i < count; i++) {
      widths += Integer.SIZE - Integer.numberOfLeadingZeros(gaps[i]);
    }
    int order = Math.max(0, Math.min(MAX_ORDER, (2 * widths - count) / (2 * count)));
    out = ByteArrays.grow(out, written + count * Integer.BYTES + Long.BYTES, written);
    ByteBuffer words = ByteBuffer.wrap(out).order(ByteOrder.LITTLE_ENDIAN);
    long pending = 0;
    int bits = 0;
    int at = written;
    for (int i = 0; i < count; i++) {
      int code = gaps[i] + (1 << order);
      int width = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(code);
      int zeros = width - order;
      // The code's top bit ends the zeros, and its other bits follow.
      pending |= (((code ^ (1L << width)) << 1) | 1) << (bits + zeros);
      bits += zeros + 1 + width;
      words.putLong(at, pending);
      at += bits >>> 3;
      pending >>>= bits & ~7;
      bits &= 7;
    }
    written = at + (bits > 0 ? 1 : 0);
    return order;
  }
}
