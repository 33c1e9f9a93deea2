package dev.pajar.fmindex;

import dev.pajar.internal.Workers;
import dev.pajar.spi.Storage;

/**
 * The row of every text position that is a multiple of some distance, while an index is built.
 * Threads may set different samples at once.
 */
final class SampledRows {
  private static final int ROWS_PER_TASK = 1 << 20;

  private final long textLength;
  private final int distance;
  private final boolean wide;
  private final Storage rows;

  SampledRows(long textLength, int distance) {
    this.textLength = textLength;
    this.distance = distance;
    wide = textLength >>> Integer.SIZE != 0;
    rows = Storage.allocate(count() * (wide ? Long.BYTES : Integer.BYTES));
  }

  long textLength() {
    return textLength;
  }

  int distance() {
    return distance;
  }

  long count() {
    return (textLength + distance - 1) / distance;
  }

  /** Returns the row of position {@code sample * distance}. */
  long get(long sample) {
    return wide
        ? rows.getLong(sample * Long.BYTES)
        : Integer.toUnsignedLong(rows.getInt(sample * Integer.BYTES));
  }

  void set(long sample, long row) {
    if (wide) {
      rows.putLong(sample * Long.BYTES, row);
    } else {
      rows.putInt(sample * Integer.BYTES, (int) row);
    }
  }

  /** Sets every sample from a suffix array, which lacks row 0. */
  void fill(int[] suffixes, int threads) {
    // p is a multiple of d exactly if p * ceil(2^64 / d) wraps to less than that factor.
    long factor = Long.divideUnsigned(-1L, distance) + 1;
    long limit = factor - 1 + Long.MIN_VALUE;
    Workers.forEach(
        threads,
        suffixes.length / ROWS_PER_TASK + 1,
        task -> {
          int from = task * ROWS_PER_TASK;
          int to = from + Math.min(ROWS_PER_TASK, suffixes.length - from);
          for (int i = from; i < to; i++) {
            if (suffixes[i] * factor + Long.MIN_VALUE <= limit) {
              set(suffixes[i] / distance, i + 1L);
            }
          }
        });
  }
}
