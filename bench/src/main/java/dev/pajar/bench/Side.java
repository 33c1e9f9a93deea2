package dev.pajar.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** One contender in a row: an operation of pajar or of a peer, which times itself. */
@FunctionalInterface
interface Side extends Closeable {
  /** Runs the operation once, on a file of queries or on a text to index. */
  Reading run(Path input) throws IOException;

  @Override
  default void close() throws IOException {}
}
