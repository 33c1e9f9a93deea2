package dev.pajar.online;

import dev.pajar.internal.Memory;

/**
 * Knuth-Morris-Pratt: at most 2n comparisons for n bytes, after O(m) work and 4m bytes of table for
 * a pattern of m.
 *
 * <p>The state is the length of the longest prefix of the pattern that ends at the last byte read.
 * On a mismatch it falls to a border of that prefix: a shorter prefix that is also its suffix.
 */
final class Kmp implements Automaton {
  /** In the failure table: no border can go on, so the byte is skipped. */
  private static final int NO_BORDER = -1;

  private final byte[] pattern;
  private final int[] failure;
  private int matched;

  private Kmp(byte[] pattern, int[] failure) {
    this.pattern = pattern;
    this.failure = failure;
  }

  /** Compiles a pattern, which is not empty and does not change afterwards. */
  static Kmp of(byte[] pattern) {
    Memory.requireHeap((long) Integer.BYTES * pattern.length, "a pattern this long");
    return new Kmp(pattern, failureTable(pattern));
  }

  /**
   * Entry i is the longest border of the first i bytes that is not followed by {@code pattern[i]},
   * which has just failed. Entry m is the longest border of the whole pattern.
   */
  static int[] failureTable(byte[] pattern) {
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

  @Override
  public int find(byte[] chunk, int from, int to) {
    int state = matched;
    for (int at = from; at < to; at++) {
      if (state == 0) {
        at = indexOf(pattern[0], chunk, at, to);
        if (at == to) {
          break;
        }
      }
      state = step(pattern, failure, state, chunk[at]);
      if (state == pattern.length) {
        matched = failure[state];
        return at + 1;
      }
    }
    matched = state;
    return NO_MATCH;
  }

  @Override
  public Kmp fresh() {
    return new Kmp(pattern, failure);
  }

  private static int step(byte[] pattern, int[] failure, int state, byte next) {
    int border = state;
    while (border != NO_BORDER && pattern[border] != next) {
      border = failure[border];
    }
    return border + 1;
  }

  /** Most bytes are read in state 0, which needs no table. Returns {@code to} if there is none. */
  private static int indexOf(byte wanted, byte[] chunk, int from, int to) {
    for (int at = from; at < to; at++) {
      if (chunk[at] == wanted) {
        return at;
      }
    }
    return to;
  }
}
