package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.store.Damage;

/**
 * Finds LF at every position of a {@link WaveletForest}, a block at a time and with no rank for
 * any. A leaf's values count up from its first, and a node merges those of its children as its
 * digits say. For one thread.
 */
final class ForestDecoder {
  private static final int MAX_DEPTH = Integer.SIZE;
  private static final int BLOCKS_PER_TASK = 16;

  private final WaveletForest forest;

  /**
   * A node's values are a range of one of these, and its children's the same range of the other.
   */
  private final int[][] levels;

  private final byte[] digits;

  private ForestDecoder(WaveletForest forest, int capacity) {
    this.forest = forest;
    levels = new int[2][capacity];
    digits = new byte[capacity + Digits.DECODING_SLACK];
  }

  /** Decodes a forest whose rows fit an {@code int}. */
  static void decode(WaveletForest forest, Threads threads, RankSequence.Sink sink) {
    int length = Math.toIntExact(forest.length());
    int blockLength = 1 << forest.layout().blockShift;
    long taskLength = (long) BLOCKS_PER_TASK * blockLength;
    Tasks.run(
        threads.newTeam(),
        (int) ((length + taskLength - 1) / taskLength),
        task -> {
          ForestDecoder decoder = new ForestDecoder(forest, Math.min(blockLength, length));
          for (long from = task * taskLength;
              from < Math.min(length, (task + 1) * taskLength);
              from += blockLength) {
            int count = (int) Math.min(blockLength, length - from);
            long block = forest.blockOf(from);
            decoder.decodeBelow(forest.firstEdge(block), forest.rootEdge(block), from, 0, count, 0);
            sink.accept(from, decoder.levels[0], count);
          }
        });
  }

  /** Writes the values below an edge, of which the first has a rank, to a range of a level. */
  private void decodeBelow(long firstEdge, long edge, long rank, int offset, int count, int depth) {
    Damage.check(depth < MAX_DEPTH, "a wavelet tree has a cycle");
    long start = rank + WaveletForest.delta(edge);
    int[] values = levels[depth % 2];
    if (WaveletForest.leadsOn(edge) == 0) {
      // The end marker takes the first row.
      for (int i = 0; i < count; i++) {
        values[offset + i] = (int) start + 1 + i;
      }
      return;
    }
    int[] next = new int[forest.digitMask + 1];
    for (int digit = 0, at = offset; digit < next.length; digit++) {
      long before = forest.digits.rank(digit, start);
      long own = forest.digits.rank(digit, start + count) - before;
      Damage.check(own >= 0 && own <= offset + count - at, "a wavelet tree is inconsistent");
      next[digit] = at;
      if (own > 0) {
        decodeBelow(
            firstEdge, forest.edge(firstEdge, edge, digit), before, at, (int) own, depth + 1);
      }
      at += (int) own;
    }
    merge(
        forest.digits.decode(start, count, digits),
        levels[1 - depth % 2],
        next,
        values,
        offset,
        count);
  }

  private void merge(
      int firstDigit, int[] children, int[] next, int[] values, int offset, int count) {
    for (int i = 0; i < count; i++) {
      values[offset + i] = children[next[digits[firstDigit + i]]++];
    }
  }
}
