package dev.pajar.bench.experiment;

import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.bench.Contender;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.Operations;
import dev.pajar.bench.corpus.Mix;
import dev.pajar.bench.corpus.Sampler;
import dev.pajar.compare.internal.plot.Axis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The speed-up of the ascending locate of {@code hybrid}, by threads and by the length of the
 * pattern. Up to the machine's processors it is measured, and beyond them it is projected. A suffix
 * array chooses the patterns, and checks the answers.
 */
final class HybridExperiment implements Experiment {
  private static final int[] LENGTHS = {2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 100};
  private static final Set<Integer> LENGTHS_BY_THREADS = Set.of(2, 10);
  private static final Set<Integer> LENGTHS_IN_BARS = Set.of(2, 4, 6, 8, 10);
  private static final List<Integer> THREADS = List.of(1, 2, 4, 8, 16, 24, 32);
  private static final Set<Integer> PLOTTED_PROJECTIONS = Set.of(8, 32);

  /** A round ends at so many occurrences or draws. A pattern with twice as many is passed over. */
  private static final int OCCURRENCES = 150_000;

  private static final int DRAWS = 500;

  /**
   * The results at one length.
   *
   * @param measured the microseconds for an occurrence, on the first so many of {@link #THREADS}
   */
  private record Point(int length, List<Sample> measured, Scaling scaling) {}

  @Override
  public void run(Setup setup, Figure figure) throws IOException {
    List<Point> points = measure(setup);
    if (points.isEmpty()) {
      throw new NotComparable("every pattern drawn is too frequent; give fewer --bytes");
    }
    plotSpeedUps(points, figure);
    plotShares(points, figure);
  }

  private static List<Point> measure(Setup setup) throws IOException {
    int processors = Math.max(2, Runtime.getRuntime().availableProcessors());
    try (Searcher oracle = PatternIndex.named("suffix-array").build(setup.text());
        Searcher hybrid = PatternIndex.named("hybrid").build(setup.text());
        TimeAlone<List<byte[]>> alone =
            new TimeAlone<>(two -> locating("hybrid", hybrid.withParallelism(two)))) {
      List<Contender<List<byte[]>>> contenders = new ArrayList<>();
      THREADS.stream()
          .filter(threads -> threads <= processors)
          .map(Parallelism::of)
          .forEach(
              threads ->
                  contenders.add(
                      locating("hybrid on " + threads, hybrid.withParallelism(threads))));
      int measured = contenders.size();
      contenders.addAll(List.of(alone, locating("suffix-array", oracle)));

      Sampler sampler = new Sampler(setup.text());
      List<Point> points = new ArrayList<>();
      for (int length : LENGTHS) {
        Mix mix =
            new Mix(length, 1, 2 * OCCURRENCES, setup.scaled(OCCURRENCES), setup.scaled(DRAWS));
        List<List<byte[]>> patterns =
            setup.inputs(() -> sampler.patternsOccurring(mix, oracle::count));
        if (patterns.stream().anyMatch(List::isEmpty)) {
          continue;
        }
        if (points.isEmpty()) {
          // The compiler takes a processor from the second thread for longer than a warm-up.
          setup.micros(patterns, contenders);
        }
        Sample occurrences =
            Sample.of(
                patterns.stream()
                    .skip(1)
                    .mapToDouble(each -> (double) LongStream.of(oracle.countAll(each)).sum())
                    .toArray());
        List<Sample> micros =
            setup.micros(patterns, contenders).stream()
                .map(each -> each.over(occurrences))
                .toList();
        Scaling scaling = new Scaling(micros.get(0), micros.get(1), micros.get(measured));
        points.add(new Point(length, micros.subList(0, measured), scaling));
      }
      return points;
    }
  }

  private static Contender<List<byte[]>> locating(String name, Searcher searcher) {
    return Contender.named(name, patterns -> Operations.locate(searcher, patterns));
  }

  private static void plotSpeedUps(List<Point> points, Figure figure) {
    Axis speedUp = Axis.linear("times one thread");
    Figure.Panel<Long> byLength =
        figure.lines("Speed-up, by pattern length", Axis.log("bytes of pattern"), speedUp);
    Figure.Panel<Long> byThreads =
        figure.lines("Speed-up, by threads", Axis.log("threads"), speedUp);
    for (Point point : points) {
      for (int i = 0; i < THREADS.size(); i++) {
        int threads = THREADS.get(i);
        boolean isMeasured = i < point.measured.size();
        Sample ratio =
            isMeasured
                ? point.scaling.one().over(point.measured.get(i))
                : point.scaling.projection(threads);
        String how = isMeasured ? "" : ", " + Figure.PROJECTED;
        if (isMeasured ? threads > 1 : PLOTTED_PROJECTIONS.contains(threads)) {
          byLength.add(threads + " threads" + how, (long) point.length, ratio);
        }
        if (LENGTHS_BY_THREADS.contains(point.length)) {
          byThreads.add("m = " + point.length + how, (long) threads, ratio);
        }
      }
    }
  }

  private static void plotShares(List<Point> points, Figure figure) {
    Figure.Panel<Long> share =
        figure.lines(
            "Sequential share",
            Axis.log("bytes of pattern"),
            Axis.linear("% of one thread's time"));
    Figure.Panel<String> parts =
        figure.bars("Sequential and parallel time", "run", "µs an occurrence");
    for (Point point : points) {
      Scaling scaling = point.scaling;
      share.add("", (long) point.length, scaling.sequentialShare().map(part -> 100 * part));
      if (LENGTHS_IN_BARS.contains(point.length)) {
        for (int threads = 1; threads <= 2; threads++) {
          String bar = "m = " + point.length + ", " + Parallelism.of(threads);
          parts.add("sequential", bar, scaling.sequential(point.measured.get(threads - 1)));
          parts.add("parallel", bar, scaling.parallel(point.measured.get(threads - 1)));
        }
      }
    }
  }
}
