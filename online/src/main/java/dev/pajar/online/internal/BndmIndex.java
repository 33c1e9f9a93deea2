package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;
import java.util.Arrays;

/**
 * The provider {@code bndm}: backward nondeterministic DAWG matching. O(nm) at worst, and O(n
 * log(m) / m) on average.
 *
 * <p>It reads a window from its end, and keeps a bit for each place in the pattern where those
 * bytes occur. When none is left it shifts to the longest prefix of the pattern that it saw. For a
 * pattern of over 64 bytes it finds the first 64 so, and compares the rest.
 */
public final class BndmIndex extends ScanningIndex {
  /** For {@link java.util.ServiceLoader}. */
  public BndmIndex() {
    super(
        "bndm", "a baseline: no index; reads each window backwards, bit-parallel, and skips ahead");
  }

  @Override
  Automaton compile(byte[] pattern) {
    int m = pattern.length;
    int width = Math.min(m, Long.SIZE);
    // The highest bit is the first byte of the pattern, so the sign says that a prefix was read.
    long[] masks = new long[256];
    for (int i = 0; i < width; i++) {
      masks[pattern[i] & 0xFF] |= Long.MIN_VALUE >>> i;
    }
    return new Windows(
        m,
        (text, from, to) -> {
          for (int start = from; start <= to - m; ) {
            int shift = width;
            long places = -1;
            for (int unread = width - 1; places != 0; unread--) {
              places &= masks[text[start + unread] & 0xFF];
              if (places < 0 && unread > 0) {
                shift = unread;
              } else if (places < 0 && Arrays.equals(text, start, start + m, pattern, 0, m)) {
                return start;
              }
              places <<= 1;
            }
            start += shift;
          }
          return Windows.NONE;
        });
  }
}
