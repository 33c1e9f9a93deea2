package dev.pajar.bench.experiment;

import dev.pajar.Text;
import dev.pajar.bench.Contender;
import dev.pajar.bench.Operations;
import dev.pajar.bench.Reading;
import dev.pajar.bwt.PhaseCost;
import dev.pajar.compare.internal.plot.Axis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The direct construction of the BWT, with plain queues and with run-length ones: the memory and
 * time of each phase, and of the whole as the text grows. Memory is that of the construction's own
 * arrays and queues, which is the same in every round.
 */
final class BwtExperiment implements Experiment {
  /** One kind of queue, and the phases of each of its runs, by name and in order. */
  private record Queues(String name, String construction, List<Map<String, PhaseCost>> runs)
      implements Contender<Text> {
    @Override
    public Reading run(Text text) throws IOException {
      return Reading.of(
          () -> Operations.transform(text, construction),
          bwt -> {
            runs.add(phases(bwt.profile()));
            return Operations.checksum(bwt);
          });
    }

    /** Returns a cost of one phase in the last so many runs. */
    Sample sample(String phase, int rounds, ToDoubleFunction<PhaseCost> cost) {
      return Sample.of(
          runs.stream()
              .skip(runs.size() - rounds)
              .map(run -> run.get(phase))
              .mapToDouble(cost)
              .toArray());
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @Override
  public void run(Setup setup, Figure figure) throws IOException {
    Axis size = Axis.log("bytes of text");
    Figure.Panel<String> memoryByPhase =
        figure.bars("Peak memory, by phase", "phase", "bytes a symbol");
    Figure.Panel<String> timeByPhase = figure.bars("Time, by phase", "phase", "ns a symbol");
    Figure.Panel<Long> memory =
        figure.lines("Peak memory, by size", size, Axis.linear("bytes a symbol"));
    Figure.Panel<Long> time = figure.lines("Time, by size", size, Axis.linear("ns a symbol"));
    for (Text text : setup.prefixes(3, 3)) {
      long n = text.length();
      List<Queues> kinds =
          List.of(
              new Queues("plain", "direct-plain", new ArrayList<>()),
              new Queues("run-length", "direct", new ArrayList<>()));
      List<Sample> micros = setup.micros(setup.inputs(() -> text), kinds);
      for (int i = 0; i < kinds.size(); i++) {
        Queues kind = kinds.get(i);
        double peak =
            kind.runs.get(0).values().stream().mapToDouble(PhaseCost::peakBytes).max().orElse(0);
        memory.add(kind.name, n, Sample.of(peak / n));
        time.add(kind.name, n, micros.get(i).over(n / 1e3));
      }
      if (n < setup.text().length()) {
        continue;
      }
      for (String phase : kinds.get(0).runs.get(0).keySet()) {
        for (Queues kind : kinds) {
          String bar = phase + ", " + kind.name;
          Sample bytes = kind.sample(phase, setup.rounds(), PhaseCost::peakBytes);
          Sample nanos = kind.sample(phase, setup.rounds(), cost -> (double) cost.time().toNanos());
          memoryByPhase.add(kind.name, bar, bytes.over((double) n));
          timeByPhase.add(kind.name, bar, nanos.over((double) n));
        }
      }
    }
  }

  /** Shortens the names of a profile, and makes one phase of all the levels below the first. */
  private static Map<String, PhaseCost> phases(List<PhaseCost> profile) {
    Map<String, PhaseCost> phases = new LinkedHashMap<>();
    for (PhaseCost phase : profile) {
      String name =
          phase.name().matches(".* level [1-9]\\d*")
              ? "recursing"
              : phase.name().replaceFirst(" (the|substrings|suffixes).*", "");
      phases.merge(
          name,
          phase,
          (a, b) ->
              new PhaseCost(name, a.time().plus(b.time()), Math.max(a.peakBytes(), b.peakBytes())));
    }
    return phases;
  }
}
