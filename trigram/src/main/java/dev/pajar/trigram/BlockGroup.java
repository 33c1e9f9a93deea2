package dev.pajar.trigram;

import dev.pajar.Text;
import dev.pajar.internal.text.Newlines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Up to 64 neighbouring blocks, compressed and with their grams: what a thread of a build does at a
 * time.
 *
 * @param shifts for each block, how far after its nominal place it starts
 * @param ends where each block ends in the compressed bytes
 * @param keys those that any block has, in order
 * @param masks for each of those keys, a bit for each block that has it
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record BlockGroup(int[] shifts, int[] ends, byte[] compressed, int[] keys, long[] masks) {
  static final int BLOCKS = Long.SIZE;

  long heapBytes() {
    return compressed.length + (long) keys.length * (Integer.BYTES + Long.BYTES);
  }

  /** Makes groups, on one thread. */
  static final class Reader {
    private static final int CUT = -1;

    private final Text text;
    private final int blockBytes;
    private final Lz4 lz4 = new Lz4();
    private final long[] masks = new long[Grams.KEYS];
    private final IntArrayList keys = new IntArrayList();
    private final LongArrayList kept = new LongArrayList();
    private final byte[] compressed;

    /** The byte before the group's nominal place, and then {@link #filled} less one more. */
    private final byte[] window;

    private int filled;

    Reader(Text text, int blockBytes) {
      this.text = text;
      this.blockBytes = blockBytes;
      long most = (long) BLOCKS * blockBytes + Blocks.reach(blockBytes) + Grams.OVERLAP;
      window = new byte[1 + (int) Math.min(text.length(), most) + Lz4.SLACK];
      compressed = new byte[Lz4.bound(window.length) + 2 * BLOCKS];
    }

    /** Returns the memory of a reader, with its lists of keys at their longest. */
    static long heapBytes(long textLength, int blockBytes) {
      long groupBytes = Math.min(textLength, (BLOCKS + 1L) * blockBytes);
      return 2 * groupBytes
          + (long) Grams.KEYS * Long.BYTES
          + 2 * Math.min(groupBytes, Grams.KEYS) * (Integer.BYTES + Long.BYTES);
    }

    BlockGroup read(long firstBlock, int blocks) {
      fill(firstBlock * blockBytes);
      int[] shifts = new int[blocks];
      int[] ends = new int[blocks];
      int written = 0;
      int shift = shiftAt(0);
      for (int block = 0; block < blocks; block++) {
        int nextShift = shiftAt(block + 1);
        shifts[block] = Math.max(0, shift);
        int from = 1 + block * blockBytes + shifts[block];
        int to = Math.min(filled, 1 + (block + 1) * blockBytes + Math.max(0, nextShift));
        written = lz4.compress(window, from, to, compressed, written);
        ends[block] = written;
        Grams.mark(window, from, Math.min(filled, to + Grams.OVERLAP), masks, 1L << block);
        masks[Grams.CUT_LINE] |= shift == CUT || nextShift == CUT ? 1L << block : 0;
        shift = nextShift;
      }
      keys.clear();
      kept.clear();
      Grams.settle(masks, keys, kept);
      return new BlockGroup(
          shifts, ends, Arrays.copyOf(compressed, written), keys.toIntArray(), kept.toLongArray());
    }

    private void fill(long start) {
      filled = 1 + (int) Math.min(text.length() - start, window.length - 1 - Lz4.SLACK);
      if (start == 0) {
        window[0] = '\n';
        text.read(0, window, 1, filled - 1);
      } else {
        text.read(start - 1, window, 0, filled);
      }
    }

    /** Returns the shift of a block, or {@link #CUT}. A final newline starts no line. */
    private int shiftAt(int block) {
      int before = block * blockBytes;
      if (before >= filled - 1) {
        return 0;
      }
      int newline =
          Newlines.first(window, before, Math.min(filled - 1, before + Blocks.reach(blockBytes)));
      return newline == Newlines.NONE ? CUT : newline - before;
    }
  }
}
