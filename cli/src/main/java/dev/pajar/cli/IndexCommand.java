package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.InputOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code pajar index}. */
final class IndexCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(IndexBuild.FLAGS);
    flags.addAll(InputFlags.ALL);
    flags.add(Flag.KEEP_GOING);
    return new Usage(
        "index",
        "[OPTION]... -o FILE INPUT...",
        "Index files, directories or standard input, by default with fm, or hybrid if repetitive.",
        flags,
        List.of(
            "pajar index -o headers.pajar /usr/include",
            "pajar index -a fm --set layout=compact -o books.pajar *.txt",
            "pajar index -o genomes.pajar --include '*.fa.gz' genomes/",
            "journalctl | pajar index -o journal.pajar -"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    DocumentIndex.Builder builder = DocumentIndex.builder().memory(arguments.options().memory());
    try (IndexBuild build = new IndexBuild(arguments, streams);
        DocumentReader reader = DocumentReader.beside(builder, build.output().file().realPath())) {
      LeftOut leftOut = new LeftOut(arguments, streams);
      InputOptions options =
          InputFlags.options(arguments, leftOut).excludeOutput(build.output().path());
      reader.options(
          arguments.has(Flag.KEEP_GOING) ? options.onError(e -> report(e, streams)) : options);
      reader.read(Operand.inputs(inputs(arguments, options, build, streams), streams));
      if (streams.failed().get() && builder.texts().isEmpty()) {
        throw new IOException(
            build.output().name() + ": not written, since no document could be read");
      }
      build.write(builder, leftOut.clause());
    }
    return true;
  }

  private static void report(IOException failure, Streams streams) {
    streams.failed().set(true);
    streams.tell(Failures.describe(failure));
  }

  private static List<Operand> inputs(
      Arguments arguments, InputOptions options, IndexBuild build, Streams streams)
      throws IOException {
    boolean raw = arguments.raw();
    List<Operand> inputs = new ArrayList<>();
    List<Operand> indexes = new ArrayList<>();
    for (String operand : arguments.operands(Integer.MAX_VALUE, "INPUT")) {
      Operand input = Operand.orUnreadable(operand, streams);
      if (!raw
          && (input.isCollection()
              || (!options.excludes(input.input(streams)) && isIndex(input)))) {
        indexes.add(input);
      }
      inputs.add(input);
    }
    build.output().refuseAsInput(inputs);
    build.refuseToReplaceOtherData();
    if (!indexes.isEmpty()) {
      throw new IllegalArgumentException(
          indexes.get(0).name()
              + ": is an index already; use pajar merge, or take its bytes with --format raw");
    }
    return inputs;
  }

  /** The reader reports a file that cannot be read. */
  private static boolean isIndex(Operand input) {
    try {
      return input.isIndex();
    } catch (IOException unreadable) {
      return false;
    }
  }
}
