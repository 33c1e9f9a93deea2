package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Searcher;
import dev.pajar.input.DocumentReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code pajar merge}. */
final class MergeCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "merge",
        "[OPTION]... -o FILE INDEX...",
        "Build one index of the documents of several, from the text that they hold.",
        IndexBuild.FLAGS,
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
      List<Path> files = new ArrayList<>();
      for (String operand : arguments.operands(Integer.MAX_VALUE, "INDEX")) {
        files.addAll(Operand.indexFiles(operand, streams));
      }
      build.refuseToReplaceOtherData();
      // Damaged text would otherwise get new checksums, and might replace its only other copy.
      for (Path file : files) {
        Searcher.verify(file);
      }

      for (Path file : files) {
        try (DocumentIndex index = DocumentIndex.open(file)) {
          reader.read(index, build.options());
        }
      }
      build.write(builder, "");
    }
    return true;
  }
}
