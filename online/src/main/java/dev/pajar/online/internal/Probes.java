package dev.pajar.online.internal;

/**
 * The four bytes of a pattern that a {@link Filter} compares with the text, the rarest first. A
 * pattern of fewer bytes repeats one. Four let one start in 256 through even on DNA.
 */
final class Probes {
  private static final int COUNT = 4;

  /** Only so many first bytes are probed, because as many at a chunk's end cannot be filtered. */
  private static final int MAX_REACH = 256;

  /** Neighbours in a pattern tend to be neighbours in the text, so the second tells less. */
  private static final int NEIGHBOUR_PENALTY = 4;

  /** A false candidate costs about as much as two more probes at so many starts. */
  private static final int STARTS_PER_MISS = 1024;

  private final int[] offsets;
  private final byte[] values = new byte[COUNT];
  private final int reach;
  private final boolean pairSuffices;

  Probes(byte[] pattern, int[] offsets, boolean pairSuffices) {
    this.offsets = offsets;
    this.pairSuffices = pairSuffices;
    int furthest = 0;
    for (int i = 0; i < COUNT; i++) {
      values[i] = pattern[offsets[i]];
      furthest = Math.max(furthest, offsets[i]);
    }
    reach = furthest;
  }

  /** Returns probes for a text of which nothing is known. */
  static Probes spread(byte[] pattern) {
    int last = Math.min(pattern.length, Filter.MAX_STEP) - 1;
    return new Probes(pattern, new int[] {0, last, last / 3, 2 * last / 3}, last < 2);
  }

  /** Returns the probes whose bytes are rarest in the sample {@code text[from, to)}. */
  static Probes rarest(byte[] pattern, byte[] text, int from, int to) {
    int[] frequencies = histogram(text, from, to);
    int[] costs = new int[Math.min(pattern.length, MAX_REACH)];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = 1 + frequencies[Byte.toUnsignedInt(pattern[i])];
    }
    int[] offsets = new int[COUNT];
    for (int i = 0; i < Math.min(COUNT, costs.length); i++) {
      offsets[i] = takeCheapest(costs);
    }
    int pairs = countPairs(pattern, offsets[0], offsets[1], text, from, to);
    return new Probes(pattern, offsets, costs.length <= 2 || pairs < (to - from) / STARTS_PER_MISS);
  }

  /** Returns how far from the start of a match probe {@code i} lies. */
  int offset(int i) {
    return offsets[i];
  }

  byte value(int i) {
    return values[i];
  }

  /** Returns the greatest offset. */
  int reach() {
    return reach;
  }

  /** Returns whether the first two leave so few starts that the others are not worth their time. */
  boolean pairSuffices() {
    return pairSuffices;
  }

  private static int[] histogram(byte[] text, int from, int to) {
    int[] frequencies = new int[1 << Byte.SIZE];
    for (int at = from; at < to; at++) {
      frequencies[Byte.toUnsignedInt(text[at])]++;
    }
    return frequencies;
  }

  private static int takeCheapest(int[] costs) {
    int cheapest = 0;
    for (int i = 1; i < costs.length; i++) {
      cheapest = costs[i] < costs[cheapest] ? i : cheapest;
    }
    costs[cheapest] = Integer.MAX_VALUE;
    for (int i = Math.max(0, cheapest - 1); i < Math.min(costs.length, cheapest + 2); i++) {
      costs[i] = (int) Math.min(Integer.MAX_VALUE, (long) costs[i] * NEIGHBOUR_PENALTY);
    }
    return cheapest;
  }

  private static int countPairs(
      byte[] pattern, int first, int second, byte[] text, int from, int to) {
    int pairs = 0;
    int end = to - Math.max(first, second);
    for (int at = from; at < end; at++) {
      int difference = (text[at + first] ^ pattern[first]) | (text[at + second] ^ pattern[second]);
      pairs += difference == 0 ? 1 : 0;
    }
    return pairs;
  }
}
