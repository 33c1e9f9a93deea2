package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/**
 * The stored text and suffix array, in 8 + log n bits a symbol.
 *
 * <p>The section "text" ends in eight spare bytes, so that a word can be read at any position. The
 * section "suffixes" has the start of the suffix of each rank, bit-packed.
 */
final class Suffixes {
  private static final String TEXT = "text";
  private static final String STARTS = "suffixes";

  private final Storage text;
  private final PackedInts starts;
  private final int size;

  Suffixes(Sections in) {
    text = in.storage(TEXT);
    starts = PackedInts.open(in, STARTS);
    Damage.check(
        starts.size() <= Memory.MAX_ARRAY_LENGTH && starts.size() + Long.BYTES == text.length(),
        "the suffix array does not fit the text");
    size = (int) starts.size();
  }

  static void write(byte[] bytes, int[] sa, Slices slices, Sections.Builder out) {
    Storage text = Storage.allocate((long) bytes.length + Long.BYTES);
    PackedInts starts = PackedInts.allocate(sa.length, Math.max(0, sa.length - 1));
    slices.forEach(
        sa.length,
        (from, to) -> {
          text.write(from, bytes, from, to - from);
          for (int rank = from; rank < to; rank++) {
            starts.set(rank, sa[rank]);
          }
        });
    out.put(TEXT, text);
    starts.writeTo(out, STARTS);
  }

  int size() {
    return size;
  }

  /** Returns the position of the suffix of a rank. */
  int start(int rank) {
    long start = starts.get(rank);
    Damage.check(start < size, "a suffix starts outside the text");
    return (int) start;
  }

  /** Returns the eight bytes at a position, the first lowest. Those past the end are zero. */
  long word(int position) {
    return text.getLong(position);
  }

  void extract(long from, byte[] into, int offset, int length) {
    text.read(from, into, offset, length);
  }
}
