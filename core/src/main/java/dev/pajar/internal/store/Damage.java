package dev.pajar.internal.store;

import dev.pajar.CorruptIndexException;
import dev.pajar.InsufficientMemoryException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Turns what goes wrong in reading an index into the one exception that callers expect. */
public final class Damage {
  static final String CHANGED = "it was truncated or overwritten while it was open";

  private Damage() {}

  /** Fails unless something that holds in every whole index holds in this one. */
  public static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  static CorruptIndexException of(Path file, String what) {
    return new CorruptIndexException(
        file + ": damaged index: " + what + "; restore it from a copy, or index again");
  }

  static CorruptIndexException of(Path file, Throwable failure) {
    String message =
        failure instanceof IllegalStateException
            ? failure.getMessage()
            : failure instanceof InternalError ? CHANGED : null;
    CorruptIndexException damage =
        of(file, message == null ? "a stored value is out of range" : message);
    damage.initCause(failure);
    return damage;
  }

  static RuntimeException unchecked(Path file, Throwable failure) {
    if (failure instanceof CancellationException
        || failure instanceof InsufficientMemoryException
        || failure instanceof UncheckedIOException) {
      return (RuntimeException) failure;
    }
    CorruptIndexException damage = of(file, failure);
    return new UncheckedIOException(damage.getMessage(), damage);
  }
}
