package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Borders;

/**
 * Knuth-Morris-Pratt: at most 2n comparisons for n bytes, after O(m) work and 4m bytes of table for
 * a pattern of m.
 *
 * <p>The state is the length of the longest prefix of the pattern that ends at the last byte read.
 * On a mismatch it falls to a border of that prefix: a shorter prefix that is also its suffix.
 */
final class Kmp implements Automaton {
  private final byte[] pattern;
  private final int[] failure;
  private int matched;

  private Kmp(byte[] pattern, int[] failure) {
    this.pattern = pattern;
    this.failure = failure;
  }

  /** Compiles a pattern, which is not empty and does not change afterwards. */
  static Kmp of(byte[] pattern) {
    return new Kmp(pattern, Borders.failureTable(pattern));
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
      state = Borders.step(pattern, failure, state, chunk[at]);
      if (state == pattern.length) {
        matched = failure[state];
        return at + 1;
      }
    }
    matched = state;
    return NO_MATCH;
  }

  @Override
  public int back() {
    return pattern.length;
  }

  @Override
  public int span() {
    return pattern.length;
  }

  @Override
  public void reset() {
    matched = 0;
  }

  @Override
  public Kmp fresh() {
    return new Kmp(pattern, failure);
  }

  /** Most bytes are read in state 0, which needs no table. Returns {@code to} if there is none. */
  static int indexOf(byte wanted, byte[] chunk, int from, int to) {
    for (int at = from; at < to; at++) {
      if (chunk[at] == wanted) {
        return at;
      }
    }
    return to;
  }
}
