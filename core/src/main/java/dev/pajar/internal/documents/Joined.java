package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.succinct.EliasFano;

/** A text that is made of documents, and tells a provider where they start. */
public interface Joined extends Text {
  /**
   * Returns the start of each document, and then where one more would start. A separator belongs to
   * the document before it.
   */
  EliasFano starts();
}
