package dev.pajar.trigram;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The text, in blocks that are compressed each alone. A block starts at the first start of a line
 * from its nominal place on, which is its number times the block size. If none is within {@link
 * #reach}, it starts at that place, and so cuts a line.
 */
final class Blocks {
  static final String LENGTH = "length";
  static final String BLOCK_BYTES = "block";
  static final String COMPRESSED = "compressed";

  /** Where each block starts in the compressed bytes, and then their length. */
  static final String OFFSETS = "offsets";

  /** How far after its nominal place each block starts in the text. */
  static final String SHIFTS = "shifts";

  private static final int SLOTS = 64;

  private final long length;
  private final int blockBytes;
  private final Storage compressed;
  private final EliasFano offsets;
  private final PackedInts shifts;

  /** A thread takes the decoder in its slot while it reads, and so finds its last block again. */
  private final AtomicReferenceArray<@Nullable Decoder> decoders =
      new AtomicReferenceArray<>(SLOTS);

  Blocks(Sections in) {
    length = in.number(LENGTH);
    blockBytes = Math.toIntExact(in.number(BLOCK_BYTES));
    compressed = in.storage(COMPRESSED);
    offsets = EliasFano.open(in, OFFSETS);
    shifts = PackedInts.open(in, SHIFTS);
    Damage.check(
        blockBytes > 0
            && blockBytes <= Character.MAX_VALUE
            && length >= 0
            && count() == countOf(length, blockBytes)
            && offsets.size() == count() + 1,
        "the number of blocks is impossible");
  }

  static long countOf(long length, int blockBytes) {
    return (length + blockBytes - 1) / blockBytes;
  }

  /** Returns a bound on the shifts. */
  static int reach(int blockBytes) {
    return blockBytes / 4;
  }

  long length() {
    return length;
  }

  long count() {
    return shifts.size();
  }

  /** Returns where a block starts in the text; for the one after the last, the text's length. */
  long start(long block) {
    if (block >= count()) {
      return length;
    }
    long shift = shifts.get(block);
    Damage.check(
        shift < reach(blockBytes) && block * blockBytes + shift < length,
        "a block starts too late");
    return block * blockBytes + shift;
  }

  void read(long from, byte[] into, int offset, int count) {
    int slot = System.identityHashCode(Thread.currentThread()) & (SLOTS - 1);
    Decoder taken = decoders.getAndSet(slot, null);
    Decoder decoder = taken == null ? new Decoder() : taken;
    long block = from / blockBytes - (from < start(from / blockBytes) ? 1 : 0);
    for (int done = 0; done < count; block++) {
      Workers.checkInterrupt();
      done += decoder.read(block, from + done, into, offset + done, count - done);
    }
    decoders.lazySet(slot, decoder);
  }

  private final class Decoder {
    private final byte[] text = new byte[(int) Math.min(length, blockBytes + reach(blockBytes))];
    private final byte[] input = new byte[Lz4.bound(text.length)];
    private long held = -1;

    /** Copies what a block has of a range that starts in it, and returns how many bytes that is. */
    int read(long block, long from, byte[] into, int offset, int count) {
      long start = start(block);
      int size = (int) (start(block + 1) - start);
      int wanted = (int) Math.min(count, start + size - from);
      Damage.check(wanted > 0, "a block is empty");
      if (block != held && wanted == size) {
        decode(block, into, offset, size);
        return size;
      }
      if (block != held) {
        decode(block, text, 0, size);
        held = block;
      }
      System.arraycopy(text, (int) (from - start), into, offset, wanted);
      return wanted;
    }

    private void decode(long block, byte[] into, int offset, int size) {
      long at = offsets.get(block);
      compressed.read(at, input, 0, Math.toIntExact(offsets.get(block + 1) - at));
      Lz4.decode(input, into, offset, offset + size);
    }
  }
}
