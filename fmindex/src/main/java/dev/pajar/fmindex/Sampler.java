package dev.pajar.fmindex;

import dev.pajar.Options;
import dev.pajar.bwt.internal.LfWalks;
import dev.pajar.fmindex.internal.SampledRows;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Sections;

/**
 * Finds the rows that locate and extract sample: in a suffix array, from a parse, or else by
 * walking.
 */
final class Sampler {
  private static final int ROWS_PER_TASK = 1 << 20;
  private static final int LANES = 256;

  private final Options options;
  private final SampledRows forLocate;
  private final SampledRows forExtract;

  Sampler(long textLength, Options options) {
    this.options = options;
    forLocate = new SampledRows(textLength, options.getInt(FmIndex.SA_SAMPLE));
    forExtract = new SampledRows(textLength, options.getInt(FmIndex.ISA_SAMPLE));
  }

  /** Returns the memory of a sampler. The sections that it writes take no more than twice that. */
  static long bytes(long textLength, Options options) {
    return SampledRows.bytes(textLength, options.getInt(FmIndex.SA_SAMPLE))
        + SampledRows.bytes(textLength, options.getInt(FmIndex.ISA_SAMPLE));
  }

  /** Takes the samples from a suffix array, which lacks row 0. */
  void read(int[] suffixes) {
    Workers.forEach(
        options.threads(),
        suffixes.length / ROWS_PER_TASK + 1,
        task -> {
          int from = task * ROWS_PER_TASK;
          int to = from + Math.min(ROWS_PER_TASK, suffixes.length - from);
          for (int i = from; i < to; i++) {
            offer(suffixes[i], i + 1L);
          }
        });
  }

  /** Takes the samples from walks through all the rows. */
  void walk(Rows rows) {
    offer(0, rows.primary());
    LfWalks.visitAll(rows.textLength(), rows.primary(), options, () -> new SamplingLanes(rows));
  }

  void writeTo(Sections.Builder out, Rows rows, boolean savesSpace) {
    for (long sample = 0; sample < forLocate.count(); sample++) {
      rows.symbols().mark(rows.storedIndex(forLocate.get(sample)));
    }
    SuffixSamples.build(forLocate, out.putGroup(FmEngine.SAMPLES));
    boolean abbreviate = savesSpace && forExtract.distance() % forLocate.distance() == 0;
    InverseSamples.build(forExtract, abbreviate, out.putGroup(FmEngine.INVERSE));
  }

  /** Returns distances whose multiples are the positions that it wants. */
  int[] distances() {
    int least = Math.min(forLocate.distance(), forExtract.distance());
    int most = Math.max(forLocate.distance(), forExtract.distance());
    return most % least == 0 ? new int[] {least} : new int[] {least, most};
  }

  void offer(long position, long row) {
    forLocate.offer(position, row);
    forExtract.offer(position, row);
  }

  private final class SamplingLanes extends RowLanes implements LfWalks.Lanes {
    SamplingLanes(Rows rows) {
      super(rows, LANES);
    }

    @Override
    public void visit(long[] positions, int count) {
      for (int i = 0; i < count; i++) {
        offer(positions[i], rows()[i]);
      }
    }
  }
}
