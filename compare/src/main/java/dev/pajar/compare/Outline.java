package dev.pajar.compare;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Text;
import java.io.Serializable;
import java.util.BitSet;

/** Where the documents lie in the joined text, and which of them are sequences. */
final class Outline implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[] lengths;
  private final BitSet sequences = new BitSet();

  Outline(DocumentIndex index) {
    lengths = index.documents().stream().mapToLong(Document::length).toArray();
    index.documents().forEach(each -> sequences.set(each.number(), index.isSequence(each)));
  }

  int documents() {
    return lengths.length;
  }

  boolean allSequences() {
    return sequences.cardinality() == lengths.length;
  }

  /** Returns the documents without their names. A build joins them into the same text again. */
  DocumentIndex.Builder split(Text joined) {
    DocumentIndex.Builder documents = DocumentIndex.builder();
    long start = 0;
    for (int i = 0; i < lengths.length; i++) {
      Text text = joined.slice(start, lengths[i]);
      if (sequences.get(i)) {
        documents.addSequence("", text);
      } else {
        documents.add("", text);
      }
      start += lengths[i] + 1;
    }
    return documents;
  }
}
