package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.SampledRows;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/**
 * The suffix array at the rows whose text position is a multiple of a distance d: one byte and
 * log(n / d) bits for each sample, and two bytes for every 256 rows.
 *
 * <p>Samples are ordered by their bucket of 256 rows, and within a bucket by text position.
 *
 * <pre>
 * totals   for every 65,536 rows, 64 bits: the samples before them
 * buckets  for each bucket and one more, 16 bits: the samples before it, modulo 65,536
 * marks    for each sample, the low byte of its row; compared eight at a time
 * values   for each sample, its text position divided by d
 * </pre>
 */
final class SuffixSamples {
  /** What {@link #find} returns for a row with no sample. */
  static final long NONE = -1;

  private static final String DISTANCE = "distance";
  private static final String TOTALS = "totals";
  private static final String BUCKETS = "buckets";
  private static final String MARKS = "marks";
  private static final String VALUES = "values";

  private static final int BUCKET_SHIFT = 8;
  private static final int TOTAL_SHIFT = 16;
  private static final int SIZE_BITS = 16;
  private static final int SIZE_MASK = (1 << SIZE_BITS) - 1;
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /** Buckets seldom hold more, so one test with no branch in it settles nearly every row. */
  private static final int MARKS_AT_ONCE = 16;

  private final int distance;
  private final Storage totals;
  private final Storage buckets;
  private final Storage marks;
  private final PackedInts values;

  private SuffixSamples(
      long distance, Storage totals, Storage buckets, Storage marks, PackedInts values) {
    this.distance = Math.toIntExact(distance);
    this.totals = totals;
    this.buckets = buckets;
    this.marks = marks;
    this.values = values;
  }

  SuffixSamples(Sections in) {
    this(
        in.number(DISTANCE),
        in.storage(TOTALS),
        in.storage(BUCKETS),
        in.storage(MARKS),
        PackedInts.open(in, VALUES));
  }

  /** Sorts the samples into their buckets by counting. */
  static void build(SampledRows rows, Sections.Builder out) {
    long bucketCount = (rows.textLength() >>> BUCKET_SHIFT) + 1;
    SuffixSamples samples =
        new SuffixSamples(
            rows.distance(),
            Storage.allocate(((rows.textLength() >>> TOTAL_SHIFT) + 1) * Long.BYTES),
            Storage.allocate((bucketCount + 1) * Character.BYTES),
            Storage.allocate(rows.count() + MARKS_AT_ONCE),
            PackedInts.allocate(rows.count(), Math.max(0, rows.count() - 1)));
    Storage unplaced = Storage.allocate(bucketCount * Character.BYTES);
    for (long sample = 0; sample < rows.count(); sample++) {
      add(unplaced, rows.get(sample), 1);
    }
    samples.sum(unplaced, bucketCount);
    for (long sample = rows.count() - 1; sample >= 0; sample--) {
      long row = rows.get(sample);
      long slot = (samples.bucket(row) >>> SIZE_BITS) + add(unplaced, row, -1);
      samples.marks.putByte(slot, (byte) row);
      samples.values.set(slot, sample);
    }
    out.put(DISTANCE, samples.distance);
    out.put(TOTALS, samples.totals);
    out.put(BUCKETS, samples.buckets);
    out.put(MARKS, samples.marks);
    samples.values.writeTo(out, VALUES);
  }

  private static int add(Storage counts, long row, int change) {
    long at = (row >>> BUCKET_SHIFT) * Character.BYTES;
    int count = counts.getChar(at) + change;
    counts.putChar(at, (char) count);
    return count;
  }

  private void sum(Storage counts, long bucketCount) {
    long total = 0;
    for (long bucket = 0; bucket < bucketCount; bucket++) {
      long row = bucket << BUCKET_SHIFT;
      if (row % (1 << TOTAL_SHIFT) == 0) {
        totals.putLong((row >>> TOTAL_SHIFT) * Long.BYTES, total);
      }
      total += counts.getChar(bucket * Character.BYTES);
      buckets.putChar((bucket + 1) * Character.BYTES, (char) total);
    }
  }

  int distance() {
    return distance;
  }

  /** Returns the first slot of a row's bucket, and in the low 16 bits its size. */
  long bucket(long row) {
    int both = buckets.getInt((row >>> BUCKET_SHIFT) * Character.BYTES);
    long total = totals.getLong((row >>> TOTAL_SHIFT) * Long.BYTES);
    long first = total + ((both - total) & SIZE_MASK);
    return (first << SIZE_BITS) | (((both >>> SIZE_BITS) - both) & SIZE_MASK);
  }

  /** Reads the cache line that {@link #find} needs. */
  int touch(long bucket) {
    return marks.getByte(bucket >>> SIZE_BITS);
  }

  /** Returns the slot of a row in its {@link #bucket}, or {@link #NONE}. */
  long find(long bucket, long row) {
    long wanted = (row & 0xFF) * LOW_BITS;
    long at = bucket >>> SIZE_BITS;
    for (int left = (int) bucket & SIZE_MASK; ; left -= MARKS_AT_ONCE) {
      int low = firstZeroByte(marks.getLong(at) ^ wanted);
      int high = firstZeroByte(marks.getLong(at + Long.BYTES) ^ wanted);
      int match = low + (high & -(low >>> 3));
      if (match < Math.min(left, MARKS_AT_ONCE)) {
        return at + match;
      }
      if (left <= MARKS_AT_ONCE) {
        return NONE;
      }
      at += MARKS_AT_ONCE;
    }
  }

  /** Returns the text position in a slot. */
  long position(long slot) {
    return values.get(slot) * distance;
  }

  /** Returns the row of a sampled position, which is among {@code span} rows from {@code from}. */
  long rowOf(long position, long from, long span) {
    for (long base = from; base < from + span; base += 1 << BUCKET_SHIFT) {
      long bucket = bucket(base);
      long first = bucket >>> SIZE_BITS;
      for (long slot = first; slot < first + (bucket & SIZE_MASK); slot++) {
        if (position(slot) == position) {
          return base | Byte.toUnsignedLong(marks.getByte(slot));
        }
      }
    }
    throw new IllegalStateException("an inverse sample has no sample");
  }

  /** Returns 8 if there is none. */
  private static int firstZeroByte(long word) {
    return Long.numberOfTrailingZeros((word - LOW_BITS) & ~word & HIGH_BITS) >>> 3;
  }
}
