package dev.pajar.internal.maximal;

import dev.pajar.spi.Steps;

/** What a search for maximal matches asks of a text. Any number of threads may ask at once. */
@FunctionalInterface
public interface Suffixes {
  /**
   * Does as {@link dev.pajar.spi.Steps#longestSuffixes}, but gives counts in place of ranges. It
   * may give 1 for every count.
   */
  void longest(byte[][] strings, int[] starts, int[] ends, long[] counts, int count);

  /** Returns the suffixes that an index's steps find, with their counts. */
  static Suffixes of(Steps steps) {
    return (strings, starts, ends, counts, count) -> {
      Steps.Range[] ranges = new Steps.Range[count];
      steps.longestSuffixes(strings, starts, ends, ranges, count);
      for (int i = 0; i < count; i++) {
        counts[i] = ranges[i].size();
      }
    };
  }
}
