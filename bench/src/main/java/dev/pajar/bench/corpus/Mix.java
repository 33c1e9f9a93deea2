package dev.pajar.bench.corpus;

/**
 * The patterns of one round of locating.
 *
 * @param length the bytes in each
 * @param fewest a pattern with fewer occurrences is passed over
 * @param most so is one with more
 * @param total drawing ends once the occurrences add up to this
 * @param draws or after so many draws
 */
public record Mix(int length, int fewest, int most, int total, int draws) {
  private static final int MIN_PATTERNS = 10;

  /** Patterns of the usual length, none with more than a tenth of {@code total} occurrences. */
  public static Mix of(int total) {
    return new Mix(Sampler.PATTERN_LENGTH, 0, total / MIN_PATTERNS, total, total);
  }
}
