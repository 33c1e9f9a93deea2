package dev.pajar.suffixarray.internal;

/**
 * Finds the equal neighbours in a sorted list of LMS substrings, in time linear in their length.
 * One thread uses an instance, which works in blocks so that cache misses overlap.
 */
final class EqualSubstrings {
  /** The bit of an entry that says that its substring equals the next one in the list. */
  static final int SAME_AS_NEXT = Integer.MIN_VALUE;

  /** The substrings read ahead of their comparison; they stay in the first-level cache. */
  private static final int BLOCK = 256;

  private final Symbols text;
  private final RankBitVector lms;
  private final int[] sa;
  private final int[] starts = new int[BLOCK + 1];
  private final int[] ends = new int[BLOCK + 1];
  private final int[] firsts = new int[BLOCK + 1];
  private final int[] lasts = new int[BLOCK + 1];
  private final int[] alike = new int[BLOCK];

  EqualSubstrings(Symbols text, RankBitVector lms, int[] sa) {
    this.text = text;
    this.lms = lms;
    this.sa = sa;
  }

  /** Sets SAME_AS_NEXT where it holds in {@code sa[from, to)}. An entry must follow the range. */
  void markEqual(int from, int to) {
    for (int first = from; first < to; first += BLOCK) {
      int pairs = Math.min(BLOCK, to - first);
      findEnds(first, pairs + 1);
      text.gather(starts, pairs + 1, firsts);
      text.gather(ends, pairs + 1, lasts);
      compareInsides(first, listAlike(pairs));
    }
  }

  /**
   * The last substring is taken without its end marker. It may then share a name, and still sorts
   * first, because the reduced text ends with it.
   */
  private void findEnds(int first, int count) {
    for (int i = 0; i < count; i++) {
      starts[i] = sa[first + i] & ~SAME_AS_NEXT;
      ends[i] = Math.min(lms.after(starts[i]), text.length() - 1);
    }
  }

  /** Lists the substrings that agree with the next in length and in their outer symbols. */
  private int listAlike(int pairs) {
    int count = 0;
    for (int i = 0; i < pairs; i++) {
      int lengths = (ends[i] - starts[i]) ^ (ends[i + 1] - starts[i + 1]);
      int difference = lengths | (firsts[i] ^ firsts[i + 1]) | (lasts[i] ^ lasts[i + 1]);
      alike[count] = i;
      // Keeps the pair if nothing differs, with no branch.
      count += (difference - 1) >>> 31;
    }
    return count;
  }

  /** Most substrings have up to three symbols inside, which are compared without a branch. */
  private void compareInsides(int first, int count) {
    for (int pair = 0; pair < count; pair++) {
      int i = alike[pair];
      int shift = starts[i + 1] - starts[i];
      int low = starts[i] + 1;
      int high = ends[i] - 1;
      int difference = differ(low, shift) | differ((low + high) >>> 1, shift) | differ(high, shift);
      if (high - low > 2) {
        for (int position = low + 1; position < high; position++) {
          difference |= differ(position, shift);
        }
      }
      sa[first + i] |= (difference - 1) & SAME_AS_NEXT;
    }
  }

  private int differ(int position, int shift) {
    return text.at(position) ^ text.at(position + shift);
  }
}
