package dev.pajar.bench.experiment;

import com.google.common.io.Closer;
import com.google.common.primitives.Ints;
import com.sun.management.ThreadMXBean;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.bench.Checksum;
import dev.pajar.bench.Contender;
import dev.pajar.bench.Operations;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Sampler;
import dev.pajar.compare.internal.plot.Axis;
import dev.pajar.online.Finder;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counting with {@code kmp}, {@code suffix-array} and {@code fm}, as the text grows and as the
 * pattern grows: the search alone, the build and one search, and the space. For {@code kmp}, the
 * build is the compiling of the pattern, and the space is what that allocates.
 */
final class CountingExperiment implements Experiment {
  private static final PatternIndex KMP = PatternIndex.named("kmp");
  private static final List<String> INDEXES = List.of("suffix-array", "fm");
  private static final int FIXED_PATTERN = 1000;
  private static final int[] PATTERN_LENGTHS = {10, 100, 1000, 10_000, 100_000};

  /** A round has about so many bytes of patterns for an index, or of scanning for {@code kmp}. */
  private static final int PATTERN_BYTES = 100_000;

  private static final int SCANNED_BYTES = 2_000_000;

  /** The three panels of one variable. */
  private record Sweep(
      Figure.Panel<Long> search, Figure.Panel<Long> total, Figure.Panel<Long> space) {
    void add(String algorithm, long value, Cost cost) {
      search.add(algorithm, value, cost.search);
      total.add(algorithm, value, cost.build.with(cost.search, Double::sum));
      space.add(algorithm, value, Sample.of(cost.bytes));
    }
  }

  private record Cost(Sample build, Sample search, double bytes) {}

  @Override
  public void run(Setup setup, Figure figure) throws IOException {
    Axis n = Axis.log("bytes of text");
    Axis m = Axis.log("bytes of pattern");
    List<Figure.Panel<Long>> panels = new ArrayList<>();
    for (String what : List.of("Search alone", "Build and one search", "Space")) {
      Axis unit = Axis.log(what.equals("Space") ? "bytes" : "µs");
      panels.add(figure.lines(what + ", as the text grows", n, unit));
      panels.add(figure.lines(what + ", as the pattern grows", m, unit));
    }
    Sweep byText = new Sweep(panels.get(0), panels.get(2), panels.get(4));
    Sweep byPattern = new Sweep(panels.get(1), panels.get(3), panels.get(5));

    for (Text text : setup.prefixes(6, 4)) {
      try (Closer closer = Closer.create()) {
        List<Build<Searcher>> builds =
            INDEXES.stream().map(name -> closer.register(build(name))).toList();
        List<Sample> built = setup.micros(setup.inputs(() -> text), builds);
        for (int length : PATTERN_LENGTHS) {
          if (text.length() == setup.text().length() && length <= text.length()) {
            costs(setup, text, length, builds, built)
                .forEach((name, cost) -> byPattern.add(name, length, cost));
          }
        }
        costs(setup, text, FIXED_PATTERN, builds, built)
            .forEach((name, cost) -> byText.add(name, text.length(), cost));
      }
    }
  }

  private static Build<Searcher> build(String name) {
    PatternIndex algorithm = PatternIndex.named(name);
    Options options = Options.defaults().threads(1);
    return new Build<>(
        name, text -> algorithm.build(text, options), Searcher::length, Searcher::close);
  }

  /**
   * The indexes must agree on every pattern, and {@code kmp} with them on those that it scans for.
   */
  private static Map<String, Cost> costs(
      Setup setup, Text text, int length, List<Build<Searcher>> builds, List<Sample> built)
      throws IOException {
    Sampler sampler = new Sampler(text);
    int count = Math.max(1, setup.scaled(PATTERN_BYTES) / length);
    List<List<byte[]>> patterns = setup.inputs(() -> sampler.patterns(count, length));
    List<Contender<List<byte[]>>> indexes =
        builds.stream().map(CountingExperiment::counting).toList();
    List<Sample> searches = setup.micros(patterns, indexes);

    int few = Ints.constrainToRange((int) (setup.scaled(SCANNED_BYTES) / text.length()), 1, count);
    List<List<byte[]>> scanned = patterns.stream().map(all -> all.subList(0, few)).toList();
    Sample scan = setup.micros(scanned, List.of(scanning(text), indexes.get(0))).get(0);
    Contender<List<byte[]>> compiling = some -> Reading.of(() -> compile(some), List::size);
    Sample compile = setup.micros(scanned, List.of(compiling)).get(0);

    Map<String, Cost> costs = new LinkedHashMap<>();
    costs.put(
        KMP.name(), new Cost(compile.over(few), scan.over(few), allocatedBytes(scanned.get(0))));
    for (int i = 0; i < builds.size(); i++) {
      double bytes = (double) builds.get(i).index().size().bytes();
      costs.put(INDEXES.get(i), new Cost(built.get(i), searches.get(i).over(count), bytes));
    }
    return costs;
  }

  private static Contender<List<byte[]>> counting(Build<Searcher> build) {
    return Contender.named(build.toString(), patterns -> Operations.count(build.index(), patterns));
  }

  private static Contender<List<byte[]>> scanning(Text text) {
    return Contender.named(
        KMP.name(),
        patterns -> {
          List<Finder> finders = compile(patterns);
          return Reading.of(
              () -> finders.stream().mapToLong(each -> each.count(text)).toArray(), Checksum::of);
        });
  }

  private static List<Finder> compile(List<byte[]> patterns) {
    return patterns.stream()
        .map(each -> Finder.builder().algorithm(KMP).add(each).build())
        .toList();
  }

  /** Returns what compiling allocates for each pattern: its table, and a copy or two of itself. */
  private static double allocatedBytes(List<byte[]> patterns) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    List<Finder> finders = compile(patterns);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / finders.size();
  }
}
