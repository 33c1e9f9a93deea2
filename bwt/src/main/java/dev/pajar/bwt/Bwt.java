package dev.pajar.bwt;

import dev.pajar.Text;
import dev.pajar.internal.Workers;

/**
 * The Burrows-Wheeler transform of a text of n bytes. Its n + 1 rows are the sorted suffixes, the
 * empty one first, and each row holds the byte before its suffix. The row of the whole text holds
 * the end marker, which is not a byte and is kept apart.
 */
public final class Bwt {
  private static final int ROWS_PER_TASK = 1 << 20;

  private final Text bytes;
  private final long primary;

  private Bwt(Text bytes, long primary) {
    this.bytes = bytes;
    this.primary = primary;
  }

  /** Reads the transform off a text's suffix array. */
  public static Bwt of(byte[] text, int[] suffixes, int threads) {
    int n = text.length;
    if (n == 0) {
      return new Bwt(Text.of(text), 0);
    }
    int whole = indexOfZero(suffixes);
    byte[] bytes = new byte[n];
    bytes[0] = text[n - 1];
    Workers.forEach(
        threads,
        (n - 1) / ROWS_PER_TASK + 1,
        task -> {
          int from = task * ROWS_PER_TASK;
          int to = from + Math.min(ROWS_PER_TASK, n - from);
          for (int i = from; i < Math.min(to, whole); i++) {
            bytes[i + 1] = text[suffixes[i] - 1];
          }
          for (int i = Math.max(from, whole + 1); i < to; i++) {
            bytes[i] = text[suffixes[i] - 1];
          }
        });
    return new Bwt(Text.of(bytes), whole + 1L);
  }

  private static int indexOfZero(int[] suffixes) {
    int i = 0;
    while (suffixes[i] != 0) {
      i++;
    }
    return i;
  }

  /** Returns the n bytes of the transform, without the end marker. */
  public Text bytes() {
    return bytes;
  }

  /** Returns the row of the end marker, from 0 to n. */
  public long primary() {
    return primary;
  }
}
