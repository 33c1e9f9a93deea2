package dev.pajar.bench;

import com.google.common.io.Closer;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs sides in turn on the same input, checks that they agree, and closes them. */
final class Rounds {
  /** The timed rounds of a query row. */
  static final int TIMED = 5;

  private static final long WARM_UP_NANOS = 500_000_000;
  private static final int MAX_WARM_UP_RUNS = 50;

  private Rounds() {}

  /** Returns each side's seconds for a single run, with no warm-up. */
  static double[] once(Path input, Side... sides) throws IOException {
    Reading[] readings = new Reading[sides.length];
    for (int i = 0; i < sides.length; i++) {
      try (Side side = sides[i]) {
        readings[i] = side.run(input);
      }
    }
    requireAgreement(sides, readings);
    return Arrays.stream(readings).mapToDouble(reading -> reading.nanos() / 1e9).toArray();
  }

  /**
   * Returns each side's median microseconds for a unit of work. The first workload is the warm-up.
   * Each other one is a round, so no timed query finds its own memory cached by an earlier round.
   */
  static double[] alternate(List<Workload> workloads, Side... sides) throws IOException {
    try (Closer closer = Closer.create()) {
      Reading[] readings = new Reading[sides.length];
      for (int i = 0; i < sides.length; i++) {
        readings[i] = warmUp(closer.register(sides[i]), workloads.get(0).file());
      }
      requireAgreement(sides, readings);
      double[][] micros = new double[sides.length][workloads.size() - 1];
      for (int round = 1; round < workloads.size(); round++) {
        Workload workload = workloads.get(round);
        for (int i = 0; i < sides.length; i++) {
          readings[i] = sides[i].run(workload.file());
          micros[i][round - 1] = readings[i].nanos() / 1e3 / workload.units();
        }
        requireAgreement(sides, readings);
      }
      return Arrays.stream(micros).mapToDouble(Quantiles.median()::compute).toArray();
    }
  }

  private static Reading warmUp(Side side, Path input) throws IOException {
    Reading reading = side.run(input);
    long nanos = reading.nanos();
    for (int runs = 1; runs < MAX_WARM_UP_RUNS && nanos < WARM_UP_NANOS; runs++) {
      reading = side.run(input);
      nanos += reading.nanos();
    }
    return reading;
  }

  private static void requireAgreement(Side[] sides, Reading[] readings) {
    for (int i = 1; i < sides.length; i++) {
      if (readings[i].checksum() != readings[0].checksum()) {
        throw new Disagreement(
            String.format(
                "the answers differ: %s has the checksum %016x, and %s has %016x",
                sides[0], readings[0].checksum(), sides[i], readings[i].checksum()));
      }
    }
  }
}
