package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.IndexFiles;
import dev.pajar.Options;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** What the commands that write an index share: the output, the choice of algorithm, the report. */
final class IndexBuild implements AutoCloseable {
  static final List<Flag> FLAGS =
      List.of(Flag.OUTPUT, Flag.ALGORITHM, Flag.SET, Flag.THREADS, Flag.MEMORY, Flag.JSON);

  private static final String CONTENT = "an index";

  private final Stopwatch stopwatch = new Stopwatch();
  private final Arguments arguments;
  private final Streams streams;
  private final Destination output;
  private final Candidates candidates;
  private final Progress progress;

  /** Checks the options, so that a mistake shows before input is read. */
  IndexBuild(Arguments arguments, Streams streams) throws IOException {
    this.arguments = arguments;
    this.streams = streams;
    output = Destination.of(arguments, CONTENT);
    candidates = Candidates.of(arguments);
    progress = new Progress(streams);
  }

  Destination output() {
    return output;
  }

  void refuseToReplaceOtherData() throws IOException {
    if (output.holdsData() && !IndexFiles.isIndex(output.path())) {
      throw output.holdsOtherThan(CONTENT);
    }
  }

  Options options() {
    return arguments.options().progress(progress);
  }

  /** Builds and saves the index of a builder, and ends the summary with a remark. */
  void write(DocumentIndex.Builder builder, String remark) throws IOException {
    Candidates.Choice choice = candidates.choose(builder.texts(), options());
    try (DocumentIndex index = builder.build(choice.algorithm(), options())) {
      progress.update("writing", 0, 1);
      index.save(output.path());
      progress.finish();
      if (!arguments.has(Flag.ALGORITHM)) {
        streams.tell("chose " + index.algorithm() + ": " + choice.reason() + "; -a overrides");
      }
      streams.tell(summary(index) + remark);
      if (arguments.has(Flag.JSON)) {
        InfoCommand.printJson(index, streams.out());
      }
    }
  }

  @Override
  public void close() {
    progress.close();
  }

  private String summary(DocumentIndex index) {
    return String.format(
        Locale.ROOT,
        "%s: %s and %s of text, indexed by %s in %s; %s",
        output.name(),
        quantity(index.documents().size(), "document"),
        quantity(index.length(), "byte"),
        index.algorithm(),
        InfoCommand.size(index.size().bytes(), index.length()),
        stopwatch);
  }

  private static String quantity(long count, String unit) {
    return String.format(Locale.ROOT, "%,d %s%s", count, unit, count == 1 ? "" : "s");
  }
}
