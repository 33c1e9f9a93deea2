package dev.pajar.fmindex.rindex;

import dev.pajar.Options;
import dev.pajar.bwt.internal.Transform;
import dev.pajar.fmindex.internal.ForestBuilder;
import dev.pajar.fmindex.internal.Layout;
import dev.pajar.fmindex.internal.ScratchArray;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/** Builds {@link Runs} in two passes over a transform. The first allocates nothing that grows. */
final class RunsBuilder {
  private static final int SYMBOLS = 256;

  private final Transform transform;
  private final Options options;

  // For each symbol: the image that its next run has, and where that image starts.
  private final long[] nextImage = new long[SYMBOLS + 1];
  private final long[] nextStart = new long[SYMBOLS + 1];
  private long added;

  /** Counts the runs. */
  RunsBuilder(Transform transform, Options options) {
    this.transform = transform;
    this.options = options;
    RunCutter.cut(
        transform,
        options,
        "counting runs",
        (symbol, start, length) -> {
          nextImage[symbol + 1]++;
          nextStart[symbol + 1] += length;
        });
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      nextImage[symbol + 1] += nextImage[symbol];
      nextStart[symbol + 1] += nextStart[symbol];
    }
  }

  long count() {
    return nextImage[SYMBOLS];
  }

  /** Writes the runs to a group of their own, once. */
  void writeTo(Sections.Builder out) {
    long n = transform.bytes().length();
    Storage heads = Storage.allocate(count());
    EliasFano.Builder starts = new EliasFano.Builder(count() + 1, n);
    ScratchArray imageStarts = new ScratchArray(count(), n);
    RunCutter.cut(
        transform,
        options,
        "encoding runs",
        (symbol, start, length) -> {
          heads.putByte(added++, (byte) symbol);
          starts.add(start);
          imageStarts.set(nextImage[symbol]++, nextStart[symbol]);
          nextStart[symbol] += length;
        });
    starts.add(n);
    EliasFano.Builder images = new EliasFano.Builder(count() + 1, n);
    for (long image = 0; image < count(); image++) {
      images.add(imageStarts.get(image));
    }
    images.add(n);

    out.put(Runs.LENGTH, n);
    out.put(Runs.PRIMARY, transform.primary());
    starts.build().writeTo(out, Runs.STARTS);
    images.build().writeTo(out, Runs.IMAGES);
    ForestBuilder.build(heads, Layout.FAST, options, out.putGroup(Runs.HEADS));
  }
}
