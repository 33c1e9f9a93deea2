package dev.pajar.cli;

import dev.pajar.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The file that {@code -o} names, checked before the work starts. */
record Destination(String name, Path path, OutputFile file) {

  /** {@code content} is such as "an index". */
  static Destination of(Arguments arguments, String content) throws IOException {
    String name = arguments.required(Flag.OUTPUT);
    if (name.equals(Operand.STANDARD)) {
      throw new IllegalArgumentException(content + " cannot go to standard output; give -o a file");
    }
    Path path = SystemText.path(name);
    return new Destination(name, path, OutputFile.of(path));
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
}
