package dev.pajar.input;

import dev.pajar.input.internal.Origin;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Something to read documents from: a file, a directory, a pipe, a device or a stream. Nothing is
 * looked up or opened until it is read.
 */
public sealed interface Input permits Origin {
  /** Returns what a path leads to, through any links. Its documents are named by the path. */
  static Input of(Path path) {
    return of(path.toString(), path);
  }

  /**
   * Returns what a path leads to, under another name. The name stands for the path in the names of
   * documents, and for the globs.
   */
  static Input of(String name, Path path) {
    return new Origin(Objects.requireNonNull(name), Objects.requireNonNull(path), null);
  }

  /** Returns a stream, as a file of this name. It can be read once, and is not closed. */
  static Input of(String name, InputStream in) {
    return new Origin(Objects.requireNonNull(name), null, Objects.requireNonNull(in));
  }

  /** Returns the name from which those of its documents are made. */
  String name();
}
