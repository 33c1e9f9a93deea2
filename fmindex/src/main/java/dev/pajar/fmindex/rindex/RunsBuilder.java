package dev.pajar.fmindex.rindex;

import dev.pajar.Options;
import dev.pajar.fmindex.internal.ForestBuilder;
import dev.pajar.fmindex.internal.Layout;
import dev.pajar.fmindex.internal.ScratchArray;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/** Builds {@link Runs} in two passes over the runs. The first allocates nothing that grows. */
final class RunsBuilder {
  private static final int SYMBOLS = 256;

  private final RunCutter.Source source;
  private final long primary;
  private final Options options;

  // For each symbol: the image that its next run has, and where that image starts.
  private final long[] nextImage = new long[SYMBOLS + 1];
  private final long[] nextStart = new long[SYMBOLS + 1];
  private long added;

  /** Counts the runs. */
  RunsBuilder(RunCutter.Source source, long primary, Options options) {
    this.source = source;
    this.primary = primary;
    this.options = options;
    source.forEach(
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
    long n = nextStart[SYMBOLS];
    Storage heads = Storage.allocate(count());
    EliasFano.Builder starts = new EliasFano.Builder(count() + 1, n);
    ScratchArray imageStarts = new ScratchArray(count(), n);
    source.forEach(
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
    out.put(Runs.PRIMARY, primary);
    starts.build().writeTo(out, Runs.STARTS);
    images.build().writeTo(out, Runs.IMAGES);
    ForestBuilder.build(heads, Layout.FAST, options, out.putGroup(Runs.HEADS));
  }
}
