package dev.pajar.bwt.internal;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Names the distinct LMS substrings of a level by their sorted order. One that is a prefix of
 * another is the greater, because its last symbol is of type S and the other's there is L.
 *
 * <p>It is a most-significant-digit sort. A round packs the next few symbols of each substring
 * above its number, sorts those words, and leaves the groups that tie for another round.
 */
final class Naming {
  /** A smaller group is sorted by comparing its substrings, which are cached by then. */
  private static final int MIN_RADIX_GROUP = 12;

  private final Dictionary dictionary;
  private final long[] words;
  private final int numberBits;
  private final int symbolBits;
  private final long greatest;

  private Naming(Dictionary dictionary, long alphabet) {
    this.dictionary = dictionary;
    words = new long[(int) dictionary.size()];
    numberBits = PackedInts.widthOf(words.length);
    greatest = alphabet + 1;
    symbolBits = PackedInts.widthOf(greatest);
  }

  /**
   * The two directions between the numbers of substrings and their names.
   *
   * @param ofNumber the name of each substring
   * @param lastCell for each name, the index in the dictionary of its last symbol
   */
  record Names(PagedInts ofNumber, PagedInts lastCell) {}

  static Names name(Dictionary dictionary, long alphabet, PagePool pool, Profiler profiler) {
    if (dictionary.size() > Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException(
          "the text has over 2^31 distinct LMS substrings; transform or index it in parts");
    }
    long bytes = dictionary.size() * Long.BYTES;
    pool.release();
    profiler.add(bytes);
    Names names = new Naming(dictionary, alphabet).sort(pool, profiler.threads());
    profiler.free(bytes);
    return names;
  }

  private Names sort(PagePool pool, int threads) {
    Arrays.setAll(words, i -> i);
    sortRound(0, words.length, 0);
    int[] cuts = new int[16 * threads + 1];
    for (int i = 1; i < cuts.length; i++) {
      int cut = (int) ((long) i * words.length / (cuts.length - 1));
      cuts[i] = cut <= cuts[i - 1] ? cuts[i - 1] : groupEnd(cut - 1, words.length);
    }
    Workers.forEach(threads, cuts.length - 1, i -> refine(cuts[i], cuts[i + 1], 0));

    PagedInts ofNumber = PagedInts.zeros(pool, words.length, words.length);
    PagedInts lastCell = PagedInts.zeros(pool, words.length, dictionary.cells.end());
    for (int name = 0; name < words.length; name++) {
      ofNumber.set(number(words[name]), name);
      lastCell.set(name, dictionary.last(number(words[name])));
    }
    return new Names(ofNumber, lastCell);
  }

  private int symbolsPerRound() {
    return (Long.SIZE - 1 - numberBits) / symbolBits;
  }

  /** Sorts substrings that agree on their first {@code depth} symbols by the next few. */
  private void sortRound(int from, int to, long depth) {
    int symbols = symbolsPerRound();
    for (int i = from; i < to; i++) {
      long number = number(words[i]);
      long at = dictionary.starts.get(number) + 1 + depth;
      long key = 0;
      for (int j = 0; j < symbols; j++) {
        long symbol = symbolAt(at);
        key = (key << symbolBits) | symbol;
        at += symbol == greatest ? 0 : 1;
      }
      words[i] = (key << numberBits) | number;
    }
    LongArrays.radixSort(words, from, to);
  }

  /**
   * Finishes the groups that a round at this depth left. The largest is looped on, not recursed.
   */
  private void refine(int from, int to, long startDepth) {
    int low = from;
    int high = to;
    for (long depth = startDepth + symbolsPerRound(); low < high; depth += symbolsPerRound()) {
      Workers.checkInterrupt();
      int half = (high - low) / 2;
      int largeLow = 0;
      int largeHigh = 0;
      for (int start = low, end; start < high; start = end) {
        end = groupEnd(start, high);
        if (end - start < MIN_RADIX_GROUP) {
          insertionSort(start, end, depth);
        } else if (end - start > half) {
          largeLow = start;
          largeHigh = end;
        } else {
          sortRound(start, end, depth);
          refine(start, end, depth);
        }
      }
      low = largeLow;
      high = largeHigh;
      sortRound(low, high, depth);
    }
  }

  private int groupEnd(int start, int limit) {
    int end = start + 1;
    while (end < limit && (words[end] ^ words[start]) >>> numberBits == 0) {
      end++;
    }
    return end;
  }

  private void insertionSort(int from, int to, long depth) {
    for (int i = from + 1; i < to; i++) {
      long word = words[i];
      int j = i;
      for (; j > from && isLess(word, words[j - 1], depth); j--) {
        words[j] = words[j - 1];
      }
      words[j] = word;
    }
  }

  private boolean isLess(long word, long other, long depth) {
    long a = dictionary.starts.get(number(word)) + 1 + depth;
    long b = dictionary.starts.get(number(other)) + 1 + depth;
    while (symbolAt(a) == symbolAt(b)) {
      a++;
      b++;
    }
    return symbolAt(a) < symbolAt(b);
  }

  private long symbolAt(long at) {
    long cell = dictionary.cells.get(at);
    return cell == Dictionary.BOUNDARY ? greatest : cell;
  }

  private long number(long word) {
    return word & ((1L << numberBits) - 1);
  }
}
