package dev.pajar.internal.cursor;

import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.succinct.PackedInts;
import java.util.Collection;
import java.util.List;

/**
 * Joins the buffers of a team into one ascending array, in linear time and 16 bytes a position.
 *
 * <p>The chunks are dealt into parts. Each part makes a histogram of the highest digit that varies;
 * prefix sums give it a place of its own in each bucket; and it scatters its positions there with
 * no lock. Then the buckets are sorted side by side. One that would keep the other threads waiting
 * is distributed again, by all of them, on its next digit.
 */
public final class BucketSort {
  /** So few positions and their scratch fit the second-level cache, and are sorted directly. */
  private static final int MAX_DIRECT = 1 << 14;

  /** An even bucket has about 2^12 positions, unless that takes too wide a digit. */
  private static final int BUCKET_BITS = 12;

  private static final int MIN_DIGIT_BITS = 4;

  /** Spare parts let a thread that is ahead take more. */
  private static final int PARTS_PER_THREAD = 4;

  private final Team team;
  private final List<long[]> chunks;
  private final int length;
  private final int parts;
  private final int shift;
  private final int radix;

  /** For each part and bucket: first a count, and then the next place. */
  private final int[][] places;

  private final int[] bucketStarts;

  private BucketSort(Team team, PositionBuffer positions) {
    this.team = team;
    chunks = positions.chunks();
    length = (int) positions.size();
    parts =
        team.threads() == 1
            ? 1
            : Math.min(team.threads() * PARTS_PER_THREAD, length / PositionBuffer.MAX_CHUNK);
    int digitBits =
        Math.min(
            RadixSort.MAX_DIGIT_BITS,
            Math.max(MIN_DIGIT_BITS, PackedInts.widthOf(length) - BUCKET_BITS));
    shift = Math.max(0, PackedInts.widthOf(positions.varyingBits()) - digitBits);
    radix = 1 << digitBits;
    places = new int[parts][];
    bucketStarts = new int[radix + 1];
  }

  /** Returns the positions of some buffers, ascending. The buffers are used up. */
  public static long[] sorted(Collection<PositionBuffer> buffers, Team team) {
    PositionBuffer all = new PositionBuffer();
    for (PositionBuffer buffer : buffers) {
      all.absorb(buffer);
    }
    long[] sorted = new long[Math.toIntExact(all.size())];
    // A second buffer means a second thread, which is awake.
    if (sorted.length > (buffers.size() > 1 ? 2 * PositionBuffer.MAX_CHUNK : MAX_DIRECT)) {
      new BucketSort(team, all).sortInto(sorted, 0);
      return sorted;
    }
    int at = 0;
    for (long[] chunk : all.chunks()) {
      System.arraycopy(chunk, 0, sorted, at, chunk.length);
      at += chunk.length;
    }
    new RadixSort().sort(sorted, 0, at);
    return sorted;
  }

  private void sortInto(long[] target, int from) {
    team.forEach(parts, this::count);
    sumPrefixes(from);
    team.forEach(parts, part -> scatter(part, target));
    chunks.clear();
    if (shift == 0) {
      return;
    }
    team.forEach(parts, part -> sortBuckets(part, target));
    for (int bucket = 0; bucket < radix; bucket++) {
      if (isHeavy(bucket)) {
        PositionBuffer again = new PositionBuffer();
        again.add(target, bucketStarts[bucket], size(bucket));
        new BucketSort(team, again).sortInto(target, bucketStarts[bucket]);
      }
    }
  }

  private void count(int part) {
    int[] counters = new int[radix];
    for (long[] chunk : chunksOf(part)) {
      team.checkCancelled();
      RadixSort.count(chunk, 0, chunk.length, shift, radix, counters);
    }
    places[part] = counters;
  }

  private void sumPrefixes(int from) {
    int next = from;
    for (int bucket = 0; bucket < radix; bucket++) {
      bucketStarts[bucket] = next;
      for (int[] counters : places) {
        int count = counters[bucket];
        counters[bucket] = next;
        next += count;
      }
    }
    bucketStarts[radix] = next;
  }

  private void scatter(int part, long[] target) {
    int[] own = places[part].clone(); // A neighbour's counters may share a cache line.
    for (long[] chunk : chunksOf(part)) {
      team.checkCancelled();
      RadixSort.scatter(chunk, 0, chunk.length, shift, radix, own, target);
    }
  }

  /** Sorts the light buckets that start in a part's share of the positions. */
  private void sortBuckets(int part, long[] target) {
    RadixSort sort = new RadixSort();
    int from = bucketStarts[0] + share(length, part);
    int to = bucketStarts[0] + share(length, part + 1);
    for (int bucket = 0; bucketStarts[bucket] < to; bucket++) {
      if (bucketStarts[bucket] >= from && !isHeavy(bucket)) {
        team.checkCancelled();
        sort.sort(target, bucketStarts[bucket], bucketStarts[bucket + 1]);
      }
    }
  }

  private boolean isHeavy(int bucket) {
    return size(bucket) > Math.max(MAX_DIRECT, length / (2 * team.threads()));
  }

  private int size(int bucket) {
    return bucketStarts[bucket + 1] - bucketStarts[bucket];
  }

  private List<long[]> chunksOf(int part) {
    return chunks.subList(share(chunks.size(), part), share(chunks.size(), part + 1));
  }

  private int share(int total, int part) {
    return (int) ((long) total * part / parts);
  }
}
