package dev.pajar.bwt.internal;

import dev.pajar.Text;
import dev.pajar.internal.succinct.PackedInts;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the peak of a {@link DirectConstruction} from one pass over the text, in a few
 * megabytes.
 *
 * <p>The peak follows the number and size of the distinct LMS substrings at each level, which it
 * estimates by adaptive sampling of their hashes. The hashes stand in for the names at the next
 * level: their order is another, but it cuts a text much as often. Nothing cheap tells how long the
 * runs of the transform will be, so it assumes that there are none.
 */
final class PeakEstimator implements LmsCutter.Sink {
  private static final int LEVELS = 8;
  private static final int SAMPLE_SIZE = 1 << 14;
  private static final int LONG_SUBSTRING = 1 << 11;

  /** Each queue holds a page that is partly empty. */
  static final long QUEUE_PAGES_BYTES = 4L * 258 * PagePool.PAGE_BYTES;

  private final LmsCutter cutter = new LmsCutter(this);
  private final @Nullable PeakEstimator next;

  /** The length of each distinct substring whose hash starts with {@code sampleBits} zeros. */
  private final Long2LongOpenHashMap sample = new Long2LongOpenHashMap();

  /** A sample would miss the few long substrings, or overweigh them, so all of those are kept. */
  private final Long2LongOpenHashMap longOnes = new Long2LongOpenHashMap();

  private int sampleBits;
  private long substrings;

  private PeakEstimator(int levels) {
    next = levels > 1 ? new PeakEstimator(levels - 1) : null;
  }

  /** Returns the most bytes that the direct construction should hold, for a text with some. */
  static long peakBytes(Text text, Profiler profiler) {
    PeakEstimator first = new PeakEstimator(LEVELS);
    long n = text.length();
    DirectConstruction.cutBytes(text, first.cutter, profiler.start("surveying the text", n));
    for (PeakEstimator level = first.next;
        level != null && level.cutter.hasSymbols();
        level = level.next) {
      level.cutter.finish();
    }
    long longestSorted = DirectConstruction.longestSorted(n);
    long entries = bytes(first.substrings, 2 * first.cells());
    long induction = bytes(first.cells(), 257) + entries + n + n / Byte.SIZE + QUEUE_PAGES_BYTES;
    return Math.max(induction, first.peakBytes(n, DirectConstruction.BYTE_ALPHABET, longestSorted));
  }

  @Override
  public void accept(LmsCutter batch) {
    for (int i = 0; i < batch.size; i++) {
      long hash = batch.hashes[i];
      long length = batch.lengthOf(i);
      if (length >= LONG_SUBSTRING) {
        longOnes.put(hash, length);
      } else if (Long.numberOfLeadingZeros(hash) >= sampleBits) {
        remember(hash, length);
      }
      if (next != null && substrings > 0) {
        next.cutter.add((hash >>> 2) + 1);
      }
      substrings++;
    }
  }

  private void remember(long hash, long length) {
    sample.put(hash, length);
    if (sample.size() > SAMPLE_SIZE) {
      sampleBits++;
      sample.keySet().removeIf(kept -> Long.numberOfLeadingZeros(kept) < sampleBits);
    }
  }

  private long distinct() {
    return Math.min(substrings, ((long) sample.size() << sampleBits) + longOnes.size());
  }

  private long cells() {
    long sampled = sample.values().longStream().sum() << sampleBits;
    return distinct() + sampled + longOnes.values().longStream().sum();
  }

  /** Returns the peak from cutting this level's text until its LMS suffixes are sorted. */
  private long peakBytes(long length, long alphabet, long longestSorted) {
    long distinct = distinct();
    long dictionary = bytes(cells(), alphabet);
    long reduced = bytes(substrings, length / 2);
    // The hash table is never larger than the words that are sorted, and the names, together.
    long lastCells = bytes(distinct, cells());
    long naming = reduced + bytes(distinct, 2 * length) + distinct * Long.BYTES + 2 * lastCells;
    long seeds = bytes(substrings, 2 * cells());
    long above;
    if (next == null || DirectConstruction.isLast(substrings, distinct, longestSorted)) {
      long sorting = substrings * DirectConstruction.SORTED_BYTES + distinct * Integer.BYTES;
      above = Math.max(sorting, substrings * Integer.BYTES + seeds);
    } else {
      long buckets = bytes(distinct, substrings);
      long nextDictionary = bytes(next.cells(), distinct);
      long rows = bytes(substrings, 2 * next.cells());
      long inducing = nextDictionary + rows + bytes(next.substrings, next.cells()) + buckets;
      long cutting = nextDictionary + reduced + lastCells + next.distinct() * 2 * Long.BYTES;
      long deeper = next.peakBytes(substrings, distinct, longestSorted);
      above = buckets + Math.max(Math.max(inducing, cutting), Math.max(deeper, seeds));
    }
    return dictionary + Math.max(naming, lastCells + above);
  }

  private static long bytes(long count, long maxValue) {
    return count * PackedInts.widthOf(maxValue) / Byte.SIZE;
  }
}
