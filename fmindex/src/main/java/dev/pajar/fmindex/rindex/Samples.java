package dev.pajar.fmindex.rindex;

import dev.pajar.Options;
import dev.pajar.bwt.internal.LfWalks;
import dev.pajar.fmindex.internal.SampledRows;
import dev.pajar.fmindex.internal.ScratchArray;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Sections;

/**
 * What a build needs of the suffix array: the text positions of the first and the last row of each
 * run, and the rows of evenly spaced positions. They come from a parse or the array if there is
 * one, and are otherwise found by walking the whole text with LF.
 */
final class Samples {
  private static final int RUNS_PER_TASK = 1 << 16;
  private static final int LANES = 256;

  private final Runs runs;
  private final Options options;
  private final ScratchArray firsts;
  private final ScratchArray lasts;
  private final SampledRows inverse;

  Samples(Runs runs, Options options) {
    this(runs, options, new SampledRows(runs.textLength(), options.getInt(RIndex.ISA_SAMPLE)));
    inverse.offer(0, runs.primary());
  }

  /** Takes the samples that a parse gave. */
  Samples(Runs runs, Options options, ParsedRuns parsed) {
    this(runs, options, parsed.inverse());
    for (long run = 0; run < runs.count(); run++) {
      firsts.set(run, parsed.first(run));
      lasts.set(run, parsed.last(run));
    }
  }

  private Samples(Runs runs, Options options, SampledRows inverse) {
    this.runs = runs;
    this.options = options;
    firsts = new ScratchArray(runs.count(), runs.textLength());
    lasts = new ScratchArray(runs.count(), runs.textLength());
    this.inverse = inverse;
  }

  /** Returns the memory that the samples take, with the inverse ones also as they are written. */
  static long bytes(long textLength, long runCount, int distance) {
    return 2 * (runCount + textLength / distance) * ScratchArray.bytesEach(textLength);
  }

  /** Reads the samples off a suffix array, which lacks row 0. */
  void read(int[] suffixes) {
    int tasks = (int) (runs.count() / RUNS_PER_TASK) + 1;
    Phase phase = new Phase(options, "sampling runs", tasks);
    Workers.forEach(
        options.threads(),
        tasks,
        task -> {
          long from = (long) task * RUNS_PER_TASK;
          read(suffixes, from, Math.min(from + RUNS_PER_TASK, runs.count()));
          phase.advance(1);
        });
  }

  private void read(int[] suffixes, long fromRun, long toRun) {
    long start = runs.start(fromRun);
    for (long run = fromRun; run < toRun; run++) {
      long firstRow = runs.row(start);
      start = runs.start(run + 1);
      long lastRow = runs.row(start - 1);
      firsts.set(run, position(suffixes, firstRow));
      lasts.set(run, position(suffixes, lastRow));
      for (long row = firstRow; row <= lastRow; row++) {
        inverse.offer(position(suffixes, row), row);
      }
    }
  }

  private static int position(int[] suffixes, long row) {
    return row == 0 ? suffixes.length : suffixes[(int) row - 1];
  }

  /** Finds the samples with no suffix array. */
  void walk() {
    LfWalks.visitAll(runs.textLength(), runs.primary(), options, Walker::new);
  }

  long first(long run) {
    return firsts.get(run);
  }

  long last(long run) {
    return lasts.get(run);
  }

  /** Writes all that derives from the samples, and uses them up. */
  void writeTo(Sections.Builder out) {
    Phase.start(options, "building phi");
    new PhiBuilder(runs, this).writeTo(out.putGroup(RIndexEngine.PHI));
    Toeholds.build(runs, lasts, /* scratch= */ firsts, out.putGroup(RIndexEngine.TOEHOLDS));
    out.put(RIndexEngine.DISTANCE, inverse.distance());
    inverse.pack(0).writeTo(out, RIndexEngine.INVERSE);
  }

  /** One thread's walks. A visit leaves the runs found for the step that follows it. */
  private final class Walker implements LfWalks.Lanes {
    private final RunLanes lanes = new RunLanes(runs, LANES);
    private boolean runsFound;

    @Override
    public long[] rows() {
      return lanes.rows();
    }

    @Override
    public void stepBack(int count) {
      if (!runsFound) {
        lanes.findRuns(count);
      }
      lanes.moveToImages(count);
      runsFound = false;
    }

    @Override
    public void visit(long[] positions, int count) {
      lanes.findRuns(count);
      runsFound = true;
      for (int lane = 0; lane < count; lane++) {
        long position = positions[lane];
        long row = lanes.rows()[lane];
        long run = lanes.run(lane);
        if (lanes.offset(lane) == 0) {
          firsts.set(run, position);
        }
        if (runs.index(row) + 1 == runs.start(run + 1)) {
          lasts.set(run, position);
        }
        inverse.offer(position, row);
      }
    }
  }
}
