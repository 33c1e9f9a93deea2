package dev.pajar.fmindex.rindex;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.Construction;
import dev.pajar.bwt.internal.Transform;
import dev.pajar.fmindex.internal.ScratchArray;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.text.Novelty;
import dev.pajar.spi.Sections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the sections of an r-index: the transform, its runs, their samples, then phi and the
 * toeholds. Each stage lets go of what the next does not need.
 */
final class RIndexBuilder {
  private static final String WORK = "this build";

  /** A head's share of a wavelet tree at its deepest, and the unary halves of two sequences. */
  private static final int RUN_BITS = 20;

  /** About what the direct construction holds a run in. */
  private static final int HELD_RUN_BYTES = 3;

  private static final int SHORTEST_STRING = 4;
  private static final int LONGEST_STRING = 32;

  /** DNA has about 13 runs for each unit of substring complexity, and source code about 7. */
  private static final int RUNS_PER_COMPLEXITY = 16;

  private final Text text;
  private final Options options;
  private final Sections.Builder out;
  private final long n;
  private final int distance;

  /** The suffix array, for as long as there is one and it fits beside the rest. */
  private int @Nullable [] suffixes;

  RIndexBuilder(Text text, Options options, Sections.Builder out) {
    this.text = text;
    this.options = options;
    this.out = out;
    n = text.length();
    distance = options.getInt(RIndex.ISA_SAMPLE);
  }

  void build() {
    Construction construction = admit();
    if (construction.parses()) {
      Samples samples = readParse(construction);
      Memory.collect(n / Byte.SIZE);
      samples.writeTo(out);
      return;
    }
    writeRuns(construction);
    Memory.collect(n);
    sample(new Runs(out.group(RIndexEngine.RUNS))).writeTo(out);
  }

  private Samples readParse(Construction construction) {
    ParsedRuns parsed = new ParsedRuns(construction.sortParse(distance), n, distance);
    Memory.collect(n / 2);
    RunsBuilder runs = new RunsBuilder(parsed, parsed.primary(), options);
    long held = ParsedRuns.bytes(n, runs.count());
    long peak = Math.max(peakBytes(runs.count(), held), held + samplingBytes(runs.count()));
    Memory.require(options, peak, /* heapBytes= */ runBytes(runs.count()), WORK);
    runs.writeTo(out.putGroup(RIndexEngine.RUNS));
    return new Samples(new Runs(out.group(RIndexEngine.RUNS)), options, parsed);
  }

  private void writeRuns(Construction construction) {
    Transform transform = construction.run(sorted -> suffixes = sorted, (position, row) -> {});
    RunsBuilder runs =
        new RunsBuilder(
            (phase, sink) -> RunCutter.cut(transform, options, phase, sink),
            transform.primary(),
            options);
    long r = runs.count();
    long transformBytes = construction.sortsSuffixes() ? n : heldAsRuns(r);
    makeRoom(r, transformBytes);
    runs.writeTo(out.putGroup(RIndexEngine.RUNS));
  }

  /** Chooses a construction, or refuses with a size that is enough for it and for what follows. */
  private Construction admit() {
    long worst = peakBytes(n, Construction.transformBytes(n));
    long later = 0;
    if (!Memory.fits(options, worst)) {
      long r = estimateRuns();
      later = peakBytes(r, heldAsRuns(r));
    }
    try {
      long samples = Samples.bytes(n, 0, distance);
      Construction construction =
          Construction.choose(
              text, options, new Construction.Needs(samples, samples, samples + later));
      Memory.requireEstimate(options, later);
      return construction;
    } catch (InsufficientMemoryException e) {
      if (e.needed() < later) {
        Memory.requireEstimate(options, later);
      }
      throw e;
    }
  }

  /** Runs follow the substring complexity: the most distinct strings of k bytes, over k. */
  private long estimateRuns() {
    double complexity = 0;
    for (int k = SHORTEST_STRING; k <= LONGEST_STRING; k *= 2) {
      complexity = Math.max(complexity, Novelty.estimate(List.of(text), k, options) / k);
    }
    return (long) (n * Math.min(1, RUNS_PER_COMPLEXITY * complexity));
  }

  /** Refuses if the rest cannot fit, and gives up the suffix array if only that is in the way. */
  private void makeRoom(long r, long transformBytes) {
    long early = earlyBytes(r, transformBytes);
    if (early + Integer.BYTES * n > options.memory() || !Memory.fits(options, early)) {
      suffixes = null;
    }
    Memory.collect(n);
    Memory.require(options, peakBytes(r, transformBytes), /* heapBytes= */ runBytes(r), WORK);
  }

  /** Returns the most that is held after the construction. */
  private long peakBytes(long r, long transformBytes) {
    long finishing = samplingBytes(r) + PhiBuilder.bytes(n, r) + Toeholds.bytes(n, r);
    long moving = RIndex.hasMoveTables(options) ? MoveBuilder.bytes(n, r) : 0;
    return Math.max(earlyBytes(r, transformBytes), finishing + moving);
  }

  /** Returns the most that is held while a suffix array is still of use. */
  private long earlyBytes(long r, long transformBytes) {
    // While they are encoded, the trees are held twice, beside the heads and the images' starts.
    long encoding = 2 * runBytes(r) + r * (1 + ScratchArray.bytesEach(n));
    return Math.max(transformBytes + encoding, samplingBytes(r));
  }

  private long samplingBytes(long r) {
    return runBytes(r) + Samples.bytes(n, r, distance);
  }

  private long heldAsRuns(long r) {
    return Math.min(Construction.transformBytes(n), HELD_RUN_BYTES * r);
  }

  private long runBytes(long r) {
    return r * (RUN_BITS + 2L * PackedInts.widthOf(n / Math.max(1, r))) / Byte.SIZE;
  }

  private Samples sample(Runs runs) {
    Samples samples = new Samples(runs, options);
    if (suffixes == null) {
      samples.walk();
    } else {
      samples.read(suffixes);
      suffixes = null;
      Memory.collect(Integer.BYTES * n);
    }
    return samples;
  }
}
