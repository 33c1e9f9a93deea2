package dev.pajar.internal.text;

import dev.pajar.internal.concurrent.Memory;

/** The failure table of Knuth, Morris and Pratt. A border is a prefix that is also a suffix. */
public final class Borders {
  /** In the failure table: no border can go on, so the byte is skipped. */
  private static final int NO_BORDER = -1;

  private Borders() {}

  /**
   * Entry i is the longest border of the first i bytes that is not followed by {@code pattern[i]},
   * which has just failed. Entry m is the longest border of the whole pattern.
   */
  public static int[] failureTable(byte[] pattern) {
    Memory.requireHeap((long) Integer.BYTES * pattern.length, "a pattern this long");
    int[] failure = new int[pattern.length + 1];
    failure[0] = NO_BORDER;
    int border = 0;
    for (int i = 1; i < pattern.length; i++) {
      failure[i] = pattern[i] == pattern[border] ? failure[border] : border;
      border = step(pattern, failure, border, pattern[i]);
    }
    failure[pattern.length] = border;
    return failure;
  }

  /** Returns how much of the pattern is matched after one more byte. */
  public static int step(byte[] pattern, int[] failure, int state, byte next) {
    int border = state;
    while (border != NO_BORDER && pattern[border] != next) {
      border = failure[border];
    }
    return border + 1;
  }
}
