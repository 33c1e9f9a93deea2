package dev.pajar;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A set of the numbers below a bound, read in order with no sorting. It is a bitmap whose pages are
 * made when first marked: a few marks cost a few pages, and any number at most a bit a number.
 */
final class Marks {
  static final long NONE = -1;

  private static final int PAGE_SHIFT = 13;
  private static final int PAGE_BITS = 1 << PAGE_SHIFT;

  private final long bound;
  private final @Nullable BitSet[] pages;
  private long count;

  Marks(long bound) {
    this.bound = bound;
    this.pages = new BitSet[Math.toIntExact((bound >>> PAGE_SHIFT) + 1)];
  }

  void add(long number) {
    int index = (int) (number >>> PAGE_SHIFT);
    BitSet page = pages[index];
    if (page == null) {
      page = newPage();
      pages[index] = page;
    }
    int bit = (int) (number % PAGE_BITS);
    if (!page.get(bit)) {
      page.set(bit);
      count++;
    }
  }

  long count() {
    return count;
  }

  boolean isFull() {
    return count == bound;
  }

  /** Returns the first mark from a number up, or {@link #NONE}. */
  long next(long from) {
    int bit = (int) (from % PAGE_BITS);
    for (int index = (int) (from >>> PAGE_SHIFT); index < pages.length; index++) {
      BitSet page = pages[index];
      int found = page == null ? -1 : page.nextSetBit(bit);
      if (found >= 0) {
        return ((long) index << PAGE_SHIFT) + found;
      }
      bit = 0;
    }
    return NONE;
  }

  private BitSet newPage() {
    try {
      return new BitSet(PAGE_BITS);
    } catch (OutOfMemoryError e) {
      Arrays.fill(pages, null);
      throw new InsufficientMemoryException(
          "the matches do not fit in the heap; raise Java's -Xmx", bound / Byte.SIZE);
    }
  }
}
