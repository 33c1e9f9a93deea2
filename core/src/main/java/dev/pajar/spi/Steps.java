package dev.pajar.spi;

import dev.pajar.internal.cursor.Cursors;
import it.unimi.dsi.fastutil.longs.LongArrayList;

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

  /**
   * Returns the occurrences of the first {@code count} ranges, range after range. They are small,
   * and a batch lets their cache misses overlap. By default it locates one at a time.
   */
  default long[] locateAll(Range[] ranges, int count) {
    LongArrayList all = new LongArrayList(count);
    for (int i = 0; i < count; i++) {
      Cursors.stream(locate(ranges[i]), all::add);
    }
    return all.toLongArray();
  }
}
