package dev.pajar.cli;

import dev.pajar.Text;
import dev.pajar.input.internal.SpoolFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Keeps streams on disk, for work that reads them more than once. For a build the file lies beside
 * the output, since the temporary directory is often memory.
 */
final class Spool extends SpoolFile {
  private static final int CHUNK_BYTES = 1 << 18;

  Spool(Path output) {
    super(output);
  }

  /** Returns the bytes of an input: a file as it lies, and a copy of anything else. */
  Text text(Operand input, Streams streams) throws IOException {
    if (input.kind() == Operand.Kind.FILE) {
      return Text.map(input.path());
    }
    long start = length();
    byte[] chunk = new byte[CHUNK_BYTES];
    try (InputStream in = input.open(streams)) {
      int count;
      do {
        count = input.read(in, chunk, 0);
        append(chunk, 0, count);
      } while (count == chunk.length);
    }
    return textFrom(start);
  }
}
