package dev.pajar.suffixarray.internal;

/**
 * Names LMS substrings that are already in order, in linear time, and leaves out of the reduced
 * text those that it does not need.
 *
 * <p>A suffix whose LMS substring is unique is in its final place among the LMS suffixes, and a
 * comparison of two others ends at the first unique name. So a unique name that follows another is
 * never looked at. Such suffixes are <em>settled</em>: they wait in a list at the end of the array,
 * with a hole for each suffix that is <em>kept</em> for the recursion.
 */
final class SortedNames {
  /** The bits of an entry that hold the position. A negative entry is not the last of its name. */
  private static final int POSITION = ~EqualSubstrings.SAME_AS_NEXT;

  /** The entries that are sifted before their names are written. */
  private static final int BLOCK = 256;

  /** Settling takes one more pass, which does not pay for less than one suffix in this many. */
  private static final int MIN_SETTLED_SHARE = 16;

  private final Symbols text;
  private final RankBitVector lms;
  private final int[] sa;
  private final Slices slices;
  private final RankBitVector kept;
  private final boolean settles;

  /** Before: {@code sa[0, m)} holds the LMS positions, ordered by substring. */
  SortedNames(Symbols text, RankBitVector lms, int[] sa, Slices slices) {
    this.text = text;
    this.lms = lms;
    this.sa = sa;
    this.slices = slices;
    slices.forEach(
        lms.size() - 1, (from, to) -> new EqualSubstrings(text, lms, sa).markEqual(from, to));
    RankBitVector needed = withSuccessors(findRepeated());
    boolean fits = lms.size() + 2L * needed.size() <= text.length();
    settles = fits && needed.size() < lms.size() - lms.size() / MIN_SETTLED_SHARE;
    kept = settles ? needed : lms;
  }

  /** Returns the LMS positions that have a name in the reduced text. */
  RankBitVector kept() {
    return kept;
  }

  /** Returns the index in the array at which the reduced text lies. */
  int reducedStart() {
    return text.length() - kept.size() - (settles ? lms.size() : 0);
  }

  /** Returns a bit for each position whose substring is not unique. */
  private long[] findRepeated() {
    long[] words = RankBitVector.newWords(text.length());
    int previous = 0;
    for (int i = 0; i < lms.size(); i++) {
      int entry = sa[i];
      int position = entry & POSITION;
      // A sign bit says that a substring is the same as the next.
      words[RankBitVector.wordOf(position)] |= (long) ((previous | entry) >>> 31) << position;
      previous = entry;
    }
    return words;
  }

  /** Adds the LMS position after each member: a carry runs to it through the bits between. */
  private RankBitVector withSuccessors(long[] words) {
    long carry = 0;
    for (int w = 0; w < words.length; w++) {
      long members = words[w];
      long passable = ~lms.word(w);
      long sum = passable + ((members << 1) | carry);
      words[w] |= sum & ~passable;
      carry = (members | (passable & ~sum)) >>> 63;
    }
    return new RankBitVector(words, text.length());
  }

  /** Writes the reduced text and the list of settled suffixes, and returns the number of names. */
  int writeReduced() {
    int size = lms.size();
    int[] firstNames = new int[Slices.count(size) + 1];
    slices.forEach(size, (from, to) -> firstNames[from / Slices.LENGTH + 1] = countNames(from, to));
    for (int slice = 1; slice < firstNames.length; slice++) {
      firstNames[slice] += firstNames[slice - 1];
    }
    int list = settles ? text.length() - size : 0;
    System.arraycopy(sa, 0, sa, list, size);
    slices.forEach(
        size, (from, to) -> name(list + from, list + to, firstNames[from / Slices.LENGTH]));
    return firstNames[firstNames.length - 1];
  }

  private int countNames(int from, int to) {
    int names = 0;
    for (int i = from; i < to; i++) {
      names += kept.bit(sa[i] & POSITION) & (~sa[i] >>> 31);
    }
    return names;
  }

  private void name(int from, int to, int firstName) {
    int[] entries = new int[BLOCK];
    int start = reducedStart();
    int name = firstName;
    for (int left = to - from; left > 0; left -= BLOCK) {
      int count = takeKept(to - left, to - left + Math.min(BLOCK, left), entries);
      for (int i = 0; i < count; i++) {
        sa[start + kept.rank(entries[i] & POSITION)] = name;
        // The name changes after the last of some equal substrings, which has no sign bit.
        name += ~entries[i] >>> 31;
      }
    }
  }

  /** Moves the entries of kept suffixes out of the list, and leaves zeros as holes. */
  private int takeKept(int from, int to, int[] entries) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int entry = sa[i];
      int isKept = kept.bit(entry & POSITION);
      entries[count] = entry;
      count += isKept;
      sa[i] = entry & (isKept - 1);
    }
    return count;
  }

  /**
   * Before: {@code sa} begins with the kept suffixes, in order. After: {@code sa[0, m)} holds all
   * the LMS suffixes in order.
   */
  void restoreSettled() {
    if (settles) {
      int list = text.length() - lms.size();
      int next = 0;
      for (int i = list; i < text.length(); i++) {
        // All ones for an empty slot, and otherwise zero.
        int isHole = (sa[i] - 1) >> 31;
        sa[i] |= sa[next] & isHole;
        next -= isHole;
      }
      System.arraycopy(sa, list, sa, 0, lms.size());
    }
  }
}
