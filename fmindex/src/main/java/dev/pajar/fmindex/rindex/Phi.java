package dev.pajar.fmindex.rindex;

import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Sections;

/**
 * Phi by predecessor search, in which a state is the position itself. It takes about r (log n +
 * log(n / r) + 5) bits, and a step is two dependent reads, of which the first is in a small table.
 *
 * <p>Phi(p) - p changes only where p is the position of a run's first row. So each run has one
 * entry, in text order, and the last entry at or before p applies. The text is cut into buckets of
 * 2^shift positions, which hold 8 to 16 entries on average.
 *
 * <pre>
 * directory  for each bucket, its first entry; then r
 * entries    the position within its bucket, shift bits | (phi(p) - p) mod 2^w, w = width of n
 * </pre>
 */
final class Phi implements PhiSteps {
  static final String SHIFT = "shift";
  static final String DIRECTORY = "directory";
  static final String ENTRIES = "entries";

  private final PackedInts directory;
  private final PackedInts entries;
  private final int shift;
  private final long bucketMask;
  private final int jumpBits;
  private final long jumpMask;

  Phi(Sections in, long textLength) {
    directory = PackedInts.open(in, DIRECTORY);
    entries = PackedInts.open(in, ENTRIES);
    shift = Math.toIntExact(in.number(SHIFT));
    bucketMask = (1L << shift) - 1;
    jumpBits = PackedInts.widthOf(textLength);
    jumpMask = (1L << jumpBits) - 1;
    Damage.check(directory.size() == (textLength >>> shift) + 2, "phi has the wrong length");
  }

  @Override
  public long stateOf(long position) {
    return position;
  }

  @Override
  public long positionOf(long state) {
    return state;
  }

  /** Gives a table each position at which phi jumps, in order, with its phi. */
  void addTo(MoveTableBuilder table) {
    for (long bucket = 0; bucket + 1 < directory.size(); bucket++) {
      for (long i = directory.get(bucket); i < directory.get(bucket + 1); i++) {
        long position = (bucket << shift) | (entries.get(i) >>> jumpBits);
        table.add(position, (position + entries.get(i)) & jumpMask);
      }
    }
  }

  @Override
  public long of(long position) {
    Touch.keep(touch(position));
    return search(position);
  }

  @Override
  public void step(long[] states, int count, int rounds, long[] positions, int at) {
    for (int round = 0; round < rounds; round++) {
      System.arraycopy(states, 0, positions, at + round * count, count);
      step(states, count);
    }
  }

  private void step(long[] states, int count) {
    long sum = 0;
    for (int lane = 0; lane < count; lane++) {
      sum += directory.get(states[lane] >>> shift);
    }
    for (int lane = 0; lane < count; lane++) {
      sum += touch(states[lane]);
    }
    Touch.keep(sum);
    for (int lane = 0; lane < count; lane++) {
      states[lane] = search(states[lane]);
    }
  }

  /** Reads both ends of what a search may read, and the middle. */
  private long touch(long position) {
    long bucket = position >>> shift;
    long first = firstCandidate(bucket);
    long last = directory.get(bucket + 1) - 1;
    return entries.get(first) + entries.get((first + last) >>> 1) + entries.get(last);
  }

  /** A binary search that does not branch on the entries. */
  private long search(long position) {
    long bucket = position >>> shift;
    long bound = ((position & bucketMask) << jumpBits) | jumpMask;
    long found = firstCandidate(bucket);
    for (long left = directory.get(bucket + 1) - found; left > 1; ) {
      long half = left >>> 1;
      // Moves up by half unless the entry there is above the bound.
      found += half & ~((bound - entries.get(found + half)) >> 63);
      left -= half;
    }
    return (position + entries.get(found)) & jumpMask;
  }

  /** Returns an entry that is not after a bucket's start. Position 0 always has one. */
  private long firstCandidate(long bucket) {
    return Math.max(0, directory.get(bucket) - 1);
  }
}
