package dev.pajar.compare;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.input.SystemNames;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares the answers to each query that several algorithms ran. Where they differ, it scans the
 * text itself, so that two algorithms, or a majority that shares a fault, are judged rightly too.
 */
final class Referee {
  /** Simple, and linear on any text. */
  static final String ALGORITHM = "kmp";

  private Referee() {}

  /** Returns the rows, with those that gave a wrong answer marked so. */
  static List<Row> judge(List<Row> rows, Workload workload) {
    List<Row> judged = new ArrayList<>(rows);
    Queries queries = workload.queries();
    try (Subject plain =
        Subject.build(
            PatternIndex.named(ALGORITHM),
            workload.text(),
            workload.outline(),
            Options.defaults())) {
      for (Operation operation : Operation.values()) {
        for (int query = 0; query < operation.size(queries); query++) {
          if (differ(judged, operation, query)) {
            settle(judged, operation, query, operation.ask(plain, queries, query), queries);
          }
        }
      }
    }
    return judged;
  }

  private static boolean differ(List<Row> rows, Operation operation, int query) {
    Long first = null;
    for (Row row : rows) {
      if (answered(row, operation, query)) {
        long answer = answer(row, operation, query);
        if (first != null && answer != first) {
          return true;
        }
        first = answer;
      }
    }
    return false;
  }

  /** At least one row drops out, so there are no more scans than algorithms. */
  private static void settle(
      List<Row> rows, Operation operation, int query, Object truth, Queries queries) {
    long right = Answers.digest(truth);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (answered(row, operation, query) && answer(row, operation, query) != right) {
        String fault =
            switch (operation) {
              case COUNT ->
                  "counts "
                      + answer(row, operation, query)
                      + " of "
                      + pattern(operation, queries, query)
                      + ", where there are "
                      + right;
              case LOCATE -> "gives wrong positions for " + pattern(operation, queries, query);
              case EXTRACT -> "extracts wrong bytes from position " + queries.starts().get(query);
              default ->
                  "gives a wrong answer for "
                      + operation.words()
                      + " of "
                      + pattern(operation, queries, query);
            };
        rows.set(i, row.with(row.figures().ended(Status.WRONG, fault)));
      }
    }
  }

  private static boolean answered(Row row, Operation operation, int query) {
    return row.has(operation) && query < row.figures().timing(operation).answers().size();
  }

  private static long answer(Row row, Operation operation, int query) {
    return row.figures().timing(operation).answers().get(query);
  }

  private static String pattern(Operation operation, Queries queries, int query) {
    return "'" + Units.excerpt(SystemNames.decode(operation.patterns(queries).get(query))) + "'";
  }
}
