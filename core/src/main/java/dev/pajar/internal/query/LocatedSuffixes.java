package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.maximal.Suffixes;
import dev.pajar.spi.Steps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the longest suffixes that some documents hold, by locating one occurrence of each string
 * that it tries. Steps, where an engine has them, tell which to try first. It gives no counts.
 */
record LocatedSuffixes(Form form, @Nullable Steps steps) implements Suffixes {
  /** Shorter strings nearly always occur. */
  private static final int FIRST_LENGTH = 8;

  @Override
  public void longest(byte[][] strings, int[] starts, int[] ends, long[] counts, int count) {
    if (steps != null) {
      steps.longestSuffixes(strings, starts, ends, new Steps.Range[count], count);
    }
    for (int i = 0; i < count; i++) {
      starts[i] = ends[i] - longest(strings[i], ends[i], ends[i] - starts[i]);
      counts[i] = 1;
    }
  }

  /** Tries the whole, then gallops up from a short suffix, and then bisects. */
  private int longest(byte[] string, int end, int most) {
    if (most == 0 || occurs(string, end, most)) {
      return most;
    }
    int good = 0;
    for (int bad = most; bad - good > 1; ) {
      int length = (int) Math.min(Math.max(FIRST_LENGTH, 2L * good), (good + bad) >>> 1);
      if (occurs(string, end, length)) {
        good = length;
      } else {
        bad = length;
      }
    }
    return good;
  }

  private boolean occurs(byte[] string, int end, int length) {
    Workers.checkInterrupt();
    return form.locate(Arrays.copyOfRange(string, end - length, end)).next(new long[1]) > 0;
  }
}
