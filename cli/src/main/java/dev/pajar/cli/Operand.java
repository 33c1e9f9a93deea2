package dev.pajar.cli;

import dev.pajar.input.Input;
import dev.pajar.internal.store.IndexFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/**
 * What an argument names, not yet opened.
 *
 * @param name the path as reached from the arguments, which names the document
 */
record Operand(String name, Path path, Kind kind) {
  /** The argument that stands for standard input. */
  static final String STANDARD = "-";

  static final String INDEX_SUFFIX = ".pajar";

  enum Kind {
    FILE,
    DIRECTORY,
    /** A named pipe or a device, which can be read only once. */
    PIPE,
    STANDARD_INPUT
  }

  /** Returns what an argument names, through any links. */
  static Operand of(String argument, Streams streams) throws IOException {
    if (argument.equals(STANDARD)) {
      return new Operand("(standard input)", streams.inFile(), Kind.STANDARD_INPUT);
    }
    Path path = SystemText.path(argument);
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    String name = SystemText.documentName(argument);
    if (!Files.isReadable(path)) {
      throw new AccessDeniedException(name);
    }
    Kind kind = attributes.isRegularFile() ? Kind.FILE : Kind.PIPE;
    return new Operand(name, path, attributes.isDirectory() ? Kind.DIRECTORY : kind);
  }

  /** Returns operands as the library takes them. */
  static List<Input> inputs(List<Operand> operands, Streams streams) {
    List<Input> inputs = new ArrayList<>();
    for (Operand operand : operands) {
      inputs.add(operand.input(streams));
    }
    return inputs;
  }

  /** Returns the input of a command whose one operand is a file or a stream. */
  static Operand onlyFile(Arguments arguments, Streams streams) throws IOException {
    Operand input = of(arguments.operands(1, "FILE").get(0), streams);
    if (input.kind == Kind.DIRECTORY) {
      throw new IllegalArgumentException(input.name + ": is a directory; give one file");
    }
    refuseAsOutput(List.of(input), streams);
    return input;
  }

  /** Returns the path of an argument that has to be an index file. */
  static Path indexPath(String argument, Streams streams) throws IOException {
    if (argument.equals(STANDARD)) {
      throw new IllegalArgumentException(
          "(standard input): an index cannot be read from a stream; give the path of its file");
    }
    Operand index = of(argument, streams);
    if (index.kind == Kind.DIRECTORY) {
      throw new IllegalArgumentException(
          index.name
              + (ShardDirectory.is(index)
                  ? ": is a directory of shards; give one of its files, or join them with pajar merge"
                  : ": is a directory; give a file that pajar index wrote"));
    }
    refuseAsOutput(List.of(index), streams);
    return index.path;
  }

  /** Results written to an index would damage it, and in plain input be found again without end. */
  static void refuseAsOutput(List<Operand> inputs, Streams streams) {
    if (!Files.isRegularFile(streams.outFile())) {
      return;
    }
    for (Operand input : inputs) {
      if (input.isSameFile(streams.outFile())) {
        throw new IllegalArgumentException(
            input.name + ": is both an input and the output; redirect the output elsewhere");
      }
    }
  }

  Input input(Streams streams) {
    return kind == Kind.STANDARD_INPUT ? Input.of(name, streams.in()) : Input.of(name, path);
  }

  boolean isIndex() throws IOException {
    return kind == Kind.FILE && startsAsIndex(path);
  }

  static boolean startsAsIndex(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return IndexFile.hasMagic(in.readNBytes(IndexFile.MAGIC_BYTES));
    }
  }

  boolean isSameFile(Path other) {
    try {
      return Files.isSameFile(path, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  InputStream open(Streams streams) throws IOException {
    if (kind != Kind.STANDARD_INPUT) {
      return Files.newInputStream(path);
    }
    return new FilterInputStream(streams.in()) {
      @Override
      public void close() {
        // Standard input belongs to the process, and may be named again.
      }
    };
  }

  /** Fills a buffer from {@code offset}, unless the stream ends first, and returns the count. */
  int read(InputStream in, byte[] into, int offset) throws IOException {
    try {
      return in.readNBytes(into, offset, into.length - offset);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  FileSystemException unreadable(IOException cause) {
    return new FileSystemException(name, null, cause.getMessage() + "; check it, or leave it out");
  }
}
