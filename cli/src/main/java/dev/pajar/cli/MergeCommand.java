package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.InputOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code pajar merge}. */
final class MergeCommand implements Command {
  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>(IndexBuild.FLAGS);
    flags.addAll(InputFlags.GLOBS);
    return new Usage(
        "merge",
        "[OPTION]... -o FILE INDEX...",
        "Build one index of the documents of several, from the text that they hold.",
        flags,
        List.of(
            "pajar merge -o year.pajar january.pajar february.pajar",
            "pajar merge -o all.pajar all.pajar new.pajar",
            "pajar merge -a hybrid -o small.pajar large.pajar"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    DocumentIndex.Builder builder = DocumentIndex.builder().memory(arguments.options().memory());
    try (IndexBuild build = new IndexBuild(arguments, streams);
        DocumentReader reader = DocumentReader.beside(builder, build.output().file().realPath())) {
      LeftOut leftOut = new LeftOut(arguments, streams);
      InputOptions options = InputFlags.options(arguments, leftOut);
      reader.options(options);
      List<String> names = arguments.operands(Integer.MAX_VALUE, "INDEX");
      List<Operand> operands = new ArrayList<>();
      for (String name : names) {
        operands.add(Operand.index(name, streams));
      }
      build.refuseToReplaceOtherData();
      for (Operand operand : operands) {
        // Damaged text would otherwise get new checksums, and might replace its only other copy.
        try (OpenIndex open = OpenIndex.verified(operand)) {
          InputFlags.checkSequences(operand.name(), open.documents(), arguments, streams);
          reader.read(open.documents(), build.options());
        }
      }
      build.write(builder, leftOut.clause());
    }
    return true;
  }
}
