package dev.pajar.fmindex.internal;

import dev.pajar.spi.Sections;

/** Encodes the nodes of each tree, the trees on any threads, and then joins them in order. */
interface DigitsBuilder {
  /** Encodes the nodes of one tree. */
  interface TreeEncoder {
    /** Adds a node, given a digit in each byte, and returns its position within the tree. */
    int append(byte[] digits, int length);

    /** Ends the tree, and returns how many positions it takes. */
    int finish();
  }

  TreeEncoder encoder(int tree);

  /** Writes all the trees, end to end, and returns them ready for queries. */
  Digits writeTo(Sections.Builder out);
}
