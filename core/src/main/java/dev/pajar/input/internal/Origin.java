package dev.pajar.input.internal;

import dev.pajar.input.Input;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An input, not yet opened. It has either a path, or a stream that belongs to the caller. */
public record Origin(String name, @Nullable Path path, @Nullable InputStream stream)
    implements Input, Inputs.Entry {
  /** Opens it. Closing the result leaves the caller's stream open. */
  public InputStream open() throws IOException {
    if (path != null) {
      return Files.newInputStream(path);
    }
    return new FilterInputStream(stream) {
      @Override
      public void close() {
        // The caller may go on with it, or give it again.
      }
    };
  }
}
