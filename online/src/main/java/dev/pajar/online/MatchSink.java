package dev.pajar.online;

/** Takes the matches of a {@link Finder}, on the thread that searches. */
@FunctionalInterface
public interface MatchSink {
  /**
   * Takes one match, and returns whether to go on.
   *
   * @param pattern which pattern matched, from 0 in the order added
   * @param position where: {@link Finder} says what it means
   */
  boolean accept(int pattern, long position);
}
