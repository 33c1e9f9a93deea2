package dev.pajar.input.internal;

import dev.pajar.input.internal.Documents.Part;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the documents of one stream, and goes on past the members that fail. */
public final class Parts {
  /** Reads one document. */
  @FunctionalInterface
  public interface Reader {
    void read(Part part) throws IOException;
  }

  private Parts() {}

  /**
   * Gives each document to a reader. A failure of the stream goes to {@code errors}, if there is
   * one. Any other, such as that of a full disk, is thrown.
   */
  public static void forEach(
      Documents documents, @Nullable Consumer<IOException> errors, Reader reader)
      throws IOException {
    while (true) {
      try {
        Part part = documents.next();
        if (part == null) {
          return;
        }
        reader.read(part);
      } catch (IOException e) {
        if (errors == null) {
          throw e;
        }
        if (documents.resumeAfter(e)) {
          errors.accept(e);
        }
      }
    }
  }
}
