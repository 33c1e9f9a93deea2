package dev.pajar;

import java.util.Objects;

/**
 * The bytes of a document from {@code from} to just before {@code to}.
 *
 * @param isReverse whether their reverse complement is meant
 */
public record Region(Document document, long from, long to, boolean isReverse) {
  /**
   * Checks the bounds.
   *
   * @throws IndexOutOfBoundsException if the bytes are not all in the document
   */
  public Region {
    Objects.checkFromToIndex(from, to, document.length());
  }
}
