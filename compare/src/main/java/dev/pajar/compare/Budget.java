package dev.pajar.compare;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * The time that a comparison may take.
 *
 * @param total for all algorithms
 * @param queries for the primitives of one, with their warm-up; its questions have as much again
 */
record Budget(Duration total, Duration queries) {
  /** One algorithm's primitives take at most one part in so many: two seconds of a minute. */
  private static final int QUERY_PARTS = 30;

  /** In less, a JVM may do no more than start. */
  private static final Duration LEAST_SHARE = Duration.ofSeconds(1);

  /** Leaves about half of the time for builds. */
  static Budget of(Duration total, int algorithms) {
    return new Budget(total, total.dividedBy(Math.max(QUERY_PARTS, algorithms * 4L)));
  }

  /**
   * Returns the limit of the next of {@code waiting} algorithms: nearly twice an even share, since
   * most end early, yet never so much that one that hangs starves the others. If there is too
   * little for all, it is better that some finish.
   */
  static Duration share(Duration left, int waiting) {
    Duration share = left.multipliedBy(2).dividedBy(waiting + 1L);
    return Collections.min(List.of(left, Collections.max(List.of(share, LEAST_SHARE))));
  }
}
