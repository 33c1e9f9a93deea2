package dev.pajar.bench;

import dev.pajar.bench.corpus.Mix;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The microseconds that the ascending locate takes for an occurrence, on one thread and on two; and
 * how many of those on two were sequential, by {@link TimeAlone}.
 */
record Scaling(double one, double two, double alone) {
  private static final String UNIT = ", us an occurrence";
  private static final String PEER = "one thread";

  static Scaling of(Trial trial, IndexKind kind, Mix mix) throws IOException {
    Path index = trial.pajar().index(kind);
    double[] micros =
        Rounds.alternate(
            trial.occurrences(mix),
            trial.pajar().side("ascending", index, mix.length(), 1),
            trial.pajar().side("ascending", index, mix.length(), 2),
            trial.pajar().side("ascending-alone", index, mix.length()));
    return new Scaling(micros[0], micros[1], micros[2]);
  }

  /** Returns the share of the work that ran with no second thread beside it. */
  double sequentialShare() {
    return Math.min(1, alone / one);
  }

  Row row(String what, Floor floor) {
    return new Row(what + UNIT, two, PEER, one, floor);
  }

  /** Returns what Amdahl's law predicts. It is not a measurement. */
  Row projection(String what, int cores) {
    double micros = one * (sequentialShare() + (1 - sequentialShare()) / cores);
    return new Row(
        what + ", projection for " + cores + " cores" + UNIT, micros, PEER, one, Floor.NONE);
  }
}
