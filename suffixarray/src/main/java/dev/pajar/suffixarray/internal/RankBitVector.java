package dev.pajar.suffixarray.internal;

/**
 * A fixed set of text positions, as a bit vector with constant-time rank, in 1.5 bits for each
 * symbol of the text.
 *
 * <p>Position p is bit {@code p % 64} of word {@code p / 64}. Each word has the number of members
 * before it.
 */
final class RankBitVector {
  private final long[] words;
  private final int[] ranks;
  private final int textLength;
  private final int size;

  /** Takes over words that came from {@link #newWords}. */
  RankBitVector(long[] words, int textLength) {
    this.words = words;
    this.textLength = textLength;
    ranks = new int[words.length];
    int sum = 0;
    for (int w = 0; w < words.length; w++) {
      ranks[w] = sum;
      sum += Long.bitCount(words[w]);
    }
    size = sum;
  }

  /** Returns clear bits for the positions 0 to {@code textLength}, inclusive. */
  static long[] newWords(int textLength) {
    return new long[wordOf(textLength) + 1];
  }

  static int wordOf(int position) {
    return position >>> 6;
  }

  int size() {
    return size;
  }

  long word(int index) {
    return words[index];
  }

  /** Returns 1 for a member and 0 for any other position. */
  int bit(int position) {
    return (int) (words[wordOf(position)] >>> position) & 1;
  }

  /** Returns the number of members before a position. */
  int rank(int position) {
    int w = wordOf(position);
    return ranks[w] + Long.bitCount(words[w] & ~(-1L << position));
  }

  /** Returns the first member after a position, or the length of the text if there is none. */
  int after(int position) {
    int w = wordOf(position);
    long bits = words[w] & (-2L << position);
    while (bits == 0) {
      if (++w == words.length) {
        return textLength;
      }
      bits = words[w];
    }
    return w * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  /**
   * Writes the members in {@code [from, to)} to {@code target} from index {@code at}, ascending,
   * and returns their number. Each bound is a multiple of 64 or the length of the text.
   */
  int list(int from, int to, int[] target, int at) {
    int next = at;
    for (int w = wordOf(from); w <= wordOf(to - 1); w++) {
      for (long bits = words[w]; bits != 0; bits &= bits - 1) {
        target[next++] = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return next - at;
  }
}
