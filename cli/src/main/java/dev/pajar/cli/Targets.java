package dev.pajar.cli;

import dev.pajar.CorruptIndexException;
import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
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
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns TARGET arguments into targets, in order. Neighbours that are plain share one. */
final class Targets {
  /** Documents that are open only for their one question, so that there may be any number. */
  @FunctionalInterface
  interface Target {
    /** Returns what the question does: whether to go on. */
    boolean open(Query query, BiPredicate<Haystack, Query> question) throws IOException;
  }

  /** Maps an index, or builds one. */
  @FunctionalInterface
  private interface Opener {
    DocumentIndex open() throws IOException;
  }

  private static final String DEFAULT_ALGORITHM = "scan";
  private static final int MAX_THREADS = 1024;

  private final Query query;
  private final SequenceWatch watch;
  private final Consumer<IOException> errors;
  private final Arguments arguments;
  private final Streams streams;
  private final @Nullable PatternIndex algorithm;
  private final Parallelism parallelism;
  private final List<Target> targets = new ArrayList<>();
  private final List<Operand> plain = new ArrayList<>();
  private boolean hasIndex;
  private @Nullable InputOptions reading;

  private Targets(
      Query query,
      SequenceWatch watch,
      Consumer<IOException> errors,
      Arguments arguments,
      Streams streams) {
    this.query = query;
    this.watch = watch;
    this.errors = errors;
    this.arguments = arguments;
    this.streams = streams;
    algorithm = arguments.has(Flag.ALGORITHM) ? arguments.algorithm(DEFAULT_ALGORITHM) : null;
    int processors = Runtime.getRuntime().availableProcessors();
    long threads = arguments.number(Flag.THREADS, 1, Integer.MAX_VALUE, processors);
    parallelism = Parallelism.of((int) Math.min(MAX_THREADS, threads));
  }

  /**
   * Checks the options and the patterns, so that no result precedes a mistake. What cannot be read
   * goes to {@code errors} in its turn.
   */
  static List<Target> of(
      List<String> names,
      Query query,
      SequenceWatch watch,
      Consumer<IOException> errors,
      Arguments arguments,
      Streams streams)
      throws IOException {
    if (arguments.has(Flag.SET)) {
      arguments.options(arguments.algorithm(DEFAULT_ALGORITHM));
    }
    Targets all = new Targets(query, watch, errors, arguments, streams);
    if (all.algorithm != null && MatchFlags.hasExpressionOrEdits(arguments)) {
      // These are scanned for in any target, so another algorithm would be of no use.
      all.check(FileScan.defaults().algorithm(all.algorithm));
    }
    for (String name : names) {
      all.add(Operand.orUnreadable(name, streams));
    }
    if (names.isEmpty()) {
      all.add(implied(arguments, streams));
    }
    all.addPlain();
    all.noteUnusedFlags();
    return all.targets;
  }

  /** Returns a piped standard input, or else the current directory, which adds nothing to names. */
  private static Operand implied(Arguments arguments, Streams streams) throws IOException {
    return streams.hasPipedInput()
            && !arguments.values(Flag.PATTERN_FILE).contains(Operand.STANDARD)
        ? Operand.of(Operand.STANDARD, streams)
        : new Operand("", Path.of(""), Operand.Kind.DIRECTORY);
  }

  private void add(Operand input) {
    boolean isFile = input.kind() == Operand.Kind.FILE;
    if (isFile && arguments.has(Flag.EXCLUDE) && reading().excludes(input.input(streams))) {
      if (input.name().endsWith(Operand.INDEX_SUFFIX)) {
        // The glob may have been meant for its documents.
        streams.tell(Omission.GLOB.describe(input.name()));
      }
      return;
    }
    Operand.refuseAsOutput(List.of(input), streams);
    boolean raw = arguments.raw();
    try {
      if (!raw && (input.isIndex() || input.isCollection())) {
        addIndexed(input);

      } else if (!raw && isFile && input.name().endsWith(Operand.INDEX_SUFFIX)) {
        addFailure(
            new IOException(
                input.name()
                    + ": not a pajar index, or its first bytes are damaged; index again, or scan it"
                    + " with --format raw"));
      } else {
        watch.expect(input);
        plain.add(input);
      }
    } catch (IOException e) {
      addFailure(e);
    }
  }

  private void addFailure(IOException failure) {
    addPlain();
    targets.add(
        (asked, question) -> {
          errors.accept(failure);
          return true;
        });
  }

  private void addIndexed(Operand input) {
    addPlain();
    hasIndex = true;
    addTarget(
        (asked, question) -> {
          try (OpenIndex open = OpenIndex.of(input, parallelism)) {
            if (!InputFlags.hasGlobs(arguments)) {
              return question.test(open.documents(), asked);
            }
            InputFlags.checkSequences(input.name(), open.documents(), arguments, streams);
            return question.test(
                open.documents(), asked.where(reading().selection(open.documents())));
          }
        });
  }

  private void addIndex(Opener opener) {
    addTarget(
        (asked, question) -> {
          try (DocumentIndex index = opener.open()) {
            return question.test(index.withParallelism(parallelism), asked);
          }
        });
  }

  /** Adds a target whose failure to open, or whose damage, does not end the search. */
  private void addTarget(Target target) {
    targets.add(
        (asked, question) -> {
          try {
            return target.open(asked, question);
          } catch (IOException e) {
            errors.accept(e);
          } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CorruptIndexException damage)) {
              throw e;
            }
            errors.accept(damage);
          }
          return true;
        });
  }

  /** Returns the options for plain input, which most searches of an index need not load. */
  private InputOptions reading() {
    if (reading == null) {
      reading =
          InputFlags.options(arguments, watch).excludeOutput(streams.outFile()).onError(errors);
    }
    return reading;
  }

  /** Checks the options for plain input even if there is none, and says that an index has none. */
  private void noteUnusedFlags() {
    for (Flag flag : InputFlags.ALL) {
      boolean decodesPatterns = flag == Flag.ENCODING && arguments.has(Flag.PATTERN_FILE);
      if (hasIndex && arguments.has(flag) && !decodesPatterns && !InputFlags.GLOBS.contains(flag)) {
        reading();
        streams.tell(
            flag.names()[0] + " applies only to plain input; an index is searched as built");
        return;
      }
    }
  }

  /** Moves the inputs that have gathered into a target. */
  private void addPlain() {
    if (plain.isEmpty()) {
      return;
    }
    List<Input> inputs = Operand.inputs(plain, streams);
    plain.clear();
    if (algorithm != null && !FileScan.supports(algorithm)) {
      Options options = arguments.options(algorithm);
      InputOptions quiet =
          reading()
              .onOmission(
                  (reason, name) -> {
                    if (reason != Omission.NOT_UTF8) {
                      watch.omitted(reason, name);
                    }
                  });
      addIndex(() -> build(inputs, quiet, algorithm, options));
      return;
    }
    FileScan usual =
        FileScan.defaults()
            .options(reading())
            .parallelism(parallelism)
            .onFlush(streams.out()::flush);
    FileScan scan = algorithm == null ? usual : usual.algorithm(algorithm);
    if (!targets.isEmpty()) {
      // A scan may refuse patterns that the index before it takes.
      check(scan);
    }
    targets.add((asked, question) -> question.test(scan.over(inputs), asked));
  }

  /** Throws if a scan would refuse the query. */
  private void check(FileScan scan) {
    scan.over(List.of()).count(query.onPlan(plan -> {}));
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
