package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;

/**
 * The provider {@code naive}: O(nm) for n bytes and a pattern of m at worst, and near O(n) on real
 * text.
 */
public final class NaiveIndex extends ScanningIndex {
  /** For {@link java.util.ServiceLoader}. */
  public NaiveIndex() {
    super("naive", "a baseline: no index; tries the pattern at every position");
  }

  @Override
  Automaton compile(byte[] pattern) {
    int m = pattern.length;
    return new Windows(
        m,
        (text, from, to) -> {
          for (int start = from; start <= to - m; start++) {
            int same = 0;
            while (same < m && text[start + same] == pattern[same]) {
              same++;
            }
            if (same == m) {
              return start;
            }
          }
          return Windows.NONE;
        });
  }
}
