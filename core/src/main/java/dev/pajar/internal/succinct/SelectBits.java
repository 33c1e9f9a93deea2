package dev.pajar.internal.succinct;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Objects;

/**
 * A bit vector that finds its k-th one or k-th zero, in n + (n / 64) log n bits. A select reads two
 * neighbouring samples and at most ten words; where one kind of bit is sparse, it first does a
 * binary search.
 *
 * <p>Bit i is bit {@code i % 64} of word {@code i / 64}. For every 64th one, a sample says how many
 * zeros come before it, and a last sample says how many there are in all. The zeros are sampled
 * likewise. So the samples of each kind bridge the long gaps between those of the other.
 */
public final class SelectBits {
  private static final int SAMPLE_SHIFT = 6;
  private static final int SAMPLE_RATE = 1 << SAMPLE_SHIFT;
  private static final int SKIP_MASK = SAMPLE_RATE - 1;

  /** The most bits of the other kind that a select scans over: a cache line of them. */
  private static final int MAX_GAP = 512;

  private static final int MAX_WORDS = (MAX_GAP + SAMPLE_RATE) / Long.SIZE + 1;

  // What to XOR a word with, to have the bits of one kind set.
  private static final long ONES = 0;
  private static final long ZEROS = -1;

  private static final long LOW_OF_PAIRS = 0x5555_5555_5555_5555L;
  private static final long LOW_HALF_OF_NIBBLES = 0x3333_3333_3333_3333L;
  private static final long LOW_HALF_OF_BYTES = 0x0F0F_0F0F_0F0F_0F0FL;
  private static final long LOW_OF_BYTES = 0x0101_0101_0101_0101L;
  private static final long HIGH_OF_BYTES = 0x8080_8080_8080_8080L;

  /** Entry {@code 8 * b + k} is the place of the k-th one of the byte b. */
  private static final byte[] SELECT_IN_BYTE = selectInByte();

  private final Storage words;
  private final long ones;
  private final long zeros;
  private final PackedInts oneSamples;
  private final PackedInts zeroSamples;

  private SelectBits(
      Storage words, long ones, long zeros, PackedInts oneSamples, PackedInts zeroSamples) {
    this.words = words;
    this.ones = ones;
    this.zeros = zeros;
    this.oneSamples = oneSamples;
    this.zeroSamples = zeroSamples;
  }

  /** Opens what {@link #writeTo} wrote. */
  public static SelectBits open(Sections in) {
    Storage words = in.storage("bits");
    long ones = in.number("ones");
    long zeros = in.number("zeros");
    Damage.check(
        (ones | zeros) >>> PackedInts.MAX_WIDTH == 0 && words.length() == bytesFor(ones + zeros),
        "a bit vector has the wrong length");
    return new SelectBits(
        words, ones, zeros, PackedInts.open(in, "select1"), PackedInts.open(in, "select0"));
  }

  /** Adds this vector to a group of an index. */
  public void writeTo(Sections.Builder out) {
    out.put("ones", ones);
    out.put("zeros", zeros);
    out.put("bits", words);
    oneSamples.writeTo(out, "select1");
    zeroSamples.writeTo(out, "select0");
  }

  /** Returns the number of ones. */
  public long ones() {
    return ones;
  }

  /** Returns the number of zeros. */
  public long zeros() {
    return zeros;
  }

  /** Returns the word that holds a bit. */
  public long wordAt(long position) {
    return words.getLong((position >>> 6) * Long.BYTES);
  }

  /** Returns the position of the one that has k ones before it. */
  public long select1(long k) {
    return scan(approach(Objects.checkIndex(k, ones), oneSamples, zeroSamples), ONES);
  }

  /** Returns the position of the zero that has k zeros before it. */
  public long select0(long k) {
    return scan(approach(Objects.checkIndex(k, zeros), zeroSamples, oneSamples), ZEROS);
  }

  /**
   * Returns {@code select1(k)}, given that it is the last one before a position, and often near.
   */
  long select1Before(long k, long position) {
    long base = (position - 1) & -Long.SIZE;
    long word = wordAt(base) & (-1L >>> -position);
    for (int read = 1; word == 0; read++) {
      if (read == MAX_WORDS) {
        return select1(k);
      }
      base -= Long.SIZE;
      word = wordAt(base);
    }
    return base + Long.SIZE - 1 - Long.numberOfLeadingZeros(word);
  }

  /** Replaces each of the first {@code count} numbers by its {@link #select1}. */
  void selectAll1(long[] ks, int count) {
    approachAll(ks, count, ones, oneSamples, zeroSamples);
    scanAll(ks, count, ONES);
  }

  /** Replaces each of the first {@code count} numbers by its {@link #select0}. */
  void selectAll0(long[] ks, int count) {
    approachAll(ks, count, zeros, zeroSamples, oneSamples);
    scanAll(ks, count, ZEROS);
  }

  private static void approachAll(
      long[] ks, int count, long limit, PackedInts own, PackedInts other) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += own.get(Objects.checkIndex(ks[i], limit) >>> SAMPLE_SHIFT);
    }
    Touch.keep(sum);
    for (int i = 0; i < count; i++) {
      ks[i] = approach(ks[i], own, other);
    }
  }

  private void scanAll(long[] approaches, int count, long kind) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += wordAt(approaches[i] >>> SAMPLE_SHIFT);
    }
    Touch.keep(sum);
    for (int i = 0; i < count; i++) {
      approaches[i] = scan(approaches[i], kind);
    }
  }

  /**
   * Finds the nearest sample before bit k of a kind. Returns its position, above six bits that say
   * how many bits of that kind lie between.
   */
  private static long approach(long k, PackedInts own, PackedInts other) {
    long sample = k >>> SAMPLE_SHIFT;
    long ownBefore = sample << SAMPLE_SHIFT;
    long othersBefore = own.get(sample);
    long othersBeforeNext = own.get(sample + 1);
    if (othersBeforeNext - othersBefore > MAX_GAP) {
      long first = samplesFor(othersBefore);
      long nearest = firstAbove(other, first, samplesFor(othersBeforeNext), k) - 1;
      if (nearest >= first) {
        ownBefore = other.get(nearest);
        othersBefore = nearest << SAMPLE_SHIFT;
      }
    }
    return ((ownBefore + othersBefore) << SAMPLE_SHIFT) | ((k - ownBefore) & SKIP_MASK);
  }

  /** Returns the position of the bit that an {@link #approach} leads to. */
  private long scan(long approach, long kind) {
    long from = approach >>> SAMPLE_SHIFT;
    long base = from & -Long.SIZE;
    long word = (wordAt(base) ^ kind) & (-1L << from);
    int left = (int) approach & SKIP_MASK;
    for (int read = 1; Long.bitCount(word) <= left; read++) {
      Damage.check(read < MAX_WORDS, "a bit vector disagrees with its samples");
      left -= Long.bitCount(word);
      base += Long.SIZE;
      word = wordAt(base) ^ kind;
    }
    return base + selectInWord(word, left);
  }

  /** Broadword select: running totals of the ones, a byte each, are all compared with k at once. */
  private static int selectInWord(long word, int k) {
    long counts = word - ((word >>> 1) & LOW_OF_PAIRS);
    counts = (counts & LOW_HALF_OF_NIBBLES) + ((counts >>> 2) & LOW_HALF_OF_NIBBLES);
    long totals = ((counts + (counts >>> 4)) & LOW_HALF_OF_BYTES) * LOW_OF_BYTES;
    long atMostK = (((k * LOW_OF_BYTES) | HIGH_OF_BYTES) - totals) & HIGH_OF_BYTES;
    int shift = Long.bitCount(atMostK) * Byte.SIZE;
    int before = (int) ((totals << Byte.SIZE) >>> shift) & 0xFF;
    int bits = (int) (word >>> shift) & 0xFF;
    return shift + SELECT_IN_BYTE[bits * Byte.SIZE + k - before];
  }

  private static byte[] selectInByte() {
    byte[] table = new byte[256 * Byte.SIZE];
    for (int bits = 0; bits < 256; bits++) {
      int at = bits * Byte.SIZE;
      for (int rest = bits; rest != 0; rest &= rest - 1) {
        table[at++] = (byte) Integer.numberOfTrailingZeros(rest);
      }
    }
    return table;
  }

  /** Returns the first index of a sorted range whose value is above a bound, or the range's end. */
  public static long firstAbove(PackedInts sorted, long from, long to, long bound) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (sorted.get(middle) <= bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns how many of the first {@code count} bits of a kind are sampled. */
  private static long samplesFor(long count) {
    return (count + SAMPLE_RATE - 1) >>> SAMPLE_SHIFT;
  }

  private static long bytesFor(long bits) {
    return ((bits + Long.SIZE - 1) >>> 6) * Long.BYTES;
  }

  /** Sets the ones of a vector of zeros, in any order, from one thread. */
  public static final class Builder {
    private final Storage words;
    private final long length;

    /** Starts with {@code length} zeros. */
    public Builder(long length) {
      this.words = Storage.allocate(bytesFor(length));
      this.length = length;
    }

    /** Makes a bit one. */
    public void set(long position) {
      long at = (Objects.checkIndex(position, length) >>> 6) * Long.BYTES;
      words.putLong(at, words.getLong(at) | (1L << position));
    }

    /** Samples the bits, which must not be set afterwards. */
    public SelectBits build() {
      long ones = 0;
      for (long at = 0; at < words.length(); at += Long.BYTES) {
        ones += Long.bitCount(words.getLong(at));
      }
      long zeros = length - ones;
      return new SelectBits(words, ones, zeros, sample(ONES, ones), sample(ZEROS, zeros));
    }

    private PackedInts sample(long kind, long count) {
      long others = length - count;
      PackedInts samples = PackedInts.allocate(samplesFor(count) + 1, others);
      long seen = 0;
      // A word holds one sampled bit at most. The loop ends before it reaches the padding.
      for (long base = 0, next = 0; next < count; base += Long.SIZE) {
        long word = words.getLong(base / Byte.SIZE) ^ kind;
        if (seen + Long.bitCount(word) > next) {
          samples.set(next >>> SAMPLE_SHIFT, base + selectInWord(word, (int) (next - seen)) - next);
          next += SAMPLE_RATE;
        }
        seen += Long.bitCount(word);
      }
      samples.set(samplesFor(count), others);
      return samples;
    }
  }
}
