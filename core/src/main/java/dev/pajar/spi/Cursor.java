package dev.pajar.spi;

import dev.pajar.internal.cursor.ArrayCursor;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences of one pattern that are still to be reported. Each is reported once, in any
 * order. One thread uses a cursor at a time.
 */
@FunctionalInterface
public interface Cursor {
  /** Returns a cursor over positions that are already known. It does not copy them. */
  static Cursor of(long... positions) {
    return new ArrayCursor(positions);
  }

  /**
   * Writes some more positions to the start of an array, which has room for at least one.
   *
   * @return how many; 0 when none is left, and only then
   */
  int next(long[] into);

  /**
   * Hands about half of the remaining work to a new cursor, for another thread. It may be called
   * between any two calls of {@link #next}.
   *
   * @return null if the work cannot be split, or is too little to be worth it
   */
  default @Nullable Cursor split() {
    return null;
  }
}
