package dev.pajar.internal.pattern;

import java.util.Arrays;
import java.util.BitSet;

/** Sets of positions as arrays of words: position p is bit p % 64 of word p / 64. */
final class Bits {
  static final int NONE = -1;

  private Bits() {}

  static int words(int positions) {
    return Math.max(1, (positions + Long.SIZE - 1) / Long.SIZE);
  }

  static long[] toWords(BitSet set, int words) {
    return Arrays.copyOf(set.toLongArray(), words);
  }

  static void set(long[] set, int position) {
    set[position / Long.SIZE] |= 1L << position;
  }

  /** Returns the lowest position in a word that is at least {@code from}, or {@link #NONE}. */
  static int next(long set, int from) {
    long rest = from < Long.SIZE ? set & (-1L << from) : 0;
    return rest == 0 ? NONE : Long.numberOfTrailingZeros(rest);
  }

  /** Returns the lowest position in both sets that is at least {@code from}, or {@link #NONE}. */
  static int nextInBoth(long[] one, long[] other, int from) {
    long wanted = -1L << from;
    for (int word = from / Long.SIZE; word < one.length; word++) {
      long both = one[word] & other[word] & wanted;
      if (both != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(both);
      }
      wanted = -1L;
    }
    return NONE;
  }
}
