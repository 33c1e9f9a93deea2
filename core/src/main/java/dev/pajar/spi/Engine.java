package dev.pajar.spi;

import dev.pajar.internal.cursor.Cursors;
import java.util.List;
import java.util.Optional;

/**
 * The queries of one index, as its provider answers them. {@link dev.pajar.Searcher} checks the
 * arguments first: a pattern is never empty, and a range is always inside the text. An engine is
 * called from many threads at once, and must end on any stored bytes, however damaged.
 */
public interface Engine {
  /** Returns the occurrences of a pattern, in any order. The pattern does not change meanwhile. */
  Cursor locate(byte[] pattern);

  /** Copies {@code length} bytes of the text, from {@code from}, to {@code into[offset...]}. */
  void extract(long from, byte[] into, int offset, int length);

  /** Counts the occurrences of a pattern; by default, by locating them. */
  default long count(byte[] pattern) {
    return Cursors.count(locate(pattern));
  }

  /**
   * Returns whether {@link #count} is no faster than emptying a cursor. If so, a count does that in
   * its place, and so can use several threads.
   */
  default boolean countsByLocating() {
    return false;
  }

  /** Counts each pattern; by default, one at a time. */
  default long[] countAll(List<byte[]> patterns) {
    long[] counts = new long[patterns.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = count(patterns.get(i));
    }
    return counts;
  }

  /** Fills each {@code into[i]} with the text from {@code from[i]}; by default, one at a time. */
  default void extractAll(long[] from, byte[][] into) {
    for (int i = 0; i < from.length; i++) {
      extract(from[i], into[i], 0, into[i].length);
    }
  }

  /** Returns the steps of backward search, if this engine has them. By default it has none. */
  default Optional<Steps> steps() {
    return Optional.empty();
  }

  /** Returns a filter on blocks of the text, if this engine has one. By default it has none. */
  default Optional<Candidates> candidates() {
    return Optional.empty();
  }

  /**
   * Returns what this engine's operations cost. By default that is unknown, and a plan then assumes
   * that each count reads the whole text.
   */
  default Optional<Costs> costs() {
    return Optional.empty();
  }
}
