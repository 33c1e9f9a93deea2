package dev.pajar.cli;

import dev.pajar.Text;
import java.io.IOException;
import java.util.function.Predicate;

/**
 * Documents to search for some patterns. Results go to a sink in order, until it returns false;
 * each such method returns whether the sink took them all. A target answers one question, since it
 * may be a stream.
 */
interface Target {
  /** An occurrence of the pattern with this 0-based index. */
  record Hit(int pattern, String document, long offset) {}

  /**
   * A line that matches. Its number starts from 1, and its text leaves out the newline. The text
   * may be of any length, and lasts only until the sink returns.
   */
  record MatchingLine(String document, long number, long offset, Text text) {}

  /** Adds the number of occurrences of each pattern to its total. */
  void count(long[] totals) throws IOException;

  /** Reports each occurrence: by document, then offset, then pattern. */
  boolean locate(Predicate<Hit> sink) throws IOException;

  /** Reports the name of each document that holds any of the patterns. */
  boolean documents(Predicate<String> sink) throws IOException;

  /** Reports each line that holds any of the patterns, which have no newline. */
  boolean lines(Predicate<MatchingLine> sink) throws IOException;
}
