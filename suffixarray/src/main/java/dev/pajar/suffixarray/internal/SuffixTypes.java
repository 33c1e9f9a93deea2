package dev.pajar.suffixarray.internal;

/**
 * Classifies suffixes in linear time.
 *
 * <p>A suffix is of type S if it is smaller than the next one, and of type L if it is larger. The
 * last is L, since the end marker follows it. An S suffix that follows an L suffix is leftmost S,
 * or LMS. At most every second suffix is LMS, and the first never is.
 */
final class SuffixTypes {
  private SuffixTypes() {}

  /** Returns the starts of the LMS suffixes of a text that is not empty. */
  static RankBitVector findLms(Symbols text, Slices slices) {
    int last = text.length() - 1;
    long[] words = RankBitVector.newWords(text.length());
    slices.forEach(last, (from, to) -> markS(text, from, to, words));
    for (int slice = Slices.count(last) - 1; slice > 0; slice--) {
      extendRun(text, slice * Slices.LENGTH, words);
    }
    keepLeftmost(words);
    return new RankBitVector(words, text.length());
  }

  /** Sets the bits of the S suffixes in {@code [from, to)}, taking the one at {@code to} for L. */
  private static void markS(Symbols text, int from, int to, long[] words) {
    int isS = 0;
    int next = text.at(to);
    for (int w = RankBitVector.wordOf(to - 1); w >= RankBitVector.wordOf(from); w--) {
      int first = w * Long.SIZE;
      long bits = 0;
      for (int i = first + Math.min(Long.SIZE, to - first) - 1; i >= first; i--) {
        int symbol = text.at(i);
        isS = (symbol - next - isS) >>> 31;
        bits = 2 * bits + isS;
        next = symbol;
      }
      words[w] = bits;
    }
  }

  /** If the suffix that starts a slice is S, so are those in its run in the slice before. */
  private static void extendRun(Symbols text, int start, long[] words) {
    if ((words[RankBitVector.wordOf(start)] & 1) != 0) {
      for (int i = start - 1; i >= start - Slices.LENGTH && text.at(i) == text.at(start); i--) {
        words[RankBitVector.wordOf(i)] |= 1L << i;
      }
    }
  }

  /** Clears each bit that follows a set bit, and the very first. */
  private static void keepLeftmost(long[] words) {
    long carry = 1;
    for (int w = 0; w < words.length; w++) {
      long bits = words[w];
      words[w] = bits & ~((bits << 1) | carry);
      carry = bits >>> 63;
    }
  }
}
