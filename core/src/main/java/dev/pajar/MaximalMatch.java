package dev.pajar;

/**
 * A stretch of a pattern that occurs, and lies in no longer stretch that does.
 *
 * @param pattern which of the query's patterns it is a stretch of, from 0
 * @param start where it starts in that pattern, in bytes from 0
 * @param end the offset just after its last byte
 * @param count how often it occurs
 */
public record MaximalMatch(int pattern, int start, int end, long count) {
  /** Returns its number of bytes. */
  public int length() {
    return end - start;
  }
}
