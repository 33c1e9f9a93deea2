package dev.pajar.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link Comparison}: a row for each algorithm, indexes first, and what they add up
 * to. The wording of what is meant for people may change between versions. Immutable.
 */
public final class Report {
  private final Workload workload;
  private final int threads;
  private final List<Row> rows;

  Report(Workload workload, int threads, List<Row> rows) {
    this.workload = workload;
    this.threads = threads;
    this.rows = List.copyOf(rows);
  }

  /** Returns whether a file starts as every {@link #html()} does, and so is an earlier report. */
  public static boolean isHtmlReport(Path file) throws IOException {
    return Page.isOne(file);
  }

  /**
   * Returns the name of the algorithm to use for counts and locates, unless none finished. Its
   * settings are in the record that is {@code recommended}.
   */
  public Optional<String> recommendation() {
    return Ranking.overall(this).choice().map(row -> row.variant().algorithm());
  }

  /** Returns a clause for each algorithm that gave a wrong answer. */
  public List<String> disagreements() {
    return having(Status.WRONG).stream()
        .map(row -> row.label() + " " + row.figures().note())
        .toList();
  }

  /** Returns whether the algorithms agree, and then the advice, in a line for each point. */
  public List<String> conclusions() {
    List<String> lines = new ArrayList<>(List.of(agreement()));
    lines.addAll(Advice.of(this));
    return lines;
  }

  /** Returns the figures in columns for a terminal, followed by the conclusions. */
  public String table() {
    return Table.of(this);
  }

  /** Returns one page with the figures and their plots, which needs no other file. */
  public String html() {
    return Page.of(this);
  }

  /** Returns a header and a line for each of the {@link #records()}, without their parts. */
  public String csv() {
    return Records.csv(this);
  }

  /**
   * Returns the fields of each algorithm, with the names and in the order of the manual. A value is
   * a {@code String}, a {@code Boolean}, a {@code Number}, or null for a figure that is missing.
   * That of {@code parts} is a list of maps, each with a {@code name} and its {@code bytes}.
   */
  public List<Map<String, @Nullable Object>> records() {
    return rows.stream().map(row -> Records.of(this, row)).toList();
  }

  Workload workload() {
    return workload;
  }

  int threads() {
    return threads;
  }

  List<Row> rows() {
    return rows;
  }

  /** Says what was measured on. */
  String summary() {
    int patterns = workload.queries().patterns().size();
    return Units.quantity(workload.textBytes(), "byte")
        + " in "
        + Units.quantity(workload.outline().documents(), "document")
        + "; "
        + Units.quantity(patterns, workload.sampled() ? "sampled pattern" : "given pattern")
        + "; builds on "
        + Units.quantity(threads, "thread");
  }

  String agreement() {
    List<Row> wrong = having(Status.WRONG);
    List<Row> ok = having(Status.OK);
    if (!wrong.isEmpty()) {
      return "The algorithms disagree. Do not use " + names(wrong, "or") + ".";
    }
    if (ok.size() < 2) {
      return "No answer was checked, as that takes two algorithms that finish.";
    }
    String compared = answered(/* byAll= */ false);
    String agree = "The %d algorithms that finished agree on %s.".formatted(ok.size(), compared);
    return compared.equals(answered(/* byAll= */ true))
        ? agree
        : agree + " All ran " + answered(/* byAll= */ true) + ".";
  }

  List<Row> having(Status status) {
    return rows.stream().filter(row -> row.figures().status() == status).toList();
  }

  /** Returns the questions that were asked. */
  List<Operation> questions() {
    return List.copyOf(workload.queries().questions().keySet());
  }

  /** Returns the indexes that finished, and gave no wrong answer. */
  List<Row> indexes() {
    return having(Status.OK).stream().filter(row -> !row.scans()).toList();
  }

  Optional<Row> fastestScan(Operation operation) {
    return rows.stream()
        .filter(row -> row.scans() && row.has(operation))
        .min(Comparator.comparingDouble(row -> row.seconds(operation)));
  }

  /**
   * Returns the fewest queries that an index answers, with its build, in no more time than the
   * fastest scan. There is none for an index that is no faster, or if there is no scan.
   */
  OptionalLong breakEven(Row index, Operation operation) {
    Row scan = fastestScan(operation).orElse(null);
    if (scan == null || index.scans() || !index.isOk()) {
      return OptionalLong.empty();
    }
    double saved = scan.seconds(operation) - index.seconds(operation);
    double spent = index.figures().built().seconds() - scan.figures().built().seconds();
    return saved > 0
        ? OptionalLong.of(Math.max(1, (long) Math.ceil(spent / saved)))
        : OptionalLong.empty();
  }

  /** Returns a size in bytes for each byte of text. */
  double share(long bytes) {
    return (double) bytes / workload.textBytes();
  }

  /** Lists names as "a, b and c". */
  static String names(List<Row> rows, String conjunction) {
    return listed(rows.stream().map(Row::label).toList(), conjunction);
  }

  /** Says how many queries of each kind were answered by all that finished, or by at least two. */
  private String answered(boolean byAll) {
    List<String> kinds = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      int[] answers =
          having(Status.OK).stream()
              .mapToInt(
                  row -> row.has(operation) ? row.figures().timing(operation).answers().size() : 0)
              .sorted()
              .toArray();
      int answered = answers[byAll ? 0 : answers.length - 2];
      if (answered > 0) {
        kinds.add(operation.quantity(answered));
      }
    }
    return listed(kinds, "and");
  }

  private static String listed(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }
}
