package dev.pajar.spi;

import dev.pajar.internal.cursor.Cursors;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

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

  /**
   * For each {@code i} below {@code count}, finds the longest suffix that occurs of the bytes of
   * {@code strings[i]} from {@code starts[i]} to just before {@code ends[i]}. It moves {@code
   * starts[i]} to the start of that suffix, which may be empty, and sets {@code ranges[i]} to its
   * range. By default it calls {@link #extend} for each byte.
   */
  default void longestSuffixes(
      byte[][] strings, int[] starts, int[] ends, Range[] ranges, int count) {
    Arrays.fill(ranges, 0, count, all());
    int[] owners = IntStream.range(0, count).filter(i -> starts[i] < ends[i]).toArray();
    Range[] longer = new Range[owners.length];
    byte[] symbols = new byte[owners.length];
    for (int busy = owners.length, taken = 1; busy > 0; taken++) {
      for (int lane = 0; lane < busy; lane++) {
        longer[lane] = ranges[owners[lane]];
        symbols[lane] = strings[owners[lane]][ends[owners[lane]] - taken];
      }
      extend(longer, symbols, busy);
      int kept = 0;
      for (int lane = 0; lane < busy; lane++) {
        int owner = owners[lane];
        if (longer[lane].size() == 0) {
          starts[owner] = ends[owner] - taken + 1;
        } else {
          ranges[owner] = longer[lane];
          owners[kept] = owner;
          kept += ends[owner] - taken > starts[owner] ? 1 : 0;
        }
      }
      busy = kept;
    }
  }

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
