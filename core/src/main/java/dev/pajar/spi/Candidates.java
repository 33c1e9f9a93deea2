package dev.pajar.spi;

import java.util.Iterator;

/**
 * A filter that rules out blocks of the text, as an inverted index of grams does. Any number of
 * threads may use it at once.
 */
@FunctionalInterface
public interface Candidates {
  /** The bytes of the text from one position up to another, which is greater. */
  record Block(long from, long to) {}

  /**
   * Returns the blocks that may hold some literals, in text order and with no overlap. Every
   * stretch of the text that has no newline, is not empty, and holds the literals must overlap one
   * of the blocks. A block that holds nothing costs only time.
   */
  Iterator<Block> blocks(Literals literals);
}
