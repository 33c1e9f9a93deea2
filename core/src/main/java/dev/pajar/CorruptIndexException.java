package dev.pajar;

import java.io.IOException;

/**
 * A file is not an index, or is damaged. Damage that only a query comes upon is thrown as an {@link
 * java.io.UncheckedIOException} with this as its cause.
 */
public final class CorruptIndexException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates one with a message that names the file, the cause and the way out. */
  public CorruptIndexException(String message) {
    super(message);
  }
}
