package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.RankSequence.SYMBOLS;
import static dev.pajar.fmindex.internal.WaveletForest.BLOCK_BYTES;
import static dev.pajar.fmindex.internal.WaveletForest.DELTA_SHIFT;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * Builds a {@link WaveletForest} in two passes over its sequence, a block to a thread. It keeps no
 * reference to the sequence, which can therefore be collected before the forest is written.
 */
public final class ForestBuilder implements SequenceBuilder {
  private final Layout layout;

  // One of each for every block. The last block may be empty: it is there for LF at the very end.
  private final HuffmanTree[] trees;
  private final int[][] nodeStarts;
  private final int[] positions;

  private final LongAdder runs = new LongAdder();
  private final DigitsBuilder builder;

  /** Shapes and encodes the trees of a sequence. */
  ForestBuilder(Text sequence, Layout layout, Options options) {
    this.layout = layout;
    int blocks = Math.toIntExact(sequence.length() >>> layout.blockShift) + 1;
    trees = new HuffmanTree[blocks];
    nodeStarts = new int[blocks][];
    positions = new int[blocks];
    Phase phase = new Phase(options, "building wavelet trees", blocks);
    Workers.forEach(options.threads(), blocks, block -> shape(block, read(sequence, block)));
    builder = layout.builder(trees, sequence.length(), runs.sum());
    Workers.forEach(
        options.threads(),
        blocks,
        block -> {
          encode(block, read(sequence, block));
          phase.advance(1);
        });
  }

  /** Writes the forest of a sequence to a group of its own. */
  public static void build(Text sequence, Layout layout, Options options, Sections.Builder out) {
    new ForestBuilder(sequence, layout, options).writeTo(out);
  }

  @Override
  public void writeTo(Sections.Builder out) {
    out.put(WaveletForest.DIGIT_BITS, layout.digitBits);
    long[] smaller = RankSequence.writeSmaller(this::count, out);
    writeCodes(smaller, out);
    writeEdges(builder.writeTo(out), smaller, out);
  }

  private byte[] read(Text sequence, int block) {
    long from = (long) block << layout.blockShift;
    long length = Math.min(1L << layout.blockShift, sequence.length() - from);
    return sequence.slice(from, length).toByteArray();
  }

  private void encode(int block, byte[] symbols) {
    DigitsBuilder.TreeEncoder encoder = builder.encoder(block);
    nodeStarts[block] = trees[block].encode(symbols, encoder);
    positions[block] = encoder.finish();
  }

  private void shape(int block, byte[] symbols) {
    // Neighbours are often equal; counters in turn keep each increment from waiting for the last.
    int[] partial = new int[4 * SYMBOLS];
    int changes = 0;
    int previous = 0;
    for (int i = 0; i < symbols.length; i++) {
      int symbol = symbols[i] & 0xFF;
      partial[4 * symbol + (i & 3)]++;
      // Adds 1 if the symbols differ, with no branch.
      changes += -(symbol ^ previous) >>> 31;
      previous = symbol;
    }
    int[] counts = new int[SYMBOLS];
    for (int i = 0; i < partial.length; i++) {
      counts[i / 4] += partial[i];
    }
    runs.add(changes);
    trees[block] = new HuffmanTree(counts, layout.digitBits);
  }

  private long count(int symbol) {
    long count = 0;
    for (HuffmanTree tree : trees) {
      count += tree.weight(HuffmanTree.LEAF | symbol);
    }
    return count;
  }

  private void writeCodes(long[] smaller, Sections.Builder out) {
    int[] used = IntStream.range(0, SYMBOLS).filter(c -> smaller[c + 1] > smaller[c]).toArray();
    int[] nextBlock = IntStream.of(used).map(symbol -> trees.length).toArray();
    Storage table = Storage.allocate((long) trees.length * used.length * Integer.BYTES);
    for (int block = trees.length - 1; block >= 0; block--) {
      int[] codes = trees[block].codes();
      for (int column = 0; column < used.length; column++) {
        int code = codes[used[column]];
        long at = ((long) block * used.length + column) * Integer.BYTES;
        table.putInt(at, code == 0 ? -nextBlock[column] : code);
        nextBlock[column] = code == 0 ? nextBlock[column] : block;
      }
    }
    out.put(WaveletForest.CODES, table);
  }

  private void writeEdges(Digits digits, long[] smaller, Sections.Builder out) {
    long edgeCount = 0;
    for (HuffmanTree tree : trees) {
      edgeCount += (long) tree.innerNodes() * tree.arity();
    }
    Storage blocks = Storage.allocate((long) trees.length * BLOCK_BYTES);
    Storage edges = Storage.allocate(edgeCount * Long.BYTES);
    long[] nextLf = smaller.clone();
    long treeStart = 0;
    long edge = 0;
    for (int block = 0; block < trees.length; block++) {
      HuffmanTree tree = trees[block];
      long blockStart = (long) block << layout.blockShift;
      long rootTarget = target(block, tree.root(), treeStart, nextLf);
      blocks.putLong((long) block * BLOCK_BYTES, edge(rootTarget - blockStart, tree.root()));
      blocks.putLong((long) block * BLOCK_BYTES + Long.BYTES, edge);
      for (int node = 0; node < tree.innerNodes(); node++) {
        for (int digit = 0; digit < tree.arity(); digit++) {
          int child = tree.child(node, digit);
          long base = digits.rank(digit, treeStart + nodeStarts[block][node]);
          long delta = target(block, child, treeStart, nextLf) - base;
          edges.putLong(edge++ * Long.BYTES, edge(delta, child));
        }
      }
      treeStart += positions[block];
    }
    out.put(WaveletForest.BLOCKS, blocks);
    out.put(WaveletForest.EDGES, edges);
  }

  /** Returns where a child's first symbol goes. A leaf claims its share of its symbol's LF. */
  private long target(int block, int child, long treeStart, long[] nextLf) {
    if (HuffmanTree.isInner(child)) {
      return treeStart + nodeStarts[block][child];
    }
    if (child == HuffmanTree.NOTHING) {
      return 0;
    }
    long first = nextLf[child ^ HuffmanTree.LEAF];
    nextLf[child ^ HuffmanTree.LEAF] += trees[block].weight(child);
    return first;
  }

  private static long edge(long delta, int child) {
    return (delta << DELTA_SHIFT) | child;
  }
}
