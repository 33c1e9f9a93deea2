package dev.pajar.internal.pattern;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Recognises patterns in bytes that arrive in chunks. It keeps its state between calls, and reads
 * nothing outside the range that it is given, so a match may straddle any number of chunks. It
 * reports a match as soon as the bytes so far settle it. One thread uses it at a time.
 */
public interface Automaton {
  /** What {@link #find} returns when it has read all that it was given, and has no match left. */
  int NO_MATCH = -1;

  /** The {@link #span} of a pattern whose matches may be of any length. */
  int UNBOUNDED = -1;

  /**
   * Reads {@code chunk[from, to)} until it has a match. The caller then resumes in the same chunk,
   * from the index returned and up to the same end, even if those are equal; or it resets.
   *
   * @return where to resume, which may be {@code from} again; or {@link #NO_MATCH}
   */
  int find(byte[] chunk, int from, int to);

  /** Returns how far before the index that {@link #find} returned the match's position lies. */
  int back();

  /** Returns how many bytes the match has, or 0 if its position is its end. */
  default int length() {
    return back();
  }

  /** Returns which pattern matched, from 0. Each strand counts as a pattern. */
  default int pattern() {
    return 0;
  }

  /** Returns the mismatches or edits in the match. */
  default int errors() {
    return 0;
  }

  /** Returns a copy of the match's bytes, if this automaton holds its line. */
  default byte @Nullable [] heldBytes() {
    return null;
  }

  /**
   * Ends the text. It returns true for each match that only the end settles, and {@link #back} is
   * then counted from the end. The caller repeats it until it returns false.
   */
  default boolean finish() {
    return false;
  }

  /**
   * Reads {@code chunk[0, length)}, and at each match gives a sink where {@link #back} counts from.
   */
  default void forEach(byte[] chunk, int length, boolean isLast, IntConsumer sink) {
    for (int at = find(chunk, 0, length); at != NO_MATCH; at = find(chunk, at, length)) {
      sink.accept(at);
    }
    while (isLast && finish()) {
      sink.accept(length);
    }
  }

  /** Reads all of {@code chunk[from, to)}, and returns how many matches it settles. */
  default long count(byte[] chunk, int from, int to) {
    long count = 0;
    for (int at = find(chunk, from, to); at != NO_MATCH; at = find(chunk, at, to)) {
      count++;
    }
    return count;
  }

  /**
   * Returns the most bytes that one match can depend on, or {@link #UNBOUNDED}. After reading that
   * many from anywhere, a fresh automaton reports what one that read the whole text does. If it is
   * unbounded, the same holds after a newline.
   */
  int span();

  /** Forgets what it has read, cheaply, so that the next byte is the first of a text. */
  void reset();

  /** Returns an automaton that has read nothing. It shares this one's tables, but not its state. */
  Automaton fresh();
}
