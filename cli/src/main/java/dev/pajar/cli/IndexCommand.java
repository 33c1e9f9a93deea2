package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code pajar index}. */
final class IndexCommand implements Command {
  private static final double NANOS_PER_SECOND = 1e9;

  @Override
  public Usage usage() {
    return new Usage(
        "index",
        "[OPTION]... -o FILE INPUT...",
        "Index files, directories or standard input, by default with fm, or hybrid if repetitive.",
        List.of(
            Flag.OUTPUT,
            Flag.ALGORITHM,
            Flag.SET,
            Flag.FORMAT,
            Flag.THREADS,
            Flag.MEMORY,
            Flag.JSON),
        List.of(
            "pajar index -o headers.pajar /usr/include",
            "pajar index -a fm --set layout=compact -o books.pajar *.txt",
            "journalctl | pajar index -o journal.pajar -"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    long started = System.nanoTime();
    String name = arguments.required(Flag.OUTPUT);
    if (name.equals(Input.STANDARD)) {
      throw new IllegalArgumentException("an index cannot go to standard output; give -o a file");
    }
    Candidates candidates = Candidates.of(arguments);
    Path output = SystemText.path(name);
    Path realOutput = AtomicFile.checkTarget(output);
    List<Input> inputs = inputs(arguments, output, streams);
    try (Progress progress = new Progress(streams);
        Spool spool = new Spool(realOutput)) {
      DocumentIndex.Builder builder = DocumentIndex.builder();
      List<Text> texts = new ArrayList<>();
      for (Input input : inputs) {
        boolean isFile = input.kind() == Input.Kind.FILE;
        Text text = isFile ? Text.map(input.path()) : spool.copy(input, streams);
        builder.add(input.name(), text);
        texts.add(text);
      }
      Options options = arguments.options().progress(progress);
      Candidates.Choice choice = candidates.choose(texts, options);
      try (DocumentIndex index = builder.build(choice.algorithm(), options)) {
        progress.update("writing", 0, 1);
        index.save(output);
        progress.finish();
        if (!arguments.has(Flag.ALGORITHM)) {
          streams.tell("chose " + index.algorithm() + ": " + choice.reason() + "; -a overrides");
        }
        streams.tell(summary(name, index, (System.nanoTime() - started) / NANOS_PER_SECOND));
        if (arguments.has(Flag.JSON)) {
          InfoCommand.printJson(index, streams.out());
        }
      }
    }
    return true;
  }

  private static List<Input> inputs(Arguments arguments, Path output, Streams streams)
      throws IOException {
    boolean raw = arguments.raw();
    List<Input> inputs = new ArrayList<>();
    List<Input> indexes = new ArrayList<>();
    for (String operand : arguments.operands(Integer.MAX_VALUE, "INPUT")) {
      Input input = Input.of(operand, streams);
      if (!raw && input.isIndex()) {
        indexes.add(input);
      }
      Walk.expand(input, inputs, streams);
    }
    if (Files.exists(output)) {
      for (Input input : inputs) {
        if (input.isSameFile(output)) {
          throw new IllegalArgumentException(
              input.name() + ": is both an input and the output; give -o a path outside the input");
        }
      }
    }
    // A forgotten name, as in "-o *.txt", must not cost the user a file.
    if (Files.exists(output) && Files.size(output) > 0 && !Input.startsAsIndex(output)) {
      throw new IllegalArgumentException(
          output + ": exists and is not an index; remove it first, or give -o another path");
    }
    if (!indexes.isEmpty()) {
      throw new IllegalArgumentException(
          indexes.get(0).name()
              + ": is an index already; leave it out, or take its bytes with --format raw");
    }
    return inputs;
  }

  private static String summary(String name, DocumentIndex index, double seconds) {
    int documents = index.documents().size();
    return String.format(
        Locale.ROOT,
        "%s: %s index of %,d %s and %,d bytes of text, in %s; %.1f s",
        name,
        index.algorithm(),
        documents,
        documents == 1 ? "document" : "documents",
        index.length(),
        InfoCommand.size(index.size().bytes(), index.length()),
        seconds);
  }
}
