package dev.pajar.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses a row for some kinds of query together. The fastest index is nearly always the largest,
 * and the smallest may be a hundred times slower than one of about its size. So the choice is the
 * fastest of the indexes that pay and are within twice the size of the smallest of those. One pays
 * if it has twice the speed of a scan. If none does, the choice is that scan.
 */
record Ranking(Report report, List<Operation> operations) {
  /** A smaller ratio of times may be noise. */
  static final double NOTABLE = 1.25;

  private static final int SIZE_FACTOR = 2;
  private static final int SPEED_FACTOR = 2;

  /** Returns the ranking behind the one recommendation: by a count and a locate. */
  static Ranking overall(Report report) {
    return new Ranking(report, List.of(Operation.COUNT, Operation.LOCATE));
  }

  static Ranking of(Report report, Operation operation) {
    return new Ranking(report, List.of(operation));
  }

  /** Returns the row to use, unless none was timed. */
  Optional<Row> choice() {
    List<Row> paying = paying();
    long bound = SIZE_FACTOR * paying.stream().mapToLong(Row::bytes).min().orElse(0);
    return paying.stream()
        .filter(row -> row.bytes() <= bound)
        .min(Comparator.comparingDouble(this::seconds))
        .or(this::scan);
  }

  boolean chooses(Row row) {
    return choice().filter(row::equals).isPresent();
  }

  /** Returns the fastest of the indexes and {@link #scan}, whatever its size. */
  Optional<Row> fastest() {
    return Stream.concat(timed().filter(row -> !row.scans()), scan().stream())
        .min(Comparator.comparingDouble(this::seconds));
  }

  List<Row> paying() {
    double bar = scan().map(this::seconds).orElse(Double.POSITIVE_INFINITY);
    return timed().filter(row -> !row.scans() && SPEED_FACTOR * seconds(row) <= bar).toList();
  }

  /** Returns the default scan, unless another is notably faster. */
  Optional<Row> scan() {
    return timed()
        .filter(Row::scans)
        .min(Comparator.comparingDouble(row -> seconds(row) * (row.isBaseline() ? NOTABLE : 1)));
  }

  double seconds(Row row) {
    return operations.stream().mapToDouble(row::seconds).sum();
  }

  private Stream<Row> timed() {
    return report.rows().stream().filter(row -> operations.stream().allMatch(row::has));
  }
}
