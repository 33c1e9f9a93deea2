package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The provider {@code karp-rabin}: O(n), plus O(m) for each match and each false alarm.
 *
 * <p>A fingerprint reads a window as a number in an odd base, modulo 2^64, so that one byte leaves
 * it and one enters in constant time. Windows with the pattern's fingerprint are compared with it.
 */
public final class KarpRabinIndex extends ScanningIndex {
  private static final long BASE = 0x9E37_79B9_7F4A_7C15L;

  /** For {@link java.util.ServiceLoader}. */
  public KarpRabinIndex() {
    super("karp-rabin", "a baseline: no index; compares a rolling fingerprint of each window");
  }

  @Override
  Automaton compile(byte[] pattern) {
    int m = pattern.length;
    long wanted = fingerprint(pattern, 0, m);
    long firstWeight = LongStream.range(1, m).reduce(1, (power, i) -> power * BASE);
    return new Windows(
        m,
        (text, from, to) -> {
          long hash = fingerprint(text, from, Math.min(m - 1, to - from));
          for (int start = from; start <= to - m; start++) {
            hash = hash * BASE + text[start + m - 1];
            if (hash == wanted && Arrays.equals(text, start, start + m, pattern, 0, m)) {
              return start;
            }
            hash -= text[start] * firstWeight;
          }
          return Windows.NONE;
        });
  }

  private static long fingerprint(byte[] bytes, int from, int length) {
    long hash = 0;
    for (int i = from; i < from + length; i++) {
      hash = hash * BASE + bytes[i];
    }
    return hash;
  }
}
