package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.Searcher;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.InputOptions;
import java.io.IOException;
import java.nio.file.Path;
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
      List<List<Path>> files = new ArrayList<>();
      for (String name : names) {
        files.add(Operand.indexFiles(name, streams));
      }
      build.refuseToReplaceOtherData();
      // Damaged text would otherwise get new checksums, and might replace its only other copy.
      for (List<Path> shards : files) {
        for (Path file : shards) {
          Searcher.verify(file);
        }
      }
      for (int i = 0; i < names.size(); i++) {
        try (OpenIndexes open = new OpenIndexes(files.get(i), Parallelism.of(1))) {
          InputFlags.checkSequences(names.get(i), open.all(), arguments, streams);
          reader.read(open.all(), build.options());
        }
      }
      build.write(builder, leftOut.clause());
    }
    return true;
  }
}
