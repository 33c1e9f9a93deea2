package dev.pajar.fmindex.rindex;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.Construction;
import dev.pajar.bwt.internal.Transform;
import dev.pajar.fmindex.internal.Numbers;
import dev.pajar.internal.Memory;
import dev.pajar.internal.PackedInts;
import dev.pajar.spi.Sections;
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
    writeRuns();
    Memory.collect(n);
    sample(new Runs(out.group(RIndexEngine.RUNS))).writeTo(out);
  }

  private void writeRuns() {
    Construction construction = Construction.choose(text, options, Samples.bytes(n, 0, distance));
    Transform transform = construction.run(sorted -> suffixes = sorted);
    RunsBuilder runs = new RunsBuilder(transform, options);
    long r = runs.count();
    long transformBytes =
        construction.sortsSuffixes()
            ? n
            : Math.min(Construction.transformBytes(n), HELD_RUN_BYTES * r);
    makeRoom(r, transformBytes);
    runs.writeTo(out.putGroup(RIndexEngine.RUNS));
  }

  /** Refuses if the rest cannot fit, and gives up the suffix array if only that is in the way. */
  private void makeRoom(long r, long transformBytes) {
    long runs = r * (RUN_BITS + 2L * PackedInts.widthOf(n / Math.max(1, r))) / Byte.SIZE;
    // While they are encoded, the trees are held twice, beside the heads and the images' starts.
    long encoding = 2 * runs + r * (1 + Numbers.bytesEach(n));
    long sampling = runs + Samples.bytes(n, r, distance);
    long finishing = sampling + PhiBuilder.bytes(n, r) + Toeholds.bytes(n, r);
    long early = Math.max(transformBytes + encoding, sampling);
    if (early + Integer.BYTES * n > options.memory() || !Memory.fits(options, early)) {
      suffixes = null;
    }
    Memory.collect(n);
    Memory.require(options, Math.max(early, finishing), /* heapBytes= */ runs, WORK);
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
