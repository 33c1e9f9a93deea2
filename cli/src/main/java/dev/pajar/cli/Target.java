package dev.pajar.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * Documents to search. Results go to a sink in order, until it returns false; each such method
 * returns whether the sink took them all. A target answers one query, since it may be a stream.
 */
interface Target {
  /** An occurrence of the pattern with this 0-based index. */
  record Hit(int pattern, String document, long offset) {}

  /** A line that matches. Its number starts from 1, and its bytes leave out the newline. */
  @SuppressWarnings("ArrayRecordComponent") // It is printed once, and never compared.
  record MatchingLine(String document, long number, long offset, byte[] bytes) {}

  /** Adds the number of occurrences of each pattern to its total. */
  void count(List<byte[]> patterns, long[] totals) throws IOException;

  /** Reports each occurrence: by document, then offset, then pattern. */
  boolean locate(List<byte[]> patterns, Predicate<Hit> sink) throws IOException;

  /** Reports the name of each document that holds any of the patterns. */
  boolean documents(List<byte[]> patterns, Predicate<String> sink) throws IOException;

  /** Reports each line that holds any of the patterns, which have no newline. */
  boolean lines(List<byte[]> patterns, Predicate<MatchingLine> sink) throws IOException;
}
