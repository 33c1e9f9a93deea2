package dev.pajar.compare;

import java.util.ArrayList;
import java.util.List;

/** Asks the queries of one kind in order, and again from the first if there is time. */
final class QueryLoop {
  /** In a query of over a second, compiling is lost in the noise. */
  private static final long SELF_WARMING_NANOS = 1_000_000_000;

  /** On two busy cores, locate reached its final speed after three quarters of a second. */
  private static final long AMPLE_WARM_UP_NANOS = 1_000_000_000;

  private static final long AMPLE_TIMING_NANOS = 250_000_000;

  private final Operation operation;
  private final Subject subject;
  private final Queries queries;
  private final List<Long> answers = new ArrayList<>();
  private int next;

  // Of the last lap.
  private long asked;
  private long nanos;
  private long occurrences;

  QueryLoop(Operation operation, Subject subject, Queries queries) {
    this.operation = operation;
    this.subject = subject;
    this.queries = queries;
  }

  void warmUp(long forNanos) {
    lap(forNanos, AMPLE_WARM_UP_NANOS);
  }

  /** Times a lap after the one that warmed up, unless that was one long query. */
  Figures.Timing time(long forNanos) {
    if (asked > 1 || nanos < Math.max(SELF_WARMING_NANOS, forNanos)) {
      lap(forNanos, AMPLE_TIMING_NANOS);
    }
    return new Figures.Timing(
        Math.max(1, nanos) / Units.NANOS_PER_SECOND / asked,
        (double) occurrences / asked,
        List.copyOf(answers));
  }

  /**
   * Asks at least one query, and more until the time has passed. It ends sooner once it has asked
   * all of them equally often, for an ample time.
   */
  private void lap(long forNanos, long ampleNanos) {
    asked = 0;
    nanos = 0;
    occurrences = 0;
    long begin = System.nanoTime();
    long after;
    int first = next;
    do {
      long before = System.nanoTime();
      Object answer = operation.ask(subject, queries, next);
      after = System.nanoTime();
      nanos += after - before;
      asked++;
      occurrences += answer instanceof long[] positions ? positions.length : 0;
      if (next == answers.size()) {
        answers.add(Answers.digest(answer));
      }
      next = (next + 1) % operation.size(queries);
    } while (after - begin < forNanos && (next != first || after - begin < ampleNanos));
  }
}
