package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
import dev.pajar.IndexFiles;
import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import dev.pajar.online.FileScan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns TARGET arguments into targets, in order. Neighbours that are plain share one. */
final class Targets {
  /** Documents that are open only for their one question, so that there may be any number. */
  @FunctionalInterface
  interface Target {
    /** Returns what the question does: whether to go on. */
    boolean open(Predicate<Haystack> question) throws IOException;
  }

  /** Maps an index, or builds one. */
  @FunctionalInterface
  private interface Opener {
    DocumentIndex open() throws IOException;
  }

  private static final String DEFAULT_ALGORITHM = "scan";
  private static final int MAX_THREADS = 1024;

  private final Query query;
  private final Omission.Listener omissions;
  private final Arguments arguments;
  private final Streams streams;
  private final @Nullable PatternIndex algorithm;
  private final Parallelism parallelism;
  private final List<Target> targets = new ArrayList<>();
  private final List<Operand> plain = new ArrayList<>();
  private boolean hasIndex;

  private Targets(Query query, Omission.Listener omissions, Arguments arguments, Streams streams) {
    this.query = query;
    this.omissions = omissions;
    this.arguments = arguments;
    this.streams = streams;
    algorithm = arguments.has(Flag.ALGORITHM) ? arguments.algorithm(DEFAULT_ALGORITHM) : null;
    int processors = Runtime.getRuntime().availableProcessors();
    long threads = arguments.number(Flag.THREADS, 1, Integer.MAX_VALUE, processors);
    parallelism = Parallelism.of((int) Math.min(MAX_THREADS, threads));
  }

  /** Checks the options, the patterns and each argument, so that no result precedes a mistake. */
  static List<Target> of(
      List<String> names,
      Query query,
      Omission.Listener omissions,
      Arguments arguments,
      Streams streams)
      throws IOException {
    if (arguments.has(Flag.SET)) {
      arguments.options(arguments.algorithm(DEFAULT_ALGORITHM));
    }
    Targets all = new Targets(query, omissions, arguments, streams);
    if (all.algorithm != null && MatchFlags.hasExpressionOrEdits(arguments)) {
      // These are scanned for in any target, so another algorithm would be of no use.
      all.check(FileScan.defaults().algorithm(all.algorithm));
    }
    for (String name : names) {
      all.add(name);
    }
    all.addPlain();
    all.noteUnusedFlags();
    boolean scansIndex =
        arguments.has(Flag.WORDS) || arguments.has(Flag.LINES) || arguments.has(Flag.INVERT);
    if (all.hasIndex && (scansIndex || MatchFlags.hasExpressionOrEdits(arguments))) {
      streams.tell(
          "an index does not answer "
              + (scansIndex ? "-w, -x or -v" : "-E or --edits")
              + ", so the text that it holds is scanned; the plain files are faster");
    }
    return all.targets;
  }

  private void add(String name) throws IOException {
    boolean raw = arguments.raw();
    Operand input = Operand.of(name, streams);
    if (!raw && input.isIndex()) {
      Operand.refuseAsOutput(List.of(input), streams);
      addIndexes(List.of(input.path()));
    } else if (!raw && input.isCollection()) {
      addIndexes(IndexFiles.shards(input.path()));
    } else if (!raw && input.kind() == Operand.Kind.FILE && name.endsWith(Operand.INDEX_SUFFIX)) {
      throw new IllegalArgumentException(
          name
              + ": not a pajar index, or its first bytes are damaged; index again, or scan it"
              + " with --format raw");
    } else {
      Operand.refuseAsOutput(List.of(input), streams);
      plain.add(input);
    }
  }

  private void addIndexes(List<Path> files) throws IOException {
    addPlain();
    hasIndex = true;
    for (Path file : files) {
      addIndex(() -> DocumentIndex.open(file));
    }
  }

  private void addIndex(Opener opener) {
    targets.add(
        question -> {
          try (DocumentIndex index = opener.open()) {
            return question.test(index.withParallelism(parallelism));
          }
        });
  }

  /** Checks the options for plain input even if there is none, and says that an index has none. */
  private void noteUnusedFlags() {
    for (Flag flag : InputFlags.ALL) {
      boolean decodesPatterns = flag == Flag.ENCODING && arguments.has(Flag.PATTERN_FILE);
      if (hasIndex && arguments.has(flag) && !decodesPatterns) {
        InputFlags.options(arguments, streams::tellOf);
        streams.tell(
            flag.names()[0] + " applies only to plain input; an index is searched as built");
        return;
      }
    }
  }

  /** Moves the inputs that have gathered into a target. */
  private void addPlain() throws IOException {
    if (plain.isEmpty()) {
      return;
    }
    InputOptions reading =
        InputFlags.options(arguments, omissions).excludeOutput(streams.outFile());
    List<Input> inputs = Operand.inputs(plain, streams);
    plain.clear();
    if (algorithm != null && !FileScan.supports(algorithm)) {
      Options options = arguments.options(algorithm);
      InputOptions quiet =
          reading.onOmission(
              (reason, name) -> {
                if (reason != Omission.NOT_UTF8) {
                  omissions.omitted(reason, name);
                }
              });
      addIndex(() -> build(inputs, quiet, algorithm, options));
      return;
    }
    FileScan usual =
        FileScan.defaults().options(reading).parallelism(parallelism).onFlush(streams.out()::flush);
    FileScan scan = algorithm == null ? usual : usual.algorithm(algorithm);
    if (!targets.isEmpty()) {
      // A scan may refuse patterns that the index before it takes.
      check(scan);
    }
    targets.add(question -> question.test(scan.over(inputs)));
  }

  /** Throws if a scan would refuse the query. */
  private void check(FileScan scan) {
    scan.over(List.of()).count(query);
  }

  private static DocumentIndex build(
      List<Input> inputs, InputOptions reading, PatternIndex algorithm, Options options)
      throws IOException {
    DocumentIndex.Builder builder = DocumentIndex.builder().memory(options.memory());
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.options(reading).read(inputs);
      return builder.build(algorithm, options);
    }
  }
}
