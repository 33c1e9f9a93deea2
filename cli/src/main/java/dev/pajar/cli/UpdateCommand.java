package dev.pajar.cli;

import dev.pajar.CollectionWriter;
import dev.pajar.IndexFiles;
import dev.pajar.PatternIndex;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code pajar update}. */
final class UpdateCommand implements Command {
  /** Ends each word of the remembered options. No argument holds it. */
  private static final String END = "\0";

  @Override
  public Usage usage() {
    List<Flag> flags =
        new ArrayList<>(List.of(Flag.ALGORITHM, Flag.SET, Flag.THREADS, Flag.MEMORY));
    flags.addAll(InputFlags.ALL);
    return new Usage(
        "update",
        "[OPTION]... COLLECTION [INPUT]...",
        "Create or refresh a collection: new and changed files in, vanished ones out. It remembers its inputs and options.",
        flags,
        List.of(
            "pajar update code.idx --gitignore src docs",
            "pajar update code.idx",
            "pajar update -a hybrid releases.idx releases/"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    Stopwatch stopwatch = new Stopwatch();
    List<String> operands = arguments.operands(Integer.MAX_VALUE, "COLLECTION");
    Path directory = SystemText.path(operands.get(0));
    List<Input> inputs = inputs(operands.subList(1, operands.size()), arguments, streams);
    if (inputs.isEmpty() && !IndexFiles.isCollection(directory)) {
      throw new IllegalArgumentException(
          operands.get(0) + ": is no collection; give the inputs to make one of");
    }
    PatternIndex algorithm = algorithm(arguments);
    // A mistake in the options then shows before a directory is made.
    InputFlags.options(arguments, streams::tellOf);
    try (Progress progress = new Progress(streams);
        CollectionWriter writer =
            CollectionWriter.open(directory, arguments.options().progress(progress))) {
      if (algorithm != null) {
        writer.algorithm(algorithm, arguments.options());
      }
      String description =
          describe(arguments).isEmpty() ? writer.description().orElse("") : describe(arguments);
      Arguments reading = restore(arguments, description);
      LeftOut leftOut = new LeftOut(reading, streams);
      InputOptions options =
          InputFlags.options(reading, leftOut)
              .onError(
                  failure -> {
                    streams.failed().set(true);
                    streams.tell(Failures.describe(failure));
                  });
      CollectionWriter.Changes changes = writer.update(inputs, options, description);
      writer.commit();
      progress.finish();
      streams.tell(
          String.format(
              Locale.ROOT,
              "%s: files: %,d added, %,d read again, %,d removed; %s%s",
              operands.get(0),
              changes.added(),
              changes.replaced(),
              changes.removed(),
              stopwatch,
              leftOut.clause()));
    }
    return true;
  }

  private static @Nullable PatternIndex algorithm(Arguments arguments) {
    if (!arguments.has(Flag.ALGORITHM) && !arguments.has(Flag.SET)) {
      return null;
    }
    PatternIndex algorithm = PatternIndex.named(arguments.required(Flag.ALGORITHM));
    arguments.options().check(algorithm);
    return algorithm;
  }

  private static List<Input> inputs(List<String> names, Arguments arguments, Streams streams)
      throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String name : names) {
      Operand input = Operand.of(name, streams);
      if (input.kind() != Operand.Kind.FILE && input.kind() != Operand.Kind.DIRECTORY) {
        throw new IllegalArgumentException(
            input.name() + ": cannot be read again; give a collection files and directories");
      }
      if (!arguments.raw() && (input.isIndex() || input.isCollection())) {
        throw new IllegalArgumentException(
            input.name() + ": is an index already; give the files, and the collection first");
      }
      inputs.add(input.input(streams));
    }
    return inputs;
  }

  /** Returns the options that say how to read, as pairs of a flag and a value. */
  private static String describe(Arguments arguments) {
    StringBuilder words = new StringBuilder();
    for (Flag flag : InputFlags.ALL) {
      for (String value :
          arguments.has(flag) && flag.label().isEmpty() ? List.of("") : arguments.values(flag)) {
        words.append(flag.names()[0]).append(END).append(value).append(END);
      }
    }
    return words.toString();
  }

  private static Arguments restore(Arguments arguments, String description) {
    Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
    String[] words = description.split(END, -1);
    for (int i = 0; i + 2 < words.length; i += 2) {
      for (Flag flag : InputFlags.ALL) {
        if (flag.names()[0].equals(words[i])) {
          flags.computeIfAbsent(flag, unused -> new ArrayList<>()).add(words[i + 1]);
        }
      }
    }
    Arguments restored = new Arguments(arguments.usage(), List.of(), flags);
    if (!describe(restored).equals(description)) {
      throw new IllegalArgumentException(
          "a program chose how this collection's files are read; update it with that, or give options such as --format auto");
    }
    return restored;
  }
}
