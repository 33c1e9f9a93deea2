package dev.pajar.cli;

import dev.pajar.ProgressListener;
import dev.pajar.Text;
import dev.pajar.internal.store.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The file that {@code -o} names, checked before the work starts.
 *
 * @param real the file that a write would replace, behind any links
 */
record Destination(String name, Path path, Path real) {
  private static final int CHUNK_BYTES = 1 << 20;

  /** {@code content} is such as "an index". */
  static Destination of(Arguments arguments, String content) throws IOException {
    String name = arguments.required(Flag.OUTPUT);
    if (name.equals(Operand.STANDARD)) {
      throw new IllegalArgumentException(content + " cannot go to standard output; give -o a file");
    }
    Path path = SystemText.path(name);
    return new Destination(name, path, AtomicFile.checkTarget(path));
  }

  void refuseAsInput(List<Operand> inputs) {
    if (!Files.exists(path)) {
      return;
    }
    for (Operand input : inputs) {
      if (input.isSameFile(path)) {
        throw new IllegalArgumentException(
            input.name() + ": is both an input and the output; give -o a path outside the input");
      }
    }
  }

  boolean holdsData() throws IOException {
    return Files.exists(path) && Files.size(path) > 0;
  }

  /** A forgotten name, as in {@code -o *.txt}, must not cost the user a file. */
  IllegalArgumentException holdsOtherThan(String content) {
    return new IllegalArgumentException(
        path + ": exists and is not " + content + "; remove it first, or give -o another path");
  }

  /** Replaces the file by some bytes, all at once or not at all. */
  void write(Text bytes, ProgressListener progress) throws IOException {
    long length = bytes.length();
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, length)];
    AtomicFile.write(
        path,
        out -> {
          for (long at = 0; at < length; at += chunk.length) {
            progress.update("writing", at, length);
            int count = (int) Math.min(chunk.length, length - at);
            bytes.read(at, chunk, 0, count);
            out.write(chunk, 0, count);
          }
        });
  }
}
