package dev.pajar.bench.peers;

import com.google.common.math.Quantiles;
import dev.pajar.bench.Checksum;
import dev.pajar.bench.Reading;
import dev.pajar.bench.Rounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Times the sides of a search for lines, and checks every answer against the first side's. Their
 * times range from microseconds to minutes, so a slow side takes part in fewer rounds.
 */
final class LineRounds {
  private static final int ROUNDS = 5;
  private static final int MAX_WARM_UP_RUNS = 2000;
  private static final double WARM_UP_MILLIS = 400;

  /** A side leaves the rounds once its timed runs have taken so long. */
  private static final double TIMED_MILLIS = 1500;

  /** A first run that takes so long is the figure, as a warm-up would change little. */
  private static final double SLOW_MILLIS = 4000;

  private LineRounds() {}

  /** Returns the median milliseconds of each side, by its name. */
  static Map<String, Double> millis(LineQuery query, List<LineSide> sides) throws IOException {
    LineSide reference = sides.get(0);
    long start = System.nanoTime();
    List<String> expected = reference.search().run();
    double referenceMillis = (System.nanoTime() - start) / 1e6;
    List<Timer> timers = new ArrayList<>();
    for (LineSide side : sides) {
      List<String> names = List.of(reference.name(), side.name() + " for " + query.arguments());
      long checksum = checksum(expected.stream().filter(side.covers()).toList());
      Timer timer = new Timer(side, names, checksum, new ArrayList<>());
      timer.warmUp(timers.isEmpty() ? referenceMillis : timer.run());
      timers.add(timer);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (Timer timer : timers) {
        timer.takeTurn();
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    timers.forEach(each -> medians.put(each.side.name(), Quantiles.median().compute(each.times)));
    return medians;
  }

  /** The checksum is of the set of lines, as tools differ in their order. */
  private static long checksum(List<String> lines) {
    return lines.stream().mapToLong(line -> Checksum.mix(line.hashCode())).sum();
  }

  private record Timer(LineSide side, List<String> names, long expected, List<Double> times) {
    void warmUp(double firstMillis) throws IOException {
      if (firstMillis > SLOW_MILLIS) {
        times.add(firstMillis);
      }
      double spent = firstMillis;
      for (int runs = 1; runs < MAX_WARM_UP_RUNS && spent < WARM_UP_MILLIS; runs++) {
        spent += run();
      }
    }

    void takeTurn() throws IOException {
      if (times.stream().mapToDouble(millis -> millis).sum() < TIMED_MILLIS) {
        times.add(run());
      }
    }

    double run() throws IOException {
      Reading reading = Reading.of(side.search(), LineRounds::checksum);
      Rounds.requireAgreement(names, new Reading[] {new Reading(0, expected), reading});
      return reading.nanos() / 1e6;
    }
  }
}
