package dev.pajar.suffixarray.internal;

import dev.pajar.internal.store.Damage;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The two binary searches for one pattern, for the first suffix that starts with it and for the
 * first one after those. The caller takes them one comparison at a time, so that it can overlap the
 * cache misses. Until the searches part, each comparison serves both. Each skips the bytes that the
 * suffixes at both its ends are known to match, which is the mlr heuristic of Manber and Myers.
 */
final class Search {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final Suffixes suffixes;
  private final byte[] pattern;

  /** The last eight bytes of the pattern, or all of a shorter one, with the first lowest. */
  private final long tail;

  private final Bound first;
  private final Bound end;

  Search(Suffixes suffixes, SampledPrefixes heads, byte[] pattern) {
    this.suffixes = suffixes;
    this.pattern = pattern;
    int length = pattern.length;
    long last = 0;
    for (int at = length - 1; at >= tailStart(); at--) {
      last = (last << Byte.SIZE) | (pattern[at] & 0xFF);
    }
    tail = last;
    int firstHead = heads.countBefore(pattern);
    int endHead = heads.firstAfter(pattern, firstHead);
    // The heads between these match, if they cover the pattern and their padding cannot fake it.
    boolean decided = length <= SampledPrefixes.BYTES && pattern[length - 1] != 0;
    first = between(firstHead - 1, decided ? firstHead : endHead);
    end = between((decided ? endHead : firstHead) - 1, endHead);
  }

  private Bound between(int lowHead, int highHead) {
    long high = Math.min((long) highHead * SampledPrefixes.STRIDE, suffixes.size());
    return new Bound(Math.max(-1, lowHead * SampledPrefixes.STRIDE), (int) high);
  }

  boolean isDone() {
    return !first.isOpen() && !end.isOpen();
  }

  /** Returns the search that takes the next step. */
  Bound current() {
    return first.isOpen() ? first : end;
  }

  /** Compares the pattern with the suffix in the middle of the current search. */
  void step(int start) {
    Bound bound = current();
    int rank = bound.middle();
    int length = pattern.length;
    int limit = Math.min(length, suffixes.size() - start);
    int common = bound.known();
    boolean smaller = limit < length;
    while (common < limit) {
      long word = suffixes.word(start + common);
      long wanted = patternWord(common);
      int equal = Long.numberOfTrailingZeros(word ^ wanted) / Byte.SIZE;
      common += equal;
      if (equal < Long.BYTES && common < limit) {
        smaller = Long.compareUnsigned(Long.reverseBytes(word), Long.reverseBytes(wanted)) < 0;
        break;
      }
    }
    common = Math.min(common, limit);
    first.narrow(rank, smaller, common);
    end.narrow(rank, smaller || common == length, common);
  }

  /** Returns the eight bytes of the pattern at an index. Those past its end are zero. */
  private long patternWord(int at) {
    int inTail = at - tailStart();
    return inTail < 0 ? (long) WORDS.get(pattern, at) : tail >>> (inTail * Byte.SIZE);
  }

  private int tailStart() {
    return Math.max(0, pattern.length - Long.BYTES);
  }

  /** Returns the rank of the first match, once done. */
  int from() {
    return first.high;
  }

  /** Returns the number of matches, once done. */
  int count() {
    Damage.check(first.high <= end.high, "the suffixes are out of order");
    return end.high - first.high;
  }

  /**
   * One binary search, for a rank in {@code (low, high]}. It knows how much of the pattern the
   * suffixes at both ends match. Those between match at least the lesser amount, which is skipped.
   */
  static final class Bound {
    private int low;
    private int high;
    private int lowCommon;
    private int highCommon;

    private Bound(int low, int high) {
      this.low = low;
      this.high = high;
    }

    boolean isOpen() {
      return high - low > 1;
    }

    /**
     * Lists ranks that cut the range into equal parts, and returns how many. When the parts divide
     * it, as they do between heads, these are all the middles of the next few steps.
     */
    int listMiddles(int[] ranks) {
      int count = Math.min(ranks.length, high - low - 1);
      int part = (high - low) / (count + 1);
      for (int i = 0; i < count; i++) {
        ranks[i] = low + (i + 1) * part;
      }
      return count;
    }

    int middle() {
      return (low + high) >>> 1;
    }

    private int known() {
      return Math.min(lowCommon, highCommon);
    }

    private void narrow(int rank, boolean isBefore, int common) {
      if (rank <= low || rank >= high) {
        return;
      }
      if (isBefore) {
        low = rank;
        lowCommon = common;
      } else {
        high = rank;
        highCommon = common;
      }
    }
  }
}
