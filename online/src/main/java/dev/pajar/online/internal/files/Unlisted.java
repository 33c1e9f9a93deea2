package dev.pajar.online.internal.files;

import dev.pajar.internal.scan.Scan;
import dev.pajar.internal.scan.Sources;
import java.io.IOException;

/** Stands for a path that could not be listed, so that its failure comes in its turn. */
record Unlisted(IOException failure) implements Sources.WholeInput {
  @Override
  public long size() {
    return 0;
  }

  @Override
  public void feed(Scan<?> scan) throws IOException {
    throw failure;
  }
}
