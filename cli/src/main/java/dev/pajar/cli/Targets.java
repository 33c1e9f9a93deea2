package dev.pajar.cli;

import dev.pajar.CorruptIndexException;
import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
import dev.pajar.Options;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.Searchable;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The TARGET arguments, in order. Neighbours that are plain are one target. */
final class Targets {
  /** Opens a target as an index. It takes the algorithm for plain input that names none. */
  @FunctionalInterface
  private interface Opener {
    OpenIndex open(String algorithm) throws IOException;
  }

  /**
   * Documents that are not yet open.
   *
   * @param index what names an index or a collection, whose documents the globs select
   * @param scan what answers one question with no index
   */
  private record Target(Opener opener, @Nullable Operand index, @Nullable Haystack scan) {}

  /** The heap that indexing a byte of plain input may take, if it is compressed. */
  private static final int INDEXING_BYTES = 32;

  private static final String DEFAULT_ALGORITHM = "scan";
  private static final int MAX_THREADS = 1024;

  private final Query query;
  private final SequenceWatch watch;
  private final Consumer<IOException> errors;
  private final Arguments arguments;
  private final Streams streams;
  private final @Nullable PatternIndex algorithm;
  private final int threads;
  private final Parallelism parallelism;
  private final List<Target> targets = new ArrayList<>();
  private final List<Operand> plain = new ArrayList<>();
  private final List<Operand> allPlain = new ArrayList<>();
  private boolean hasIndex;
  private @Nullable InputOptions reading;

  private Targets(Query query, Remarks remarks, Arguments arguments, Streams streams) {
    this.query = query;
    watch = remarks.sequences();
    errors = remarks::report;
    this.arguments = arguments;
    this.streams = streams;
    algorithm = arguments.has(Flag.ALGORITHM) ? arguments.algorithm(DEFAULT_ALGORITHM) : null;
    int processors = Runtime.getRuntime().availableProcessors();
    threads =
        (int)
            Math.min(MAX_THREADS, arguments.number(Flag.THREADS, 1, Integer.MAX_VALUE, processors));
    parallelism = Parallelism.of(threads);
  }

  /**
   * Checks the options and the patterns, so that no result precedes a mistake. What cannot be read
   * is reported in its turn.
   */
  static Targets of(
      List<String> names, Query query, Remarks remarks, Arguments arguments, Streams streams)
      throws IOException {
    if (arguments.has(Flag.SET)) {
      arguments.options(arguments.algorithm(DEFAULT_ALGORITHM));
    }
    Targets all = new Targets(query, remarks, arguments, streams);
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
    return all;
  }

  int threads() {
    return threads;
  }

  /**
   * Asks each target in turn, until a question returns false. One is open only for its question, so
   * there may be any number. One that fails to open, or is damaged, does not end the search.
   */
  void visit(Query asked, BiPredicate<Haystack, Query> question) {
    for (Target target : targets) {
      if (!(target.scan() == null
          ? askIndex(target, asked, question)
          : question.test(target.scan(), asked))) {
        return;
      }
      streams.out().flush();
    }
  }

  /**
   * Opens all at once. Plain input is indexed in memory, by {@code -a} or else by some algorithm.
   */
  HeldTargets hold(String forPlain) {
    HeldTargets held = new HeldTargets();
    for (Target target : targets) {
      try {
        OpenIndex open = target.opener().open(forPlain);
        held.add(open, selection(target, open.documents()));
      } catch (IOException e) {
        errors.accept(e);
      }
    }
    return held;
  }

  /**
   * Returns from how many bytes of patterns on it pays to index the plain input, rather than scan
   * it for all of them at once. It never does if its size is unknown, or too large.
   */
  long patternsWorthAnIndex() {
    if (!allPlain.isEmpty() && algorithm != null && FileScan.supports(algorithm)) {
      return Long.MAX_VALUE;
    }
    long room = Runtime.getRuntime().maxMemory() / INDEXING_BYTES;
    long bytes = 0;
    for (Operand input : allPlain) {
      bytes += input.size(room);
      if (bytes >= room) {
        return Long.MAX_VALUE;
      }
    }
    return bytes;
  }

  private boolean askIndex(Target target, Query asked, BiPredicate<Haystack, Query> question) {
    try (OpenIndex open = target.opener().open(DEFAULT_ALGORITHM)) {
      Predicate<Document> selection = selection(target, open.documents());
      return question.test(open.documents(), selection == null ? asked : asked.where(selection));
    } catch (IOException e) {
      errors.accept(e);
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CorruptIndexException damage)) {
        throw e;
      }
      errors.accept(damage);
    }
    return true;
  }

  private @Nullable Predicate<Document> selection(Target target, Searchable documents) {
    if (target.index() == null || !InputFlags.hasGlobs(arguments)) {
      return null;
    }
    InputFlags.checkSequences(target.index().name(), documents, arguments, streams);
    return reading().selection(documents);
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
        allPlain.add(input);
      }
    } catch (IOException e) {
      addFailure(e);
    }
  }

  private void addFailure(IOException failure) {
    addPlain();
    Opener failing =
        algorithm -> {
          throw failure;
        };
    targets.add(new Target(failing, null, null));
  }

  private void addIndexed(Operand input) {
    addPlain();
    hasIndex = true;
    targets.add(new Target(algorithm -> OpenIndex.of(input, parallelism), input, null));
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
    Opener indexing = name -> build(inputs, arguments.algorithm(name));
    if (algorithm != null && !FileScan.supports(algorithm)) {
      arguments.options(algorithm);
      reading();
      targets.add(new Target(indexing, null, null));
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
    targets.add(new Target(indexing, null, scan.over(inputs)));
  }

  /** Throws if a scan would refuse the query. */
  private void check(FileScan scan) {
    scan.over(List.of()).count(query.onPlan(plan -> {}));
  }

  private OpenIndex build(List<Input> inputs, PatternIndex indexing) throws IOException {
    Options options = arguments.options(indexing);
    InputOptions quiet =
        reading()
            .onOmission(
                (reason, name) -> {
                  if (reason != Omission.NOT_UTF8) {
                    watch.omitted(reason, name);
                  }
                });
    DocumentIndex.Builder builder = DocumentIndex.builder().memory(options.memory());
    try (DocumentReader reader = DocumentReader.into(builder)) {
      reader.options(quiet).read(inputs);
      DocumentIndex index = builder.build(indexing, options);
      return new OpenIndex(index.withParallelism(parallelism), index::close);
    }
  }
}
