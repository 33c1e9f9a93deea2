package dev.pajar.cli;

import dev.pajar.Haystack;
import dev.pajar.Query;
import dev.pajar.Searchable;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the searching commands share: patterns, targets, a limit and a way to print. The patterns of
 * a long file come in batches, which the threads share while the targets stay open.
 */
final class Inquiry implements Closeable {
  static final String SYNOPSIS = "[OPTION]... (PATTERN | -f FILE) [TARGET]...";

  static final List<Flag> FLAGS = flags();

  /** The heap that a batch of patterns takes. Between these, it grows with the targets. */
  private static final long MIN_BATCH_BYTES = 4 << 20;

  private static final long MAX_BATCH_BYTES = 64 << 20;

  /** A plan may read the text once for each batch, which takes little beside so many patterns. */
  private static final int TEXT_BYTES_PER_BATCH_BYTE = 16;

  /** Threads share a batch if one for each would take more than this. */
  private static final long BUSY_BATCH_BYTES = 256 << 20;

  /** One of the methods of {@link Haystack} that stream results. */
  @FunctionalInterface
  interface Question<T> {
    boolean ask(Haystack haystack, Query query, Predicate<T> sink);
  }

  /** Some of the patterns, or all of them, and the targets. */
  final class Batch {
    private final Patterns patterns;
    private @Nullable Query query;

    private Batch(Patterns patterns) {
      this.patterns = patterns;
    }

    Patterns patterns() {
      return patterns;
    }

    /** Visits each target in turn with the query, until a visit returns false. */
    void visit(BiPredicate<Haystack, Query> visit) {
      if (held != null || seeksBest) {
        ask(visit::test);
        return;
      }
      targets.visit(
          query(),
          (haystack, asked) -> {
            remarks.look(haystack);
            return visit.test(haystack, asked);
          });
    }

    /** Asks all the targets as one index. */
    <R> R ask(BiFunction<Searchable, Query, R> question) {
      HeldTargets all = hold("scan");
      Searchable documents = all.documents(threads);
      Query asked = all.selecting(query());
      remarks.look(documents);
      return question.apply(documents, seeksBest ? documents.best(asked) : asked);
    }

    private Query query() {
      try {
        query = query == null ? remarks.query(patterns) : query;
        return query;
      } catch (IllegalArgumentException e) {
        if (patterns.earlier() == 0) {
          throw e;
        }
        throw new IllegalArgumentException(
            "counting from pattern " + (patterns.earlier() + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  private final PatternSource source;
  private final Remarks remarks;
  private final Targets targets;
  private final Batch first;
  private final boolean seeksBest;
  private final boolean hasBatches;
  private final long limit;
  private long printed;
  private @Nullable HeldTargets held;

  /** The threads of one batch. */
  private int threads;

  /** With {@code byLine}, a newline in PATTERN separates two patterns, as it does for grep. */
  Inquiry(Arguments arguments, Streams streams, boolean byLine) throws IOException {
    limit = arguments.number(Flag.LIMIT, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    source = new PatternSource(arguments, streams, byLine);
    remarks = new Remarks(arguments, streams);
    try {
      Patterns patterns = source.first(MIN_BATCH_BYTES);
      Batch start = new Batch(patterns);
      targets = Targets.of(source.targets(), start.query(), remarks, arguments, streams);
      boolean hasGrown = source.hasNext() && source.fill(patterns, targets.patternsWorthAnIndex());
      first = hasGrown ? new Batch(patterns) : start;
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
    hasBatches = source.hasNext();
    seeksBest = arguments.has(Flag.BEST) && MatchFlags.allowsErrors(arguments);
    threads = targets.threads();
  }

  /** Returns the first batch of patterns. */
  Patterns patterns() {
    return first.patterns;
  }

  /** Returns whether there is more than one batch. There never is by line. */
  boolean hasBatches() {
    return hasBatches;
  }

  long limit() {
    return limit;
  }

  /** Returns whether some input could not be read, so that the answer may be incomplete. */
  boolean failed() {
    return remarks.failed();
  }

  /** Prints the only batch's answers up to the limit, and returns whether there were any. */
  <T> boolean print(Question<T> question, Consumer<T> printer) {
    Predicate<T> sink =
        result -> {
          printer.accept(result);
          return ++printed < limit;
        };
    visit((haystack, asked) -> question.ask(haystack, asked, sink));
    return printed > 0;
  }

  /** Visits each target in turn with the only batch, until a visit returns false. */
  void visit(BiPredicate<Haystack, Query> visit) {
    first.visit(visit);
    remarks.finish();
  }

  /**
   * Works on each batch, on any thread. The sink gets the results in order and on this thread,
   * until it returns false.
   */
  <R> void forEachBatch(Function<Batch, R> work, Predicate<R> sink) {
    if (!hasBatches) {
      try (OrderedJobs<R> here = new OrderedJobs<>(1, sink)) {
        submit(first, work, here);
      }
    } else if (!hold("fm").isEmpty()) {
      shareBatches(work, sink);
    }
    remarks.finish();
  }

  private <R> void shareBatches(Function<Batch, R> work, Predicate<R> sink) {
    long share = hold("fm").documents(1).length() / TEXT_BYTES_PER_BATCH_BYTE;
    long weight = Math.max(MIN_BATCH_BYTES, Math.min(MAX_BATCH_BYTES, share));
    int workers = (int) Math.min(threads, BUSY_BATCH_BYTES / weight);
    threads /= workers;
    try (OrderedJobs<R> jobs = new OrderedJobs<>(workers, sink)) {
      Batch batch = first;
      while (submit(batch, work, jobs) && source.hasNext()) {
        try {
          batch = new Batch(source.next(batch.patterns, weight));
        } catch (IOException e) {
          // The patterns before the fault still get their answers.
          remarks.report(e);
          break;
        }
      }
      jobs.finish();
    }
  }

  @Override
  public void close() throws IOException {
    if (held != null) {
      held.close();
    }
    source.close();
  }

  /** Opens the targets once. The first call comes before any other thread starts. */
  private HeldTargets hold(String algorithmForPlain) {
    held = held == null ? targets.hold(algorithmForPlain) : held;
    return held;
  }

  private static <R> boolean submit(Batch batch, Function<Batch, R> work, OrderedJobs<R> jobs) {
    return jobs.submit(() -> work.apply(batch));
  }

  private static List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    Collections.addAll(flags, Flag.PATTERN_FILE, Flag.PATTERN, Flag.HEX);
    flags.addAll(MatchFlags.ALL);
    flags.add(Flag.TEXT_ONLY);
    Collections.addAll(flags, Flag.ALGORITHM, Flag.SET);
    flags.addAll(InputFlags.ALL);
    Collections.addAll(flags, Flag.THREADS, Flag.JSON, Flag.LIMIT, Flag.EXPLAIN);
    return List.copyOf(flags);
  }

  /** Returns the options of a command that takes exact patterns, after its own. */
  static List<Flag> exactFlags(Flag... own) {
    List<Flag> flags = new ArrayList<>(List.of(own));
    flags.addAll(FLAGS);
    flags.remove(Flag.TEXT_ONLY);
    flags.subList(own.length, flags.size()).removeAll(MatchFlags.ALL);
    return flags;
  }
}
