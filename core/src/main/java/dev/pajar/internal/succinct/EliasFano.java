package dev.pajar.internal.succinct;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import java.util.function.LongConsumer;

/**
 * A non-decreasing sequence of n numbers from 0 to u, in about n (3 + log(u / n)) bits with its
 * samples. {@link #get} is one select; {@link #predecessor} is one select and a binary search among
 * the values that share their high bits. No query allocates. {@link #getAll} and {@link
 * #predecessorAll} take many queries through each read together, so that their cache misses
 * overlap.
 *
 * <p>The low floor(log(u / n)) bits of each value are packed. The rest of it is its bucket, and the
 * buckets are written in unary: a one for each value, then a zero. So value i has its one at {@code
 * bucket + i}, and {@code select0(b) - b} values are in the buckets up to b.
 *
 * <p>On damaged bytes a query returns any number or throws, but takes no longer.
 */
public final class EliasFano {
  private final SelectBits high;
  private final PackedInts low;
  private final int lowBits;

  private EliasFano(SelectBits high, PackedInts low, int lowBits) {
    this.high = high;
    this.low = low;
    this.lowBits = lowBits;
  }

  /** Opens what {@link #writeTo} wrote under that name. */
  public static EliasFano open(Sections in, String name) {
    Sections group = in.group(name);
    SelectBits high = SelectBits.open(group);
    PackedInts low = PackedInts.open(group, "low");
    long lowBits = group.number("shift");
    Damage.check(
        low.size() == high.ones() && lowBits >= 0 && lowBits <= PackedInts.MAX_WIDTH,
        "the halves of a sequence disagree");
    return new EliasFano(high, low, (int) lowBits);
  }

  /** Adds this sequence to an index. */
  public void writeTo(Sections.Builder out, String name) {
    Sections.Builder group = out.putGroup(name);
    group.put("shift", lowBits);
    high.writeTo(group);
    low.writeTo(group, "low");
  }

  /** Returns how many values there are. */
  public long size() {
    return low.size();
  }

  /** Returns value i. */
  public long get(long i) {
    return value(i, high.select1(i));
  }

  private long value(long i, long one) {
    return ((one - i) << lowBits) | low.get(i);
  }

  /** Sets {@code values[i] = get(indexes[i])} below {@code count}. The arrays are distinct. */
  public void getAll(long[] indexes, int count, long[] values) {
    System.arraycopy(indexes, 0, values, 0, count);
    high.selectAll1(values, count);
    for (int i = 0; i < count; i++) {
      values[i] = value(indexes[i], values[i]);
    }
  }

  /** Gives a sink all the values in order, with no select. */
  public void forEach(LongConsumer sink) {
    for (long i = 0, first = 0; i < size(); first += Long.SIZE) {
      for (long ones = high.wordAt(first); ones != 0 && i < size(); ones &= ones - 1) {
        sink.accept(value(i++, first + Long.numberOfTrailingZeros(ones)));
      }
    }
  }

  /** Returns how many values are below x. So {@code get(rank(x))} is the first from x up. */
  public long rank(long x) {
    return x <= 0 ? 0 : predecessor(x - 1) + 1;
  }

  /** Returns the index of the last value that is at most x, or -1 if there is none. */
  public long predecessor(long x) {
    if (x < 0) {
      return -1;
    }
    long bucket = x >>> lowBits;
    if (bucket >= high.zeros()) {
      return size() - 1;
    }
    return searchBucket(x, high.select0(bucket));
  }

  /**
   * Sets {@code indexes[i] = predecessor(xs[i])} and {@code values[i] = get(indexes[i])} below
   * {@code count}. The arrays are distinct, and each x lies from the first value to the last.
   */
  public void predecessorAll(long[] xs, int count, long[] indexes, long[] values) {
    for (int i = 0; i < count; i++) {
      indexes[i] = xs[i] >>> lowBits;
    }
    high.selectAll0(indexes, count);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += low.get(indexes[i] - (xs[i] >>> lowBits)); // At size(), this reads the spare bytes.
    }
    Touch.keep(sum);
    for (int i = 0; i < count; i++) {
      indexes[i] = searchBucket(xs[i], indexes[i]);
    }
    for (int i = 0; i < count; i++) {
      long index = indexes[i];
      // Its one is where it would be in the bucket of x, or else is the last before there.
      values[i] = value(index, high.select1Before(index, (xs[i] >>> lowBits) + index + 1));
    }
  }

  /** Returns the predecessor of x, given the position of the zero that ends its bucket. */
  private long searchBucket(long x, long zero) {
    long bucket = x >>> lowBits;
    long end = zero - bucket;
    // The bucket is the run of ones just below its zero, unless the run starts in an earlier word.
    int below = (int) zero & (Long.SIZE - 1);
    int run = Long.numberOfLeadingZeros(~(high.wordAt(zero) << 1 << (Long.SIZE - 1 - below)));
    long start = run < below ? end - run : startOf(bucket);
    return SelectBits.firstAbove(low, start, end, x & lowMask(lowBits)) - 1;
  }

  private long startOf(long bucket) {
    return bucket == 0 ? 0 : high.select0(bucket - 1) - (bucket - 1);
  }

  private static long lowMask(int lowBits) {
    return (1L << lowBits) - 1;
  }

  /** Takes the values in order, from one thread, in no more memory than the result. */
  public static final class Builder {
    private final SelectBits.Builder high;
    private final PackedInts low;
    private final int lowBits;
    private final long maxValue;
    private long added;
    private long last;

    /** Makes room for exactly {@code size} values, none above {@code maxValue}. */
    public Builder(long size, long maxValue) {
      if (size < 0 || maxValue < 0) {
        throw new IllegalArgumentException(size + " values up to " + maxValue);
      }
      long meanGap = Math.max(1, maxValue / Math.max(1, size));
      this.lowBits = Math.min(PackedInts.MAX_WIDTH, PackedInts.widthOf(meanGap) - 1);
      this.high = new SelectBits.Builder(size + (maxValue >>> lowBits) + 1);
      this.low = PackedInts.allocate(size, lowMask(lowBits));
      this.maxValue = maxValue;
    }

    /** Appends a value, which is no less than the one before. */
    public void add(long value) {
      if (value < last || value > maxValue) {
        throw new IllegalArgumentException(value + " is not from " + last + " to " + maxValue);
      }
      if (added == low.size()) {
        throw new IllegalStateException("more than " + added + " values");
      }
      high.set((value >>> lowBits) + added);
      low.set(added++, value & lowMask(lowBits));
      last = value;
    }

    /** Returns the sequence, once it is full. */
    public EliasFano build() {
      if (added != low.size()) {
        throw new IllegalStateException("only " + added + " of " + low.size() + " values");
      }
      return new EliasFano(high.build(), low, lowBits);
    }
  }
}
