package dev.pajar.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;

/** One contender in a row: an operation of pajar or of a peer, which times itself. */
@FunctionalInterface
interface Side extends Closeable {
  /** Runs the operation once, on a file of queries or on a text to index. */
  Reading run(Path input) throws IOException;

  /** Returns the peak resident size up to the last run, if the system tells it. */
  default OptionalLong peakBytes() {
    return OptionalLong.empty();
  }

  @Override
  default void close() throws IOException {}
}
