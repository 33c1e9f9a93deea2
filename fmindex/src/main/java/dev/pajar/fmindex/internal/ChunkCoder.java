package dev.pajar.fmindex.internal;

/** Chooses the form of a chunk of {@link RunBits}, and writes its data. */
final class ChunkCoder {
  /**
   * A run must save this many bits to be worth decoding. On english, 3 counts twice as fast as 0
   * for 7% more space; 6 is no faster.
   */
  private static final int BITS_PER_RUN = 3;

  private final int chunkBits;
  private final int[] runs;
  private int runCount;

  ChunkCoder(int chunkBits) {
    this.chunkBits = chunkBits;
    runs = new int[chunkBits];
  }

  /** Writes a chunk's data, and returns its form. */
  int encode(long[] words, BitWriter out) {
    int firstBit = (int) words[0] & 1;
    findRuns(words);
    if (runCount == 1) {
      return RunBits.UNIFORM | firstBit;
    }
    int firstOrder = bestOrder(0);
    int otherOrder = bestOrder(1);
    int bits = cost(0, firstOrder) + cost(1, otherOrder);
    if (bits + runCount * BITS_PER_RUN >= chunkBits) {
      for (long word : words) {
        out.putLong(word);
      }
      return RunBits.PLAIN;
    }
    for (int i = 0; i < runCount; i++) {
      putRun(runs[i], i % 2 == 0 ? firstOrder : otherOrder, out);
    }
    return (otherOrder << RunBits.OTHER_ORDER_SHIFT)
        | (firstOrder << RunBits.FIRST_ORDER_SHIFT)
        | firstBit;
  }

  private void findRuns(long[] words) {
    int count = 0;
    int start = 0;
    long previousBit = words[0] & 1;
    for (int i = 0; i < words.length; i++) {
      long changes = words[i] ^ ((words[i] << 1) | previousBit);
      for (; changes != 0; changes &= changes - 1) {
        int at = i * Long.SIZE + Long.numberOfTrailingZeros(changes);
        runs[count++] = at - start;
        start = at;
      }
      previousBit = words[i] >>> 63;
    }
    runs[count] = chunkBits - start;
    runCount = count + 1;
  }

  /** Raises the order until that stops paying. */
  private int bestOrder(int parity) {
    int order = 0;
    int best = cost(parity, 0);
    while (order < RunBits.MAX_ORDER) {
      int next = cost(parity, order + 1);
      if (next > best) {
        break;
      }
      best = next;
      order++;
    }
    return order;
  }

  private int cost(int parity, int order) {
    int bits = 0;
    for (int i = parity; i < runCount; i += 2) {
      bits += 2 * highestBit(runs[i] - 1 + (1 << order)) - order + 1;
    }
    return bits;
  }

  private static void putRun(int length, int order, BitWriter out) {
    int shifted = length - 1 + (1 << order);
    int top = highestBit(shifted);
    int zeros = top - order;
    long low = shifted ^ (1 << top);
    out.putBits(((low << 1) | 1) << zeros, zeros + 1 + top);
  }

  private static int highestBit(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }
}
