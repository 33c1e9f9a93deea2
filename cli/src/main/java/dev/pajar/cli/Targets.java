package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.IndexFiles;
import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.cli.search.IndexTarget;
import dev.pajar.cli.search.Matching;
import dev.pajar.cli.search.ScanTarget;
import dev.pajar.cli.search.Sources;
import dev.pajar.cli.search.Target;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.Omission;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns TARGET arguments into targets, in order. Neighbours that are plain share one. */
final class Targets {
  private static final String DEFAULT_ALGORITHM = "scan";

  private final Matching matching;
  private final Arguments arguments;
  private final Streams streams;
  private final int threads;
  private final List<Target> targets = new ArrayList<>();
  private final List<Operand> plain = new ArrayList<>();
  private boolean hasIndex;
  private boolean scansIndex;

  private Targets(Matching matching, Arguments arguments, Streams streams) {
    this.matching = matching;
    this.arguments = arguments;
    this.streams = streams;
    int processors = Runtime.getRuntime().availableProcessors();
    threads = (int) arguments.number(Flag.THREADS, 1, Integer.MAX_VALUE, processors);
  }

  /** Checks the options, the patterns and each argument, so that no result precedes a mistake. */
  static List<Target> of(
      List<String> names, Matching matching, Arguments arguments, Streams streams)
      throws IOException {
    if (arguments.has(Flag.SET)) {
      arguments.options(arguments.algorithm(DEFAULT_ALGORITHM));
    }
    if (!matching.suitsAnIndex()) {
      matching.check();
    }
    Targets all = new Targets(matching, arguments, streams);
    for (String name : names) {
      all.add(name);
    }
    all.addPlain();
    all.noteUnusedFlags();
    if (all.scansIndex) {
      streams.tell(
          "an index does not answer -E or --edits, so the text that it holds is scanned; the plain"
              + " files are faster");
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
    scansIndex = !matching.suitsAnIndex();
    for (Path file : files) {
      targets.add(
          scansIndex
              ? scan(Sources.storedIn(file))
              : new IndexTarget(() -> DocumentIndex.open(file), matching, Parallelism.of(threads)));
    }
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
        InputFlags.options(arguments, streams::tellOf).excludeOutput(streams.outFile());
    List<Input> inputs = Operand.inputs(plain, streams);
    plain.clear();
    if (matching.needsIndex()) {
      PatternIndex algorithm = arguments.algorithm(DEFAULT_ALGORITHM);
      Options options = arguments.options(algorithm);
      targets.add(
          new IndexTarget(
              () -> build(inputs, reading, algorithm, options), matching, Parallelism.of(threads)));
    } else {
      matching.check();
      targets.add(scan(PlainSources.of(inputs, reading, ScanTarget.Sizes.of(threads))));
    }
  }

  private Target scan(Sources sources) {
    return new ScanTarget(sources, matching, ScanTarget.Sizes.of(threads), streams.out()::flush);
  }

  private DocumentIndex build(
      List<Input> inputs, InputOptions reading, PatternIndex algorithm, Options options)
      throws IOException {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader
          .options(
              reading.onOmission(
                  (reason, name) -> {
                    if (reason != Omission.NOT_UTF8) {
                      streams.tellOf(reason, name);
                    }
                  }))
          .read(inputs);
      return builder.build(algorithm, options);
    }
  }
}
