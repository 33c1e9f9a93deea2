package dev.pajar.internal.documents;

import dev.pajar.internal.succinct.PackedInts;
import java.util.ArrayList;
import java.util.List;

/**
 * A growing sequence of non-decreasing numbers, in the heap, read in constant time. Unlike an
 * Elias-Fano sequence, it need not know its size or its last value beforehand.
 *
 * <p>Each full block of 256 is packed by frame of reference: a number is stored as its distance
 * from the block's first, in as many bits as the largest distance takes.
 */
final class Offsets {
  private static final int BLOCK = 256;

  /** The headers of a block and of its array, its fields, and the reference to it. */
  private static final int BLOCK_OVERHEAD_BYTES = 56;

  private final List<Block> blocks;

  /** The numbers after the last full block. */
  private final long[] tail;

  private long size;
  private long heapBytes;

  Offsets() {
    blocks = new ArrayList<>();
    tail = new long[BLOCK];
  }

  /** Makes a copy that later additions do not touch. It shares the full blocks. */
  Offsets(Offsets original) {
    blocks = new ArrayList<>(original.blocks);
    tail = original.tail.clone();
    size = original.size;
    heapBytes = original.heapBytes;
  }

  void add(long value) {
    tail[(int) (size++ % BLOCK)] = value;
    if (size % BLOCK == 0) {
      Block block = new Block(tail);
      blocks.add(block);
      heapBytes += BLOCK_OVERHEAD_BYTES + (long) block.words.length * Long.BYTES;
    }
  }

  long get(int index) {
    int block = index / BLOCK;
    return block < blocks.size() ? blocks.get(block).get(index % BLOCK) : tail[index % BLOCK];
  }

  long size() {
    return size;
  }

  long heapBytes() {
    return heapBytes;
  }

  private static final class Block {
    private final long first;
    private final int width;
    private final long[] words;

    Block(long[] values) {
      first = values[0];
      width = Math.max(1, PackedInts.widthOf(values[BLOCK - 1] - first));
      words = new long[BLOCK * width / Long.SIZE];
      for (int i = 0; i < BLOCK; i++) {
        int word = i * width / Long.SIZE;
        int shift = i * width % Long.SIZE;
        long distance = values[i] - first;
        words[word] |= distance << shift;
        if (shift + width > Long.SIZE) {
          words[word + 1] |= distance >>> (Long.SIZE - shift);
        }
      }
    }

    long get(int i) {
      int word = i * width / Long.SIZE;
      int shift = i * width % Long.SIZE;
      long bits = words[word] >>> shift;
      if (shift + width > Long.SIZE) {
        bits |= words[word + 1] << (Long.SIZE - shift);
      }
      return first + (bits & ((1L << width) - 1));
    }
  }
}
