package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/**
 * Rank over a sequence of bytes, in space and time that follow the entropy of each block of it.
 *
 * <p>Each fixed block has a Huffman-shaped wavelet tree of its own, which is fixed-block
 * compression boosting. A block of a Burrows-Wheeler transform holds the symbols of a few contexts,
 * so its tree is shallower and smaller than one tree over the whole would be.
 *
 * <pre>
 * blocks  for each block, 2 x 64 bits: the edge into its root | the index of its first edge
 * edges   for each inner node and digit, 64 bits: signed delta, 48 | reference to the child, 16
 * codes   for each block and symbol in use, 32 bits: the path to its leaf, lowest digit first, with
 *         a one above; or, if the block lacks it, minus the next block that has it
 * </pre>
 *
 * <p>A step down an edge is {@code position = rank(digit, position) + delta}. For an inner child
 * that gives the position among all {@link Digits}; for a leaf it gives LF itself.
 */
public final class WaveletForest extends RankSequence {
  static final String DIGIT_BITS = "digit-bits";

  static final String BLOCKS = "blocks";
  static final String EDGES = "edges";
  static final String CODES = "codes";

  static final int BLOCK_BYTES = 2 * Long.BYTES;
  static final int DELTA_SHIFT = 16;

  /** The code of a symbol whose leaf has been reached. */
  static final int AT_LEAF = 1;

  private static final int NODE_MASK = 0xFF;

  private static final int COMMON_ONE_IN = 256;

  /** The compact layout takes about three times as long to count. */
  private static final double COMPACT_STEP_COST = 3;

  final Digits digits;
  final int digitBits;
  final int digitMask;
  private final int blockShift;
  private final Storage blocks;
  private final Storage edges;
  private final Storage codes;

  private final int[] columns = new int[SYMBOLS];
  private final int columnCount;
  private final long blockCount;

  /** Opens what {@link ForestBuilder} wrote. */
  public WaveletForest(Sections in) {
    super(in);
    Layout layout = Layout.withDigitBits(in.number(DIGIT_BITS));
    digits = layout.open(in);
    digitBits = layout.digitBits;
    digitMask = (1 << digitBits) - 1;
    blockShift = layout.blockShift;
    blocks = in.storage(BLOCKS);
    edges = in.storage(EDGES);
    codes = in.storage(CODES);

    int used = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {

      columns[symbol] = count(symbol) > 0 ? used++ : -1;
    }
    columnCount = used;
    blockCount = (length() >>> blockShift) + 1;
    Damage.check(blocks.length() == blockCount * BLOCK_BYTES, "the symbol counts are impossible");
  }

  Layout layout() {
    return Layout.withDigitBits(digitBits);
  }

  @Override
  public boolean isCommon(int symbol) {
    return count(symbol) > length() / COMMON_ONE_IN;
  }

  @Override
  public double stepCost() {
    return layout() == Layout.COMPACT ? COMPACT_STEP_COST : 1;
  }

  @Override
  public RangeLanes rangeLanes(int capacity) {
    return new ForestRanges(this, capacity);
  }

  @Override
  public PositionLanes positionLanes(int capacity) {
    return new ForestPositions(this, capacity);
  }

  @Override
  public void decode(Threads threads, Sink sink) {
    ForestDecoder.decode(this, threads, sink);
  }

  @Override
  public int touch(long position) {
    long edge = rootEdge(blockOf(position));
    return leadsOn(edge) == 0 ? 0 : digits.touch(position + delta(edge));
  }

  @Override
  public void lf(int symbol, Range range) {
    long block = blockOf(range.lo);
    if (block != blockOf(range.hi)) {
      range.set(lf(symbol, range.lo), lf(symbol, range.hi));
    } else {
      descendTogether(block, code(block, symbol), range);
    }
  }

  private void descendTogether(long block, int path, Range range) {
    if (path < AT_LEAF) {
      range.set(0, 0);
      return;
    }
    long edge = rootEdge(block);
    long firstEdge = firstEdge(block);
    range.set(range.lo + delta(edge), range.hi + delta(edge));
    for (int code = path; code > AT_LEAF; code >>>= digitBits) {
      int digit = code & digitMask;
      edge = edge(firstEdge, edge, digit);
      digits.rank(digit, range);
      range.set(range.lo + delta(edge), range.hi + delta(edge));
    }
  }

  long lf(int symbol, long position) {
    long block = blockOf(position);
    long at = position;
    int code = code(block, symbol);
    if (code < AT_LEAF) {
      block = -(long) code;
      if (block == blockCount) {
        return smaller(symbol + 1);
      }
      at = block << blockShift;
      code = code(block, symbol);
    }
    long edge = rootEdge(block);
    long firstEdge = firstEdge(block);
    at += delta(edge);
    for (; code > AT_LEAF; code >>>= digitBits) {
      int digit = code & digitMask;
      edge = edge(firstEdge, edge, digit);
      at = digits.rank(digit, at) + delta(edge);
    }
    return at;
  }

  long blockOf(long position) {
    return position >>> blockShift;
  }

  /** Returns the code of a symbol. If it occurs nowhere, that names the block after the last. */
  int code(long block, int symbol) {
    int column = columns[symbol];
    return column < 0
        ? (int) -blockCount
        : codes.getInt((block * columnCount + column) * Integer.BYTES);
  }

  long rootEdge(long block) {
    return blocks.getLong(block * BLOCK_BYTES);
  }

  long firstEdge(long block) {
    return blocks.getLong(block * BLOCK_BYTES + Long.BYTES);
  }

  /** Returns an edge out of the node that {@code into} leads to. */
  long edge(long firstEdge, long into, int digit) {
    return edges.getLong((firstEdge + ((into & NODE_MASK) << digitBits) + digit) * Long.BYTES);
  }

  static long delta(long edge) {
    return edge >> DELTA_SHIFT;
  }

  /** Returns 1 if an edge leads to an inner node, and 0 if to a leaf. */
  static int leadsOn(long edge) {
    return ((int) ~edge & HuffmanTree.LEAF) >>> Byte.SIZE;
  }
}
