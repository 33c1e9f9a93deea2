package dev.pajar.compare;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.spi.Sections;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Some documents and queries, on which to measure algorithms. It keeps a temporary copy of the text
 * until it is closed, unless the text is one whole file. For one thread at a time.
 *
 * <p>Each algorithm runs in a JVM of its own, which has this one's options, class path and module
 * path. It is found there by its name, so it must be one of {@link PatternIndex#all()}.
 */
public final class Comparison implements Closeable {
  private final Scratch scratch;
  private final Workload workload;
  private boolean closed;

  private Comparison(Scratch scratch, Workload workload) {
    this.scratch = scratch;
    this.workload = workload;
  }

  /**
   * Reads some documents, and chooses the queries.
   *
   * @param name what a report calls the documents
   * @param patterns those to count and locate; or none, to have them sampled from the documents
   * @throws IllegalArgumentException if the documents hold no text, or a pattern is empty
   */
  public static Comparison of(String name, DocumentIndex.Builder documents, List<byte[]> patterns)
      throws IOException {
    if (patterns.stream().anyMatch(pattern -> pattern.length == 0)) {
      throw new IllegalArgumentException("a pattern is empty; leave it out");
    }
    Scratch scratch = new Scratch();
    try {
      Path copy = scratch.folder().resolve("text");
      return new Comparison(scratch, Workload.of(name, documents, patterns, copy));
    } catch (IOException | RuntimeException | Error e) {
      scratch.close();
      throw e;
    }
  }

  /**
   * Checks settings as a run does. Call it to refuse a mistake before reading any input.
   *
   * @throws IllegalArgumentException if none of the algorithms has a key, or accepts a value
   */
  public static void check(List<PatternIndex> algorithms, Map<String, List<String>> settings) {
    Variant.all(algorithms, settings);
  }

  /**
   * Measures the algorithms one after another, and checks their answers. One that fails, does not
   * fit or runs out of time is reported so, and is no reason to throw.
   *
   * @param options the threads and memory of each build, and the listener for progress; an
   *     algorithm's own options keep their defaults
   * @param time the most for all the algorithms together
   * @throws IllegalArgumentException if there is no algorithm, one is not installed, or the time is
   *     not positive
   */
  public Report run(List<PatternIndex> algorithms, Options options, Duration time)
      throws IOException {
    return run(algorithms, Map.of(), options, time);
  }

  /**
   * Measures as {@link #run(List, Options, Duration)} does, with some values for the algorithms'
   * own options. An algorithm has a row for each combination of the values that it accepts.
   *
   * @param settings the values to try for each key, such as {@code layout}
   * @throws IllegalArgumentException also if {@link #check} does
   */
  public Report run(
      List<PatternIndex> algorithms,
      Map<String, List<String>> settings,
      Options options,
      Duration time)
      throws IOException {
    if (closed) {
      throw new IllegalStateException("the comparison is closed");
    }
    if (algorithms.isEmpty() || time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("a comparison needs an algorithm, and some time");
    }
    // A child could only report an unknown name as the algorithm's failure.
    algorithms.forEach(each -> PatternIndex.named(each.name()));
    List<Variant> variants = Variant.all(algorithms, settings);
    Budget budget = Budget.of(time, variants.size());
    long deadline = System.nanoTime() + budget.total().toNanos();
    List<Row> rows = new ArrayList<>();
    for (Variant variant : variants) {
      rows.add(new Row(variant, scans(PatternIndex.named(variant.algorithm())), Figures.NONE));
    }
    // Scans go first: they end early, and leave their time to the builds.
    rows.sort(
        Comparator.comparing((Row row) -> !row.scans())
            .thenComparing(row -> row.variant().algorithm()));
    List<Duration> limits = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      options.progress().update(rows.get(i).label(), i, rows.size());
      limits.add(Budget.share(left(deadline), rows.size() - i));
      rows.set(i, measure(rows.get(i), options, budget, limits.get(i)));
    }
    // One that was stopped has a second try, if the others have left it half as long again.
    for (int i = 0; i < rows.size(); i++) {
      Duration left = left(deadline);
      if (rows.get(i).figures().status() == Status.TOO_SLOW
          && left.multipliedBy(2).compareTo(limits.get(i).multipliedBy(3)) > 0) {
        options.progress().update(rows.get(i).label(), rows.size() - 1L, rows.size());
        rows.set(i, measure(rows.get(i), options, budget, left));
      }
    }
    rows.sort(Comparator.comparing(Row::scans).thenComparing(row -> row.variant().algorithm()));
    return new Report(workload, options.threads(), Referee.judge(rows, workload));
  }

  /** Removes the temporary files. Reports stay usable. */
  @Override
  public void close() throws IOException {
    closed = true;
    scratch.close();
  }

  private Row measure(Row row, Options options, Budget budget, Duration limit) throws IOException {
    if (limit.isZero()) {
      return row.with(Figures.NONE.ended(Status.TOO_SLOW, "none was left for it"));
    }
    // A scan maps the file, as the search commands stream it: it needs none of the memory.
    long memory = row.scans() ? Long.MAX_VALUE : options.memory();
    // The baselines are many and go first, so a full time for each would starve the builds.
    Duration queries = budget.queries().dividedBy(row.isBaseline() ? 3 : 1);
    Trial.Task task =
        new Trial.Task(
            row.variant(),
            workload.file().toUri(),
            workload.outline(),
            options.threads(),
            memory,
            workload.queries(),
            queries.toNanos(),
            Instant.now().plus(limit));
    Figures figures = Jvm.run(task, limit, scratch);
    workload.checkUnchanged();
    return row.with(figures);
  }

  private static Duration left(long deadline) {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  /** An algorithm with no {@code construct} of its own keeps just the text. */
  private static boolean scans(PatternIndex algorithm) {
    try {
      return algorithm
              .getClass()
              .getMethod("construct", Text.class, Options.class, Sections.Builder.class)
              .getDeclaringClass()
          == PatternIndex.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("PatternIndex has no construct", e);
    }
  }
}
