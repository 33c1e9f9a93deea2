package dev.pajar.internal.schemes;

import dev.pajar.spi.Steps;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One strand on its way through a {@link SearchScheme}, and the seeds that it has found. */
final class Probe {
  private static final Steps.Range[] NO_RANGES = {};
  private static final long[] NO_STATES = {};

  final int number;
  final byte[] pattern;

  /** The positions that allow no error, or null if there are none. */
  final @Nullable BitSet exact;

  final SearchScheme scheme;

  /** Backtracking, if that can answer too. */
  final @Nullable SearchScheme rival;

  final int patience;

  /** It is abandoned once this is negative. */
  long stepsLeft;

  Steps.Range[] ranges = NO_RANGES;

  /** The {@link Node} at which each seed was left. */
  long[] nodes = NO_STATES;

  int seeds;
  long candidates;

  Probe(
      int number,
      byte[] pattern,
      @Nullable BitSet exact,
      SchemeDesign.Choice choice,
      int patience,
      long steps) {
    this.number = number;
    this.pattern = pattern;
    this.exact = exact;
    scheme = choice.first();
    rival = choice.backtracking();
    this.patience = patience;
    stepsLeft = steps;
  }

  boolean isExact(int position) {
    return exact != null && exact.get(position);
  }

  boolean isAbandoned() {
    return stepsLeft < 0;
  }

  void add(Steps.Range range, long node) {
    if (seeds == ranges.length) {
      ranges = Arrays.copyOf(ranges, Math.max(4, 2 * seeds));
      nodes = Arrays.copyOf(nodes, ranges.length);
    }
    ranges[seeds] = range;
    nodes[seeds++] = node;
    candidates += range.size();
  }

  /** Returns the position of the pattern at which a seed starts. */
  int startOf(int seed) {
    return scheme.ends()[Node.search(nodes[seed])] - Node.taken(nodes[seed]);
  }
}
