package dev.pajar.compare;

import static dev.pajar.compare.Operation.COUNT;
import static dev.pajar.compare.Operation.LOCATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Puts the choices of a {@link Ranking} in words: one for each kind of query, and one overall. */
final class Advice {
  /** Nobody builds an index in order to extract. */
  static final List<Operation> KINDS =
      Arrays.stream(Operation.values()).filter(kind -> kind != Operation.EXTRACT).toList();

  private Advice() {}

  /** Returns the advice as lines, of which the last is the recommendation. */
  static List<String> of(Report report) {
    List<String> lines = new ArrayList<>();
    List<Row> late = report.rows().stream().filter(row -> isLate(report, row)).toList();
    if (!late.isEmpty()) {
      lines.add(
          "To weigh "
              + Report.names(late, "and")
              + " in full, raise --time, or run fewer with -a.");
    }
    Row choice = Ranking.overall(report).choice().orElse(null);
    if (choice == null) {
      lines.add("There is nothing to recommend; try a part of the input.");
    } else {
      KINDS.forEach(kind -> forKind(report, kind).ifPresent(lines::add));
      smaller(report, choice).ifPresent(lines::add);
      lines.add(choice.scans() ? scanning(report, choice) : indexing(report, choice));
    }
    return lines;
  }

  private static boolean isLate(Report report, Row row) {
    return row.isOk()
        ? !row.isBaseline() && !report.questions().stream().allMatch(row::has)
        : row.figures().status() == Status.TOO_SLOW;
  }

  private static Optional<String> forKind(Report report, Operation kind) {
    Ranking ranking = Ranking.of(report, kind);
    Row choice = ranking.choice().orElse(null);
    if (choice == null) {
      return Optional.empty();
    }
    String line =
        "For %s, use %s (%s)."
            .formatted(kind.words(), choice.variant().flags(), Units.time(choice.seconds(kind)));
    Row fastest = ranking.fastest().orElseThrow();
    if (Ranking.NOTABLE * fastest.seconds(kind) < choice.seconds(kind)) {
      line +=
          " The fastest is %s (%s), in %s times the space."
              .formatted(
                  fastest.variant().flags(),
                  Units.time(fastest.seconds(kind)),
                  Units.number((double) fastest.bytes() / Math.max(1, choice.bytes())));
    }
    return Optional.of(line);
  }

  private static Optional<String> smaller(Report report, Row choice) {
    Ranking ranking = Ranking.overall(report);
    return report.indexes().stream()
        .min(Comparator.comparingLong(Row::bytes))
        .filter(smallest -> smallest.bytes() < choice.bytes())
        .map(
            smallest ->
                "The smallest index is %s: %s of the space of %s, for %s times the query time."
                    .formatted(
                        smallest.label(),
                        Units.number((double) smallest.bytes() / choice.bytes()),
                        choice.label(),
                        Units.number(ranking.seconds(smallest) / ranking.seconds(choice))));
  }

  private static String scanning(Report report, Row choice) {
    String why =
        report.indexes().isEmpty()
            ? "no index was measured"
            : "no index is twice as fast at a count and a locate";
    return "Use %s, at %s a count: %s."
        .formatted(choice.label(), Units.time(choice.seconds(COUNT)), why);
  }

  private static String indexing(Report report, Row choice) {
    Ranking ranking = Ranking.overall(report);
    List<Row> paying = ranking.paying();
    boolean smallest = paying.stream().allMatch(row -> row.bytes() >= choice.bytes());
    boolean fastest =
        paying.stream().allMatch(row -> ranking.seconds(row) >= ranking.seconds(choice));
    String among = paying.size() < report.indexes().size() ? " that pays" : "";
    String why = "the fastest index within twice the size of the smallest" + among;
    if (paying.size() == 1) {
      why = report.indexes().size() == 1 ? "the only index measured" : "the only index that pays";
    } else if (smallest) {
      why = "the smallest index" + among + (fastest ? ", and the fastest" : "");
    }
    String use = "Use " + choice.label() + ", " + why + ".";
    for (Operation operation : List.of(COUNT, LOCATE)) {
      OptionalLong queries = report.breakEven(choice, operation);
      if (queries.isPresent() && queries.getAsLong() > 1) {
        return "%s For fewer than %s, use %s."
            .formatted(
                use, operation.quantity(queries.getAsLong()), ranking.scan().orElseThrow().label());
      }
    }
    return use;
  }
}
