package dev.pajar.cli;

import dev.pajar.formats.Formats;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.PatternFile;
import dev.pajar.input.PatternReader;
import dev.pajar.input.SystemNames;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads the patterns of a command line, from wherever it gives them, all at once or in batches. */
final class PatternSource implements Closeable {
  private final Arguments arguments;
  private final Streams streams;
  private final boolean byLine;

  /** Whether the empty pattern and a list of none mean what they do to grep. */
  private final boolean takesEmpty;

  private final Queue<Operand> files = new ArrayDeque<>();
  private @Nullable PatternReader reader;
  private boolean fileHasPattern;

  /** With {@code byLine}, a newline in an argument separates two patterns, as it does for grep. */
  PatternSource(Arguments arguments, Streams streams, boolean byLine) throws IOException {
    if (arguments.has(Flag.HEX) && arguments.has(Flag.REGEX)) {
      throw new IllegalArgumentException("--hex does not combine with -E; leave one out");
    }
    this.arguments = arguments;
    this.streams = streams;
    this.byLine = byLine;
    takesEmpty =
        byLine
            && !arguments.has(Flag.HEX)
            && (MatchFlags.isDelimited(arguments) || arguments.has(Flag.INVERT));
    List<String> targets = targets();
    for (String name : arguments.values(Flag.PATTERN_FILE)) {
      if (name.equals(Operand.STANDARD) && targets.contains(name)) {
        throw new IllegalArgumentException(
            "standard input cannot hold both the patterns and the text; put one in a file");
      }
      Operand file = Operand.of(name, streams);
      if (file.kind() == Operand.Kind.DIRECTORY) {
        throw new IllegalArgumentException(file.name() + ": is a directory; give -f a file");
      }
      files.add(file);
    }
  }

  static Patterns readAll(Arguments arguments, Streams streams) throws IOException {
    try (PatternSource source = new PatternSource(arguments, streams, /* byLine= */ false)) {
      return source.first(Long.MAX_VALUE);
    }
  }

  /** Returns the operands that are not the pattern. */
  List<String> targets() {
    if (fromFlags()) {
      return arguments.operands();
    }
    List<String> operands = arguments.operands(Integer.MAX_VALUE, "PATTERN");
    return operands.subList(1, operands.size());
  }

  /** Returns about so many bytes of patterns, or all of them if they depend on one another. */
  Patterns first(long weight) throws IOException {
    Patterns batch = new Patterns(arguments, 0);
    if (!fromFlags()) {
      add(arguments.operands().get(0), batch);
    }
    arguments.values(Flag.PATTERN).forEach(argument -> add(argument, batch));
    fill(batch, areIndependent() ? weight : Long.MAX_VALUE);
    for (Flag flag : List.of(Flag.OR, Flag.AND, Flag.NOT)) {
      arguments.values(flag).forEach(argument -> add(argument, batch));
    }
    return batch;
  }

  boolean hasNext() {
    return !files.isEmpty();
  }

  /** Returns the batch after another. The last may be empty. */
  Patterns next(Patterns last, long weight) throws IOException {
    Patterns batch = new Patterns(arguments, last.earlier() + last.given());
    fill(batch, weight);
    return batch;
  }

  /**
   * Adds patterns from the files to the latest batch, until it has about some weight. Returns
   * whether it read any more.
   */
  boolean fill(Patterns batch, long weight) throws IOException {
    boolean reads = hasNext() && batch.weight() < weight;
    while (hasNext() && batch.weight() < weight) {
      PatternReader open = reader == null ? open(files.element()) : reader;
      reader = open;
      PatternFile some = open.next(weight - batch.weight());
      int before = batch.bytes().size();
      batch.addAll(some);
      fileHasPattern |= batch.bytes().size() > before;
      if (takesEmpty && some.hasEmptyLine()) {
        batch.add(new byte[0]);
      }
      if (!open.hasNext()) {
        endFile();
      }
      some.warnings().forEach(streams::tell);
    }
    return reads;
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }

  /** Returns whether each pattern has its own results, under its own number in any message. */
  private boolean areIndependent() {
    for (Flag flag : List.of(Flag.OR, Flag.AND, Flag.NOT, Flag.SMART_CASE, Flag.REGEX)) {
      if (arguments.has(flag)) {
        return false;
      }
    }
    return !byLine;
  }

  private boolean fromFlags() {
    return arguments.has(Flag.PATTERN_FILE) || arguments.has(Flag.PATTERN);
  }

  private PatternReader open(Operand file) throws IOException {
    Input input = file.input(streams);
    InputOptions options = Formats.all().encoding(InputFlags.encoding(arguments));
    return arguments.has(Flag.HEX)
        ? PatternReader.openHex(input, options)
        : PatternReader.open(input, options);
  }

  private void endFile() throws IOException {
    close();
    String name = files.remove().name();
    if (!fileHasPattern && !takesEmpty) {
      throw new IOException(name + ": holds no pattern; give one a line");
    }
    fileHasPattern = false;
  }

  private void add(String argument, Patterns batch) {
    for (String text : byLine ? argument.split("\n", -1) : new String[] {argument}) {
      byte[] pattern =
          arguments.has(Flag.HEX) ? PatternFile.parseHex(text) : SystemNames.encode(text);
      if (pattern.length == 0 && !takesEmpty) {
        String what = text.equals(argument) ? "the pattern" : "a line of the pattern";
        throw new IllegalArgumentException(what + " is empty; give at least one byte");
      }
      batch.add(pattern);
    }
  }
}
