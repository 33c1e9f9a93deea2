package dev.pajar.internal.pattern;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of positions as bits, without the empty words at either end. So a set of neighbours is
 * small however long its expression is. Immutable.
 */
final class PositionSet {
  static final PositionSet EMPTY = new PositionSet(0, new long[0]);

  private final int firstWord;
  private final long[] words;

  private PositionSet(int firstWord, long[] words) {
    this.firstWord = firstWord;
    this.words = words;
  }

  static PositionSet of(int position) {
    return new PositionSet(position / Long.SIZE, new long[] {1L << position});
  }

  /** Returns a copy of a set whose words start at position 0. */
  static PositionSet copyOf(long[] set) {
    return trimmed(0, set);
  }

  private static PositionSet trimmed(int firstWord, long[] words) {
    int from = 0;
    int to = words.length;
    while (from < to && words[from] == 0) {
      from++;
    }
    while (from < to && words[to - 1] == 0) {
      to--;
    }
    return from == to
        ? EMPTY
        : new PositionSet(firstWord + from, Arrays.copyOfRange(words, from, to));
  }

  boolean isEmpty() {
    return words.length == 0;
  }

  int firstWord() {
    return firstWord;
  }

  int endWord() {
    return firstWord + words.length;
  }

  /** Returns how many words it holds. */
  int size() {
    return words.length;
  }

  long word(int index) {
    return index >= firstWord && index < endWord() ? words[index - firstWord] : 0;
  }

  boolean contains(int position) {
    return (word(position / Long.SIZE) >>> position & 1) != 0;
  }

  PositionSet union(PositionSet other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    int first = Math.min(firstWord, other.firstWord);
    long[] both = new long[Math.max(endWord(), other.endWord()) - first];
    System.arraycopy(words, 0, both, firstWord - first, words.length);
    for (int i = 0; i < other.words.length; i++) {
      both[other.firstWord - first + i] |= other.words[i];
    }
    return new PositionSet(first, both);
  }

  PositionSet minus(PositionSet other) {
    long[] rest = new long[words.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = words[i] & ~other.word(firstWord + i);
    }
    return trimmed(firstWord, rest);
  }

  /** Adds these positions to a set whose words start at position 0. */
  void addTo(long[] set) {
    for (int i = 0; i < words.length; i++) {
      set[firstWord + i] |= words[i];
    }
  }

  /** Returns the lowest position that is at least {@code from}, or {@link Bits#NONE}. */
  int next(int from) {
    for (int word = Math.max(firstWord, from / Long.SIZE); word < endWord(); word++) {
      long rest = word(word) & (word == from / Long.SIZE ? -1L << from : -1L);
      if (rest != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return Bits.NONE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PositionSet set
        && firstWord == set.firstWord
        && Arrays.equals(words, set.words);
  }

  @Override
  public int hashCode() {
    long hash = firstWord;
    for (long word : words) {
      hash = HashCommon.mix(hash + word);
    }
    return Long.hashCode(hash);
  }
}
