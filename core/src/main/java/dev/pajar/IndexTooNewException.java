package dev.pajar;

import java.io.IOException;

/** An index was written by a later release of pajar, or of its provider. */
public final class IndexTooNewException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates one with a message that names the file, the cause and the way out. */
  public IndexTooNewException(String message) {
    super(message);
  }
}
