package dev.pajar.compare;

import static dev.pajar.compare.Operation.COUNT;
import static dev.pajar.compare.Operation.LOCATE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Recommends an algorithm. The fastest index is nearly always the largest, and the smallest may be
 * a hundred times slower than one of about its size. So the choice is the fastest, at a count and a
 * locate together, of the indexes that pay and are within twice the size of the smallest of those.
 * One pays if it has twice the speed of a scan. If none does, the choice is that scan.
 */
final class Advice {
  private static final int SIZE_FACTOR = 2;
  private static final int SPEED_FACTOR = 2;

  /** What the other commands scan with. Unlike the baselines, it is linear on any text. */
  private static final String DEFAULT_SCAN = "scan";

  /** A smaller ratio of times may be noise, and is not worth a line. */
  private static final double NOTABLE = 1.25;

  private static final Comparator<Row> BY_SIZE = Comparator.comparingLong(Row::bytes);
  private static final Comparator<Row> BY_TIME = Comparator.comparingDouble(Advice::seconds);

  private Advice() {}

  /** Returns the algorithm to use, unless none finished. */
  static Optional<Row> choice(Report report) {
    List<Row> worthy = worthy(report);
    long bound = SIZE_FACTOR * worthy.stream().mapToLong(Row::bytes).min().orElse(0);
    return worthy.stream().filter(row -> row.bytes() <= bound).min(BY_TIME).or(() -> scan(report));
  }

  /** Returns the advice as lines, of which the last is the recommendation. */
  static List<String> of(Report report) {
    List<String> lines = new ArrayList<>();
    List<Row> late = report.having(Status.TOO_SLOW);
    if (!late.isEmpty()) {
      lines.add(
          "To weigh " + Report.names(late, "and") + " too, raise --time, or run fewer with -a.");
    }
    Row choice = choice(report).orElse(null);
    if (choice == null) {
      lines.add("There is nothing to recommend; try a part of the input.");
    } else {
      lines.addAll(alternatives(report, choice));
      lines.add(choice.scans() ? scanning(report, choice) : indexing(report, choice));
    }
    return lines;
  }

  private static List<String> alternatives(Report report, Row choice) {
    List<String> lines = new ArrayList<>();
    List<Row> rivals = new ArrayList<>(report.indexes());
    scan(report).ifPresent(rivals::add);
    for (Operation operation : List.of(COUNT, LOCATE)) {
      Row fastest =
          rivals.stream().min(Comparator.comparingDouble(r -> r.seconds(operation))).orElseThrow();
      if (NOTABLE * fastest.seconds(operation) < choice.seconds(operation)) {
        lines.add(
            "The fastest %s is %s's: %s times the speed of %s, in %s times the space."
                .formatted(
                    operation,
                    fastest.algorithm(),
                    Units.number(choice.seconds(operation) / fastest.seconds(operation)),
                    choice.algorithm(),
                    Units.number((double) fastest.bytes() / Math.max(1, choice.bytes()))));
      }
    }
    Row smallest = report.indexes().stream().min(BY_SIZE).orElse(choice);
    if (smallest.bytes() < choice.bytes()) {
      lines.add(
          "The smallest index is %s: %s of the space of %s, for %s times the query time."
              .formatted(
                  smallest.algorithm(),
                  Units.number((double) smallest.bytes() / choice.bytes()),
                  choice.algorithm(),
                  Units.number(seconds(smallest) / seconds(choice))));
    }
    return lines;
  }

  private static String scanning(Report report, Row choice) {
    String why =
        report.indexes().isEmpty()
            ? "no index was measured"
            : "no index is twice as fast at a count and a locate";
    return "Use %s, at %s a count: %s."
        .formatted(choice.algorithm(), Units.time(choice.seconds(COUNT)), why);
  }

  private static String indexing(Report report, Row choice) {
    boolean smallest = worthy(report).stream().allMatch(row -> row.bytes() >= choice.bytes());
    boolean fastest = worthy(report).stream().allMatch(row -> seconds(row) >= seconds(choice));
    String among = worthy(report).size() < report.indexes().size() ? " that pays" : "";
    String why = "the fastest index within twice the size of the smallest" + among;
    if (worthy(report).size() == 1) {
      why = report.indexes().size() == 1 ? "the only index measured" : "the only index that pays";
    } else if (smallest) {
      why = "the smallest index" + among + (fastest ? ", and the fastest" : "");
    }
    String use = "Use " + choice.algorithm() + ", " + why + ".";
    for (Operation operation : List.of(COUNT, LOCATE)) {
      OptionalLong queries = report.breakEven(choice, operation);
      if (queries.isPresent() && queries.getAsLong() > 1) {
        return "%s For fewer than %s, use %s."
            .formatted(
                use,
                Units.quantity(queries.getAsLong(), operation.toString()),
                scan(report).orElseThrow().algorithm());
      }
    }
    return use;
  }

  private static List<Row> worthy(Report report) {
    double bar = scan(report).map(Advice::seconds).orElse(Double.POSITIVE_INFINITY);
    return report.indexes().stream().filter(row -> SPEED_FACTOR * seconds(row) <= bar).toList();
  }

  /** Returns the default scan, unless another is notably faster. */
  private static Optional<Row> scan(Report report) {
    return report.having(Status.OK).stream()
        .filter(Row::scans)
        .min(
            Comparator.comparingDouble(
                row -> seconds(row) / (row.algorithm().equals(DEFAULT_SCAN) ? NOTABLE : 1)));
  }

  private static double seconds(Row row) {
    return row.seconds(COUNT) + row.seconds(LOCATE);
  }
}
