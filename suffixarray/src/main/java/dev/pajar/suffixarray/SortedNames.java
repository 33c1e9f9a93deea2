package dev.pajar.suffixarray;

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
  /** The bit of an entry that says that its substring equals the next one in the list. */
  private static final int SAME_AS_NEXT = Integer.MIN_VALUE;

  private static final int POSITION = Integer.MAX_VALUE;

  /** Substrings read ahead of their comparison; they stay in the first-level cache. */
  private static final int BLOCK = 256;

  /** Nearly all LMS substrings of a reduced text end within this many symbols of their start. */
  private static final int UNBRANCHED = 4;

  /** Settling takes one more pass, which does not pay for less than one suffix in this many. */
  private static final int MIN_SETTLED_SHARE = 16;

  private final Symbols text;
  private final Positions lms;
  private final int[] sa;
  private final Slices slices;
  private final Positions kept;
  private final boolean settles;

  /** Before: {@code sa[0, m)} holds the LMS positions, ordered by substring. */
  SortedNames(Symbols text, Positions lms, int[] sa, Slices slices) {
    this.text = text;
    this.lms = lms;
    this.sa = sa;
    this.slices = slices;
    slices.forEach(lms.size() - 1, this::markEqualNeighbours);
    Positions needed = withSuccessors(findRepeated());
    boolean fits = lms.size() + 2L * needed.size() <= text.length();
    settles = fits && needed.size() < lms.size() - lms.size() / MIN_SETTLED_SHARE;
    kept = settles ? needed : lms;
  }

  /** Returns the LMS positions that have a name in the reduced text. */
  Positions kept() {
    return kept;
  }

  int reducedStart() {
    return text.length() - kept.size() - (settles ? lms.size() : 0);
  }

  private void markEqualNeighbours(int from, int to) {
    int[] starts = new int[Math.min(BLOCK, to - from) + 1];
    int[] lengths = new int[starts.length];
    int[] symbols = new int[starts.length];
    for (int first = from; first < to; first += BLOCK) {
      int count = Math.min(BLOCK, to - first) + 1;
      for (int i = 0; i < count; i++) {
        starts[i] = sa[first + i] & POSITION;
      }
      text.gather(starts, count, symbols);
      for (int i = 0; i < count; i++) {
        lengths[i] = Math.min(lms.after(starts[i]), text.length() - 1) - starts[i];
      }
      for (int i = 0; i < count - 1; i++) {
        int difference = difference(starts[i], lengths[i], starts[i + 1], lengths[i + 1]);
        sa[first + i] |= ~(difference | -difference) & SAME_AS_NEXT;
      }
    }
  }

  /**
   * Returns 0 if the {@code length} symbols after each start, and those at it, are equal. Most
   * substrings are short, so the first symbols are compared without a branch.
   */
  private int difference(int start, int length, int other, int otherLength) {
    int common = Math.min(length, otherLength);
    int difference = length ^ otherLength;
    for (int i = 0; i <= UNBRANCHED; i++) {
      int offset = Math.min(i, common);
      difference |= text.at(start + offset) ^ text.at(other + offset);
    }
    for (int i = UNBRANCHED + 1; i <= common && difference == 0; i++) {
      difference = text.at(start + i) ^ text.at(other + i);
    }
    return difference;
  }

  /** Returns a bit for each position whose substring is not unique. */
  private long[] findRepeated() {
    long[] words = Positions.newWords(text.length());
    int previous = 0;
    for (int i = 0; i < lms.size(); i++) {
      int entry = sa[i];
      int position = entry & POSITION;
      words[Positions.wordOf(position)] |= (long) ((previous | entry) >>> 31) << position;
      previous = entry;
    }
    return words;
  }

  /** Adds the LMS position after each member: a carry runs to it through the bits between. */
  private Positions withSuccessors(long[] words) {
    long carry = 0;
    for (int w = 0; w < words.length; w++) {
      long members = words[w];
      long passable = ~lms.word(w);
      long sum = passable + ((members << 1) | carry);
      words[w] |= sum & ~passable;
      carry = (members | (passable & ~sum)) >>> 63;
    }
    return new Positions(words, text.length());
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
        int isHole = (sa[i] - 1) >> 31;
        sa[i] |= sa[next] & isHole;
        next -= isHole;
      }
      System.arraycopy(sa, list, sa, 0, lms.size());
    }
  }
}
