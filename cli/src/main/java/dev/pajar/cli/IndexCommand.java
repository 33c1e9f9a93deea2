package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.input.DocumentReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code pajar index}. */
final class IndexCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(IndexBuild.FLAGS);
    flags.addAll(InputFlags.ALL);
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
      LeftOut leftOut = new LeftOut(streams);
      reader.options(InputFlags.options(arguments, leftOut).excludeOutput(build.output().path()));
      reader.read(Operand.inputs(inputs(arguments, build, streams), streams));
      build.write(builder, leftOut.clause());
    }
    return true;
  }

  private static List<Operand> inputs(Arguments arguments, IndexBuild build, Streams streams)
      throws IOException {
    boolean raw = arguments.raw();
    List<Operand> inputs = new ArrayList<>();
    List<Operand> indexes = new ArrayList<>();
    for (String operand : arguments.operands(Integer.MAX_VALUE, "INPUT")) {
      Operand input = Operand.of(operand, streams);
      if (!raw && (input.isIndex() || input.isCollection())) {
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
}
