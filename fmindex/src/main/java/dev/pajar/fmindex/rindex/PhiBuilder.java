package dev.pajar.fmindex.rindex;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import java.util.Arrays;

/** Builds {@link Phi}: a counting sort of the runs into buckets, then a sort of each bucket. */
final class PhiBuilder {
  /** A bucket spans 2^3 to 2^4 mean gaps, so that its entries take about a cache line. */
  private static final int GAPS_SHIFT = 3;

  private static final int INTERRUPT_MASK = (1 << 16) - 1;

  private final Runs runs;
  private final Samples samples;
  private final int jumpBits;
  private final int shift;
  private final long buckets;
  private final PackedInts directory;
  private final PackedInts entries;

  /** The run that follows the end marker, or the number of runs if none does. */
  private final long afterMarker;

  PhiBuilder(Runs runs, Samples samples) {
    this.runs = runs;
    this.samples = samples;
    long n = runs.textLength();
    jumpBits = PackedInts.widthOf(n);
    shift = shift(n, runs.count());
    buckets = (n >>> shift) + 1;
    directory = PackedInts.allocate(buckets + 1, runs.count());
    entries = PackedInts.allocate(runs.count(), (1L << (shift + jumpBits)) - 1);
    afterMarker = runs.runAt(runs.primary());
  }

  private static int shift(long textLength, long runCount) {
    int wanted = PackedInts.widthOf(textLength / Math.max(1, runCount)) + GAPS_SHIFT;
    return Math.min(wanted, PackedInts.MAX_WIDTH - PackedInts.widthOf(textLength));
  }

  /** Returns the size of the result, or a little more. */
  static long bytes(long textLength, long runCount) {
    int shift = shift(textLength, runCount);
    int width = PackedInts.widthOf(textLength);
    return (runCount * (shift + width) + (textLength >>> shift) * width) / Byte.SIZE;
  }

  void writeTo(Sections.Builder out) {
    findBucketEnds();
    distribute();
    sortBuckets();
    out.put(Phi.SHIFT, shift);
    directory.writeTo(out, Phi.DIRECTORY);
    entries.writeTo(out, Phi.ENTRIES);
  }

  /** Row 0 has no row above, so run 0 gives its entry to the end marker's row. */
  private long position(long run) {
    return run == 0 ? 0 : samples.first(run);
  }

  private long positionAbove(long run) {
    return run == afterMarker ? 0 : samples.last((run == 0 ? afterMarker : run) - 1);
  }

  private void findBucketEnds() {
    for (long run = 0; run < runs.count(); run++) {
      long bucket = position(run) >>> shift;
      directory.set(bucket, directory.get(bucket) + 1);
    }
    for (long bucket = 1; bucket <= buckets; bucket++) {
      directory.set(bucket, directory.get(bucket) + directory.get(bucket - 1));
    }
  }

  /** Fills each bucket from its end, which leaves its start in the directory. */
  private void distribute() {
    long bucketMask = (1L << shift) - 1;
    long jumpMask = (1L << jumpBits) - 1;
    for (long run = 0; run < runs.count(); run++) {
      if ((run & INTERRUPT_MASK) == 0) {
        Workers.checkInterrupt();
      }
      long position = position(run);
      long slot = directory.get(position >>> shift) - 1;
      directory.set(position >>> shift, slot);
      long jump = (positionAbove(run) - position) & jumpMask;
      entries.set(slot, ((position & bucketMask) << jumpBits) | jump);
    }
  }

  private void sortBuckets() {
    long[] sorted = new long[0];
    for (long bucket = 0; bucket < buckets; bucket++) {
      Workers.checkInterrupt();
      long first = directory.get(bucket);
      int count = Math.toIntExact(directory.get(bucket + 1) - first);
      sorted = count > sorted.length ? new long[count] : sorted;
      for (int i = 0; i < count; i++) {
        sorted[i] = entries.get(first + i);
      }
      Arrays.sort(sorted, 0, count);
      for (int i = 0; i < count; i++) {
        entries.set(first + i, sorted[i]);
      }
    }
  }
}
