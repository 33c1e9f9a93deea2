package dev.pajar.internal.succinct;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongPredicate;

/**
 * A set of the numbers below a bound, read in order with no sorting. It is a bitmap whose pages are
 * made when first marked: a few marks cost a few pages, and any number at most a bit a number. Many
 * threads may add to it at once.
 */
public final class AtomicBitSet {
  public static final long NONE = -1;

  private static final int PAGE_SHIFT = 13;
  private static final int PAGE_BITS = 1 << PAGE_SHIFT;
  private static final int PAGE_WORDS = PAGE_BITS / Long.SIZE;

  private final long bound;
  private final AtomicReferenceArray<AtomicLongArray> pages;
  private final AtomicLong count = new AtomicLong();

  public AtomicBitSet(long bound) {
    this.bound = bound;
    this.pages = new AtomicReferenceArray<>(Math.toIntExact((bound >>> PAGE_SHIFT) + 1));
  }

  /** Adds {@code numbers[0, length)}, and returns whether some number is still unmarked. */
  public boolean add(long[] numbers, int length) {
    int added = 0;
    for (int i = 0; i < length; i++) {
      added += set(numbers[i]) ? 1 : 0;
    }
    return count.addAndGet(added) < bound;
  }

  public long count() {
    return count.get();
  }

  public boolean holds(long number) {
    AtomicLongArray page = pages.get((int) (number >>> PAGE_SHIFT));
    return page != null && (page.get(wordOf(number)) >>> number & 1) != 0;
  }

  /** Returns the marks that pass a test. */
  public AtomicBitSet where(LongPredicate keeps) {
    AtomicBitSet kept = new AtomicBitSet(bound);
    for (long mark = next(0); mark != NONE; mark = next(mark + 1)) {
      if (keeps.test(mark)) {
        kept.add(mark);
      }
    }
    return kept;
  }

  /** Returns the first mark from a number up, or {@link #NONE}. */
  public long next(long from) {
    while (from < bound) {
      AtomicLongArray page = pages.get((int) (from >>> PAGE_SHIFT));
      long above = page == null ? 0 : page.get(wordOf(from)) >>> from;
      if (above != 0) {
        return from + Long.numberOfTrailingZeros(above);
      }
      from = (from | (page == null ? PAGE_BITS - 1 : Long.SIZE - 1)) + 1;
    }
    return NONE;
  }

  /** Adds a number, and returns true. */
  public boolean add(long number) {
    count.addAndGet(set(number) ? 1 : 0);
    return true;
  }

  /** Returns the set of all the numbers below a bound. */
  public static AtomicBitSet full(long bound) {
    AtomicBitSet all = new AtomicBitSet(bound);
    for (long number = 0; number < bound; number++) {
      all.add(number);
    }
    return all;
  }

  private boolean set(long number) {
    AtomicLongArray page = page((int) (number >>> PAGE_SHIFT));
    int word = wordOf(number);
    long bit = 1L << number;
    for (long old = page.get(word); (old & bit) == 0; old = page.get(word)) {
      if (page.compareAndSet(word, old, old | bit)) {
        return true;
      }
    }
    return false;
  }

  private AtomicLongArray page(int index) {
    if (pages.get(index) == null) {
      pages.compareAndSet(index, null, new AtomicLongArray(PAGE_WORDS));
    }
    return pages.get(index);
  }

  private static int wordOf(long number) {
    return (int) (number & (PAGE_BITS - 1)) / Long.SIZE;
  }
}
