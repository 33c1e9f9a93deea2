package dev.pajar.cli;

import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.IndexFiles;
import dev.pajar.Text;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.Input;
import dev.pajar.input.InputFormat;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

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
    STANDARD_INPUT,
    UNREADABLE
  }

  /** Returns what an argument names, through any links. */
  static Operand of(String argument, Streams streams) throws IOException {
    if (argument.equals(STANDARD)) {
      return new Operand("(standard input)", streams.inFile(), Kind.STANDARD_INPUT);
    }
    Path path = SystemText.path(argument);
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    String name = SystemNames.documentName(argument);
    if (!Files.isReadable(path)) {
      throw new AccessDeniedException(name);
    }
    Kind kind = attributes.isRegularFile() ? Kind.FILE : Kind.PIPE;
    return new Operand(name, path, attributes.isDirectory() ? Kind.DIRECTORY : kind);
  }

  /** As {@link #of}, but leaves it to the library to report an argument that cannot be read. */
  static Operand orUnreadable(String argument, Streams streams) {
    try {
      return of(argument, streams);
    } catch (IOException e) {
      return new Operand(
          SystemNames.documentName(argument), SystemText.path(argument), Kind.UNREADABLE);
    }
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

  /** Returns an argument that has to be an index file or a collection. */
  static Operand index(String argument, Streams streams) throws IOException {
    if (argument.equals(STANDARD)) {
      throw new IllegalArgumentException(
          "(standard input): an index cannot be read from a stream; give the path of its file");
    }
    Operand index = of(argument, streams);
    if (index.kind == Kind.DIRECTORY && !index.isCollection()) {
      throw new IllegalArgumentException(
          index.name + ": is a directory; give a file that pajar index wrote, or a collection");
    }
    refuseAsOutput(List.of(index), streams);
    return index;
  }

  /** Returns the path of an argument that has to be a collection that can be searched. */
  static Path collection(String argument, Streams streams) throws IOException {
    Path path = of(argument, streams).path;
    DocumentCollection.open(path).close();
    return path;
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

  /** Reads its bytes into an empty builder. Those of a stream last until the reader closes. */
  Text bytes(DocumentReader reader, DocumentIndex.Builder builder, Streams streams)
      throws IOException {
    reader.format(InputFormat.RAW).read(List.of(input(streams)));
    return builder.texts().get(0);
  }

  /** Returns the bytes of its files, or {@code most} if they are more or cannot be told. */
  long size(long most) {
    if (kind != Kind.FILE && kind != Kind.DIRECTORY) {
      return kind == Kind.UNREADABLE ? 0 : most;
    }
    long bytes = 0;
    try (Stream<Path> files = Files.walk(path)) {
      for (Iterator<Path> each = files.iterator(); each.hasNext() && bytes < most; ) {
        bytes += Files.size(each.next());
      }
      return Math.min(bytes, most);
    } catch (IOException | UncheckedIOException unknown) {
      return most;
    }
  }

  boolean isIndex() throws IOException {
    return kind == Kind.FILE && IndexFiles.isIndex(path);
  }

  boolean isCollection() {
    return kind == Kind.DIRECTORY && IndexFiles.isCollection(path);
  }

  boolean isSameFile(Path other) {
    try {
      return Files.isSameFile(path, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
