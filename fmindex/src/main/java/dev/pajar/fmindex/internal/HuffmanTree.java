package dev.pajar.fmindex.internal;

import java.util.PriorityQueue;

/**
 * The shape of one block's wavelet tree: a Huffman tree of 2 or 4 children to a node.
 *
 * <p>A reference names an inner node by its number, a leaf as {@code LEAF | symbol}, or nothing.
 * Children have lower numbers than their parents.
 */
final class HuffmanTree {
  static final int LEAF = 1 << 8;
  static final int NOTHING = 1 << 9;

  private static final int REFERENCE_BITS = 10;
  private static final int REFERENCE_MASK = (1 << REFERENCE_BITS) - 1;

  private final int digitBits;
  private final int[] counts;
  private final short[] children;
  private final int[] weights;
  private final int root;

  /** Shapes a tree for these counts of the 256 symbols. */
  HuffmanTree(int[] counts, int digitBits) {
    this.digitBits = digitBits;
    this.counts = counts;
    int arity = 1 << digitBits;
    PriorityQueue<Long> lightest = new PriorityQueue<>();
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        lightest.add(((long) counts[symbol] << REFERENCE_BITS) | LEAF | symbol);
      }
    }
    while (lightest.isEmpty() || (lightest.size() - 1) % (arity - 1) != 0) {
      lightest.add((long) NOTHING);
    }
    weights = new int[(lightest.size() - 1) / (arity - 1)];
    children = new short[weights.length * arity];
    for (int node = 0; node < weights.length; node++) {
      for (int digit = 0; digit < arity; digit++) {
        long child = lightest.remove();
        children[node * arity + digit] = (short) (child & REFERENCE_MASK);
        weights[node] += (int) (child >>> REFERENCE_BITS);
      }
      lightest.add(((long) weights[node] << REFERENCE_BITS) | node);
    }
    root = (int) (lightest.remove() & REFERENCE_MASK);
  }

  static boolean isInner(int reference) {
    return reference < LEAF;
  }

  int root() {
    return root;
  }

  int arity() {
    return 1 << digitBits;
  }

  int innerNodes() {
    return weights.length;
  }

  int child(int node, int digit) {
    return children[(node << digitBits) + digit];
  }

  /** Returns how many symbols of the block are at or below a reference. */
  int weight(int reference) {
    if (isInner(reference)) {
      return weights[reference];
    }
    return reference == NOTHING ? 0 : counts[reference ^ LEAF];
  }

  /**
   * Returns each symbol's digits from the root, lowest first, with a one above them; or 0 if it is
   * absent. No block is long enough for a code of more than 30 bits.
   */
  int[] codes() {
    int[] codes = new int[counts.length];
    assign(root, 0, 0, codes);
    return codes;
  }

  private void assign(int reference, int path, int bits, int[] codes) {
    if (isInner(reference)) {
      for (int digit = 0; digit < arity(); digit++) {
        assign(child(reference, digit), path | (digit << bits), bits + digitBits, codes);
      }
    } else if (reference != NOTHING) {
      codes[reference ^ LEAF] = path | (1 << bits);
    }
  }

  /**
   * Writes the digits of every inner node, and returns where each starts in the tree. It overwrites
   * {@code symbols}, which holds the block.
   */
  int[] encode(byte[] symbols, DigitsBuilder.TreeEncoder out) {
    int[] codes = codes();
    int[] starts = new int[innerNodes()];
    int[] offsets = new int[innerNodes()];
    int[] depths = new int[innerNodes()];
    byte[][] levels = {symbols, new byte[symbols.length]};
    byte[] digits = new byte[symbols.length];
    int[] next = new int[arity()];
    // A node's symbols are a range of one array, and it deals them to its children in the same
    // range of the other.
    for (int node = innerNodes() - 1; node >= 0; node--) {
      int offset = offsets[node];
      for (int digit = 0; digit < next.length; digit++) {
        int child = child(node, digit);
        next[digit] = offset;
        if (isInner(child)) {
          offsets[child] = offset;
          depths[child] = depths[node] + 1;
        }
        offset += weight(child);
      }
      byte[] from = levels[depths[node] % 2];
      byte[] to = levels[1 - depths[node] % 2];
      int shift = depths[node] * digitBits;
      for (int i = 0; i < weights[node]; i++) {
        byte symbol = from[offsets[node] + i];
        int digit = (codes[symbol & 0xFF] >>> shift) & (next.length - 1);
        digits[i] = (byte) digit;
        to[next[digit]++] = symbol;
      }
      starts[node] = out.append(digits, weights[node]);
    }
    return starts;
  }
}
