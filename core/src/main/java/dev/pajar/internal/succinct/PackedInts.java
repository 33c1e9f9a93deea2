package dev.pajar.internal.succinct;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/**
 * An array of unsigned numbers of one width, from 0 to 57 bits, each read with one load.
 *
 * <p>Number i takes bits {@code i * width} up to {@code (i + 1) * width}, counted from the lowest
 * bit of the first byte. Eight spare bytes follow, so the load never runs past the end.
 */
public final class PackedInts {
  /** With up to seven bits before it in its first byte, a number still fits one load. */
  public static final int MAX_WIDTH = Long.SIZE - 7;

  private final Storage bits;
  private final long size;
  private final int width;
  private final long mask;

  private PackedInts(Storage bits, long size, int width) {
    this.bits = bits;
    this.size = size;
    this.width = width;
    this.mask = (1L << width) - 1;
  }

  /** Returns {@code size} zeros, with room for values up to {@code maxValue}. */
  public static PackedInts allocate(long size, long maxValue) {
    int width = widthOf(maxValue);
    if (width > MAX_WIDTH) {
      throw new IllegalArgumentException(maxValue + " takes more than " + MAX_WIDTH + " bits");
    }
    return new PackedInts(Storage.allocate(bytesFor(size, width)), size, width);
  }

  /** Opens what {@link #writeTo} wrote under that name. */
  public static PackedInts open(Sections in, String name) {
    long size = in.number(name + ".size");
    long width = in.number(name + ".width");
    Storage bits = in.storage(name);
    Damage.check(
        size >= 0
            && size >>> MAX_WIDTH == 0
            && width >= 0
            && width <= MAX_WIDTH
            && bits.length() == bytesFor(size, (int) width),
        "an array has the wrong length");
    return new PackedInts(bits, size, (int) width);
  }

  /** Returns the number of bits that hold every value from 0 to {@code maxValue}. */
  public static int widthOf(long maxValue) {
    return Long.SIZE - Long.numberOfLeadingZeros(maxValue);
  }

  private static long bytesFor(long size, int width) {
    return ((size * width + 63) >>> 6) * Long.BYTES + Long.BYTES;
  }

  /** Adds this array to an index. */
  public void writeTo(Sections.Builder out, String name) {
    out.put(name + ".size", size);
    out.put(name + ".width", width);
    out.put(name, bits);
  }

  /** Returns how many numbers there are. */
  public long size() {
    return size;
  }

  /** Returns number i. Only the storage's bounds are checked. */
  public long get(long i) {
    long bit = i * width;
    return (bits.getLong(bit >>> 3) >>> (bit & 7)) & mask;
  }

  /** Reads the first byte of number i, to bring it into the cache. */
  public int touch(long i) {
    return bits.getByte((i * width) >>> 3);
  }

  /**
   * Sets number i. It writes whole aligned words, so threads may fill ranges side by side that
   * start at multiples of 64.
   */
  public void set(long i, long value) {
    if (width == 0) {
      return;
    }
    long bit = i * width;
    long at = (bit >>> 6) * Long.BYTES;
    int shift = (int) (bit & 63);
    bits.putLong(at, (bits.getLong(at) & ~(mask << shift)) | (value << shift));
    if (shift + width > Long.SIZE) {
      int written = Long.SIZE - shift;
      long next = at + Long.BYTES;
      bits.putLong(next, (bits.getLong(next) & ~(mask >>> written)) | (value >>> written));
    }
  }
}
