package dev.pajar.internal.schemes;

import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.store.KernelEngine;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Steps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The matches that backtracking leaves as ranges. They are counted at once, and located on demand.
 */
final class WholeRanges {
  /** Ranges up to this size are located together, in batches of about as many occurrences. */
  private static final int BATCH = 256;

  private WholeRanges() {}

  /** Returns those of each number of mismatches. */
  static List<Hits> of(Seeding index, Probe probe, int most) {
    List<Hits> hits = new ArrayList<>(1);
    int length = probe.pattern.length;
    for (int errors = 0; errors <= most; errors++) {
      List<Steps.Range> ranges = new ArrayList<>();
      long count = 0;
      for (int seed = 0; seed < probe.seeds; seed++) {
        if (Node.errors(probe.nodes[seed]) == errors) {
          ranges.add(probe.ranges[seed]);
          count += probe.ranges[seed].size();
        }
      }
      KernelEngine.Kernel kernel = index.kernel();
      if (count > 0 && kernel == null) {
        hits.add(new Hits(length, errors, count, () -> locate(index.steps(), ranges)));
      } else if (count > 0 && kernel != null) {
        hits.add(
            new Hits(
                length,
                errors,
                Hits.UNKNOWN,
                () ->
                    new Chain(0, ranges.size(), i -> kernel.locate(ranges.get(i), length, null))));
      }
    }
    return hits;
  }

  private static Cursor locate(Steps steps, List<Steps.Range> ranges) {
    IntArrayList firsts = new IntArrayList();
    long rows = BATCH;
    for (int i = 0; i < ranges.size(); rows += ranges.get(i++).size()) {
      if (rows >= BATCH || ranges.get(i).size() > BATCH) {
        firsts.add(i);
        rows = 0;
      }
    }
    firsts.add(ranges.size());
    return new Chain(
        0,
        firsts.size() - 1,
        batch -> {
          List<Steps.Range> some = ranges.subList(firsts.getInt(batch), firsts.getInt(batch + 1));
          return some.size() == 1
              ? steps.locate(some.get(0))
              : Cursor.of(steps.locateAll(some.toArray(new Steps.Range[0]), some.size()));
        });
  }
}
