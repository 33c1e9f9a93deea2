package dev.pajar.fmindex.internal;

import dev.pajar.internal.succinct.Touch;

/**
 * The digits of all the nodes of a wavelet forest, with rank. A rank counts from some fixed place
 * at or before the start of the node, so only differences within one node mean anything. The
 * position just past a node's last digit belongs to that node.
 */
abstract sealed class Digits permits QuadLines, RunBits {
  /** The low bits of {@link #digitAndRank} that hold the digit. */
  static final int RANK_SHIFT = 2;

  static final int DIGIT_MASK = (1 << RANK_SHIFT) - 1;

  /** The room that {@link #decode} needs beyond its digits. */
  static final int DECODING_SLACK = 2 << RunBits.MAX_CHUNK_SHIFT;

  /**
   * Writes so many digits of a node to an array, a byte each, and returns the index of the first.
   */
  abstract int decode(long at, int count, byte[] into);

  /** Counts a digit before a position. */
  abstract long rank(int digit, long at);

  /** Replaces both ends of a range by their ranks. */
  abstract void rank(int digit, Range range);

  /** Does the same for a range whose ends have been {@linkplain #touch touched}. */
  void rankTouched(int digit, Range range) {
    rank(digit, range);
  }

  /** Returns the digit at a touched position, and above it that digit's rank there. */
  abstract long digitAndRank(long at);

  /** Returns where the cache line lies that a query at this position needs. */
  abstract long offset(long at);

  /** Reads the byte at an {@link #offset}. */
  abstract int load(long offset);

  /** Reads the cache line that a query at this position needs. */
  final int touch(long at) {
    return load(offset(at));
  }

  /** Does {@link #load} for some offsets, so that their cache misses overlap. */
  void loadAll(long[] offsets, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += load(offsets[i]);
    }
    Touch.keep(sum);
  }
}
