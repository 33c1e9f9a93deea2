package dev.pajar.suffixarray.internal;

import java.util.Arrays;

/**
 * Names the LMS substrings of a text of bytes by hashing, in linear time and 16 bytes for each
 * distinct substring.
 *
 * <p>Real texts have few distinct LMS substrings. Finding them in one scan of the text and sorting
 * only those replaces two passes of induction, and runs on any number of threads. When there are
 * too many for the table, it gives up. The last substring holds the end marker: it is unique, and
 * stays out of the table.
 */
final class HashedNames {
  static final int GAVE_UP = -1;

  /** A shorter text has no room for a table. */
  private static final int MIN_LENGTH = 64;

  /** The text whose keys are computed before any is looked up, so that their misses overlap. */
  private static final int BLOCK = 1024;

  private final byte[] text;
  private final RankBitVector lms;
  private final int[] sa;
  private final Slices slices;
  private final SubstringTable table;
  private final int reducedStart;
  private volatile boolean full;
  private int lastStart;

  private HashedNames(byte[] text, RankBitVector lms, int[] sa, Slices slices) {
    this.text = text;
    this.lms = lms;
    this.sa = sa;
    this.slices = slices;
    table = new SubstringTable(text, sa);
    reducedStart = text.length - lms.size();
  }

  /**
   * Writes the reduced text to {@code sa[n - m, n)} and returns the number of names, or returns
   * GAVE_UP. There must be an LMS suffix.
   */
  static int write(Symbols text, RankBitVector lms, int[] sa, Slices slices) {
    byte[] bytes = text.bytes();
    if (bytes == null || bytes.length < MIN_LENGTH) {
      return GAVE_UP;
    }
    HashedNames names = new HashedNames(bytes, lms, sa, slices);
    return names.numberAll() ? names.replaceNumbersByRanks() : GAVE_UP;
  }

  /** After, if it succeeds: the reduced text has the table's number for each substring. */
  private boolean numberAll() {
    boolean[] done = new boolean[Slices.count(text.length)];
    do {
      full = false;
      slices.forEach(
          text.length,
          (from, to) -> {
            int slice = from / Slices.LENGTH;
            done[slice] = done[slice] || (!full && numberSlice(from, to));
          });
    } while (full && table.grow());
    return !full;
  }

  private boolean numberSlice(int from, int to) {
    int[] starts = new int[BLOCK / 2 + 1];
    SubstringTable.Batch batch = table.new Batch(BLOCK / 2);
    for (int left = to - from; left > 0; left -= BLOCK) {
      int first = to - left;
      int count = listSubstrings(first, first + Math.min(BLOCK, left), starts);
      if (!batch.number(starts, count, reducedStart + lms.rank(first))) {
        full = true;
        return false;
      }
    }
    return true;
  }

  /** After: substring i runs from {@code starts[i]} to {@code starts[i + 1]}, inclusive. */
  private int listSubstrings(int from, int to, int[] starts) {
    int count = lms.list(from, to, starts, 0);
    if (count > 0) {
      starts[count] = lms.after(starts[count - 1]);
      if (starts[count] == text.length) {
        lastStart = starts[--count];
      }
    }
    return count;
  }

  /** After: the reduced text has the rank of each substring. Returns the number of ranks. */
  private int replaceNumbersByRanks() {
    long[] sorted = SubstringSort.sort(table, slices.threadsFor(text.length));
    int lastRank = rankOfLast(sorted);
    int[] ranks = new int[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      ranks[(int) sorted[i]] = i < lastRank ? i : i + 1;
    }
    slices.forEach(lms.size() - 1, (from, to) -> rename(from, to, ranks));
    sa[text.length - 1] = lastRank;
    return sorted.length + 1;
  }

  private void rename(int from, int to, int[] ranks) {
    for (int i = reducedStart + from; i < reducedStart + to; i++) {
      sa[i] = ranks[sa[i]];
    }
  }

  /** The last substring comes before any other that agrees with it until one of them ends. */
  private int rankOfLast(long[] sorted) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int start = table.start((int) sorted[middle]);
      int common = Math.min(table.length((int) sorted[middle]), text.length - lastStart);
      if (Arrays.compareUnsigned(text, start, start + common, text, lastStart, lastStart + common)
          < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
