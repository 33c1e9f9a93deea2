package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.RankSequence.SYMBOLS;
import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import java.util.Arrays;

/**
 * Bounds the memory of a {@link ForestBuilder} from the counts of the symbols, which a text shares
 * with its transform. No block's own Huffman code is longer than the code of the whole would be.
 */
public final class ForestSize {
  private static final int CHUNK_BYTES = 1 << 18;

  /** Counts are scaled down to about this many bits, for a tree of 32-bit weights. */
  private static final int WEIGHT_BITS = 28;

  /** A node's padding, its edges, and its entries in the tree's arrays. */
  private static final int NODE_BYTES = 112;

  /** A tree's counts and objects. */
  private static final int TREE_BYTES = 1280;

  /** A thread holds a block three times, and the digits of one tree as they grow. */
  private static final int BLOCKS_PER_THREAD = 6;

  private final long length;
  private final long[] counts;

  private ForestSize(long length, long[] counts) {
    this.length = length;
    this.counts = counts;
  }

  /** Returns the bound for any sequence of that length. */
  public static ForestSize worst(long length) {
    long[] counts = new long[SYMBOLS];
    Arrays.fill(counts, LongMath.divide(length, SYMBOLS, CEILING));
    return new ForestSize(length, counts);
  }

  /** Returns the bound for any order of a text's bytes, which it reads. */
  public static ForestSize of(Text text, Options options) {
    long n = text.length();
    Phase phase = new Phase(options, "counting bytes", n);
    long[] counts = new long[SYMBOLS];
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, n)];
    for (long at = 0; at < n; at += chunk.length) {
      int count = (int) Math.min(chunk.length, n - at);
      text.read(at, chunk, 0, count);
      for (int i = 0; i < count; i++) {
        counts[chunk[i] & 0xFF]++;
      }
      phase.advance(count);
    }
    return new ForestSize(n, counts);
  }

  /** Returns the most bytes that the forest and its builder take. */
  public long bytes(Layout layout, int threads) {
    long unit = (length >>> WEIGHT_BITS) + 1;
    int[] weights =
        Arrays.stream(counts).mapToInt(c -> (int) LongMath.divide(c, unit, CEILING)).toArray();
    HuffmanTree whole = new HuffmanTree(weights, layout.digitBits);
    long digits = 0;
    for (int node = 0; node < whole.innerNodes(); node++) {
      digits += whole.weight(node) * unit;
    }
    // Compact bits are plain at worst, and their directory adds less than a seventh.
    long digitBytes =
        layout == Layout.FAST ? digits * QuadLines.LINE_BYTES / QuadLines.LINE_DIGITS : digits / 7;
    long codeBytes = Arrays.stream(counts).filter(count -> count > 0).count() * Integer.BYTES;
    long blocks = (length >>> layout.blockShift) + 1;
    long buffers = BLOCKS_PER_THREAD * Math.min(length, (long) threads << layout.blockShift);
    return digitBytes
        + blocks * (TREE_BYTES + codeBytes + (long) whole.innerNodes() * NODE_BYTES)
        + buffers;
  }
}
