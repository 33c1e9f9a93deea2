package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;
import java.util.Arrays;

/**
 * The provider {@code horspool}: O(nm) at worst, and about n / m steps where the alphabet is large.
 *
 * <p>After each window it shifts until the window's last byte lines up with an equal one of the
 * pattern.
 */
public final class HorspoolIndex extends ScanningIndex {
  /** For {@link java.util.ServiceLoader}. */
  public HorspoolIndex() {
    super("horspool", "a baseline: no index; skips ahead by the last byte of each window");
  }

  @Override
  Automaton compile(byte[] pattern) {
    int m = pattern.length;
    int[] shifts = new int[256];
    Arrays.fill(shifts, m);
    for (int i = 0; i < m - 1; i++) {
      shifts[pattern[i] & 0xFF] = m - 1 - i;
    }
    return new Windows(
        m,
        (text, from, to) -> {
          for (long start = from; start <= to - m; ) {
            int at = (int) start;
            byte last = text[at + m - 1];
            if (last == pattern[m - 1] && Arrays.equals(text, at, at + m, pattern, 0, m)) {
              return at;
            }
            start += shifts[last & 0xFF];
          }
          return Windows.NONE;
        });
  }
}
