package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.text.UpperCase;

/** A text that is made of documents, and tells a provider where they start. */
public interface Joined extends Text {
  /**
   * Returns the start of each document, and then where one more would start. A separator belongs to
   * the document before it.
   */
  EliasFano starts();

  /** Returns whether most of its bytes are those of sequences. */
  default boolean isMostlySequences() {
    return false;
  }

  /** Returns whether a text that a provider is given is one sequence, or mostly sequences. */
  static boolean isMostlySequences(Text text) {
    return text instanceof UpperCase
        || (text instanceof Joined joined && joined.isMostlySequences());
  }
}
