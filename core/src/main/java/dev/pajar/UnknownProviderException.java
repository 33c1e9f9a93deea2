package dev.pajar;

import java.io.IOException;

/** An index was written by an algorithm that is not on the class path or the module path. */
public final class UnknownProviderException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates one with a message that names the file, the cause and the way out. */
  public UnknownProviderException(String message) {
    super(message);
  }
}
