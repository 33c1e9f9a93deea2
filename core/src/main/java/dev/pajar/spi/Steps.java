package dev.pajar.spi;

/**
 * Backward search, one step at a time. A search that branches, such as one with mismatches, pays
 * for each shared suffix once. Any number of threads may take steps at once.
 */
public interface Steps {
  /** The suffixes of the text that start with some string. Immutable. */
  interface Range {
    /**
     * Returns how often the string occurs. The empty one occurs once more than the text is long.
     */
    long size();
  }

  /** Returns the range of the empty string. */
  Range all();

  /**
   * Replaces each of the first {@code count} ranges by the range of its string with {@code
   * symbols[i]} in front. A batch lets the cache misses of its steps overlap. A range may be empty,
   * and then stays so.
   */
  void extend(Range[] ranges, byte[] symbols, int count);

  /** Returns the occurrences of a range's string, which is not the empty string, in any order. */
  Cursor locate(Range range);
}
