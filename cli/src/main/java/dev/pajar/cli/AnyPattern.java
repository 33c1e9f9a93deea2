package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import java.util.BitSet;
import java.util.List;

/** Joins an index's answers for several patterns into one. */
final class AnyPattern {
  private AnyPattern() {}

  /** Returns the numbers of the documents that hold any of the patterns. */
  static BitSet documents(DocumentIndex index, List<byte[]> patterns) {
    BitSet numbers = new BitSet();
    for (byte[] pattern : patterns) {
      for (Document document : index.documents(pattern)) {
        numbers.set(document.number());
      }
    }
    return numbers;
  }
}
