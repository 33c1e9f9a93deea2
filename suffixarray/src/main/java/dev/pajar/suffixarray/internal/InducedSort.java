package dev.pajar.suffixarray.internal;

import static dev.pajar.suffixarray.internal.Induction.POSITION;

import java.util.Arrays;

/**
 * One level of suffix sorting by induction (SA-IS, by Nong, Zhang and Chan), in linear time and a
 * few bits a symbol beside the suffix array.
 *
 * <p>An LMS substring runs from one LMS position to the next, inclusive. Naming each by its rank
 * gives a reduced text, at most half as long, whose suffixes are in the order of the LMS suffixes.
 * Those, once sorted, induce the order of all the others.
 *
 * <p>A text of n symbols with m LMS suffixes works in {@code sa[0, n)}. During the recursion:
 *
 * <pre>
 * | suffix array of the reduced text | gap | reduced text | settled LMS suffixes, if any |
 * </pre>
 */
final class InducedSort {
  /** The suffixes that are seeded together. */
  private static final int BLOCK = 256;

  private final Symbols text;
  private final int[] sa;
  private final Gap gap;
  private final Slices slices;
  private final RankBitVector lms;
  private final Buckets buckets;
  private final int length;

  private InducedSort(Symbols text, int[] sa, Gap gap, Slices slices) {
    this.text = text;
    this.sa = sa;
    this.gap = gap;
    this.slices = slices;
    length = text.length();
    lms = SuffixTypes.findLms(text, slices);
    buckets = new Buckets(text, sa, gap);
  }

  /** Returns the heap that sorting a typical text takes, with the result and without the text. */
  static long heapFor(long length) {
    return Integer.BYTES * length + length * 5 / 8;
  }

  /** Writes the suffix array of a text to the start of {@code sa}, and may overwrite the gap. */
  static void sort(Symbols text, int[] sa, Gap gap, Slices slices) {
    if (text.length() > 0) {
      InducedSort level = new InducedSort(text, sa, gap, slices);
      level.sortLmsSuffixes();
      level.seedSorted();
      level.induceAll();
    }
  }

  /** After: {@code sa[0, m)} holds the LMS suffixes in order. */
  private void sortLmsSuffixes() {
    if (lms.size() == 0) {
      return;
    }
    int names = HashedNames.write(text, lms, sa, slices);
    if (names != HashedNames.GAVE_UP) {
      sortReduced(lms, length - lms.size(), names);
      return;
    }
    seedUnsorted();
    sortLmsSubstrings();
    SortedNames sorted = new SortedNames(text, lms, sa, slices);
    sortReduced(sorted.kept(), sorted.reducedStart(), sorted.writeReduced());
    sorted.restoreSettled();
  }

  /** After: the LMS suffixes are at the tails of their buckets in any order, and the rest is 0. */
  private void seedUnsorted() {
    slices.clear(sa, length);
    buckets.toTails();
    int[] positions = new int[BLOCK];
    int[] slots = new int[BLOCK];
    Slices.inBlocks(
        length, 2 * BLOCK, (from, to) -> seed(positions, lms.list(from, to, positions, 0), slots));
  }

  /** Puts suffixes at the tails of their buckets, the last one first. */
  private void seed(int[] positions, int count, int[] slots) {
    text.gather(positions, count, slots);
    for (int i = count - 1; i >= 0; i--) {
      slots[i] = buckets.take(slots[i], -1);
    }
    for (int i = 0; i < count; i++) {
      sa[slots[i]] = positions[i];
    }
  }

  /** Before: seeded. After: {@code sa[0, m)} holds the LMS positions, ordered by substring. */
  private void sortLmsSubstrings() {
    Induction.induceL(text, sa, buckets, slices.threads());
    slices.forEach(length, this::erasePositive);
    Induction.induceS(text, sa, buckets, slices.threads());
    int count = 0;
    for (int i = 0; i < length; i++) {
      int entry = sa[i];
      sa[count] = entry;
      // Keeps the positive entries, with no branch.
      count += -entry >>> 31;
    }
  }

  private void erasePositive(int from, int to) {
    for (int i = from; i < to; i++) {
      // The mask is all ones for a negative entry, and otherwise zero.
      sa[i] &= sa[i] >> 31;
    }
  }

  /**
   * Before: the reduced text, with a name for each of {@code members}, lies at {@code start}.
   * After: {@code sa} begins with those members, in the order of their suffixes.
   */
  private void sortReduced(RankBitVector members, int start, int names) {
    int size = members.size();
    sort(Symbols.of(sa, start, size, names), sa, gap.orLarger(new Gap(size, start)), slices);
    slices.forEach(length, (from, to) -> members.list(from, to, sa, start + members.rank(from)));
    slices.forEach(size, (from, to) -> lookUp(from, to, start));
  }

  private void lookUp(int from, int to, int table) {
    for (int i = from; i < to; i++) {
      sa[i] = sa[table + sa[i]];
    }
  }

  /**
   * Before: {@code sa[0, m)} holds the LMS suffixes in order. After: they are at the tails of their
   * buckets, still in order, and the rest is 0. None moves left, so none is overwritten unread.
   */
  private void seedSorted() {
    int size = lms.size();
    slices.forEach(length - size, (from, to) -> Arrays.fill(sa, size + from, size + to, 0));
    buckets.toTails();
    int[] positions = new int[BLOCK];
    int[] slots = new int[BLOCK];
    Slices.inBlocks(
        size,
        BLOCK,
        (from, to) -> {
          int count = to - from;
          System.arraycopy(sa, size - to, positions, 0, count);
          Arrays.fill(sa, size - to, size - from, 0);
          int symbol = text.at(positions[0]);
          if (symbol == text.at(positions[count - 1])) { // Then so are all between.
            System.arraycopy(positions, 0, sa, buckets.take(symbol, -count) - count + 1, count);
          } else {
            seed(positions, count, slots);
          }
        });
  }

  /** Before: seeded in order. After: {@code sa[0, n)} is the suffix array. */
  private void induceAll() {
    Induction.induceL(text, sa, buckets, slices.threads());
    Induction.induceS(text, sa, buckets, slices.threads());
    slices.forEach(length, this::eraseTypes);
  }

  private void eraseTypes(int from, int to) {
    for (int i = from; i < to; i++) {
      sa[i] &= POSITION;
    }
  }
}
