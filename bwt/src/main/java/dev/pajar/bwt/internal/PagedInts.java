package dev.pajar.bwt.internal;

import dev.pajar.internal.succinct.PackedInts;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A bit-packed array over pooled pages, which is also a queue and a stack: it takes pages as it
 * grows at the back, and gives them up as it shrinks at either end. Cell i lies wholly in the page
 * where its first bit falls. Any number of threads may read one that no longer changes.
 */
final class PagedInts {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int PAGE_BIT_SHIFT = PagePool.PAGE_SHIFT + 3;
  private static final int IN_PAGE = (1 << PagePool.PAGE_SHIFT) - 1;
  private static final byte[] GONE = {};

  private final PagePool pool;
  private final int width;
  private final long mask;
  private byte[][] pages = new byte[1][];
  private int firstPage;
  private int endPage;
  private long first;
  private long end;

  /** Creates an empty array for values up to {@code maxValue}. */
  PagedInts(PagePool pool, long maxValue) {
    this.pool = pool;
    width = Math.max(1, PackedInts.widthOf(maxValue));
    mask = (1L << width) - 1;
  }

  /** Returns {@code size} zeros. */
  static PagedInts zeros(PagePool pool, long size, long maxValue) {
    PagedInts cells = new PagedInts(pool, maxValue);
    cells.end = size;
    while (size > 0 && cells.endPage <= cells.pageOf(size - 1)) {
      cells.addPage();
    }
    return cells;
  }

  /** Returns the index after the last cell. Cells keep their indexes when the front is removed. */
  long end() {
    return end;
  }

  boolean isEmpty() {
    return first == end;
  }

  long get(long i) {
    long bit = i * width;
    byte[] page = pages[(int) (bit >>> PAGE_BIT_SHIFT)];
    return ((long) LONGS.get(page, (int) (bit >>> 3) & IN_PAGE) >>> (bit & 7)) & mask;
  }

  void set(long i, long value) {
    long bit = i * width;
    byte[] page = pages[(int) (bit >>> PAGE_BIT_SHIFT)];
    int at = (int) (bit >>> 3) & IN_PAGE;
    int shift = (int) bit & 7;
    LONGS.set(page, at, ((long) LONGS.get(page, at) & ~(mask << shift)) | (value << shift));
  }

  /** Adds to a cell, and returns what it held before. */
  long getAndAdd(long i, long change) {
    long before = get(i);
    set(i, before + change);
    return before;
  }

  void add(long value) {
    if (pageOf(end) == endPage) {
      addPage();
    }
    set(end++, value);
  }

  long first() {
    return get(first);
  }

  long removeFirst() {
    long value = get(first++);
    if (pageOf(first) > firstPage) {
      givePage(firstPage++);
    }
    return value;
  }

  long removeLast() {
    long value = get(--end);
    if (pageOf(end) < endPage - 1) {
      givePage(--endPage);
    }
    return value;
  }

  /** Gives up all the pages. The array is not used again. */
  void release() {
    while (firstPage < endPage) {
      givePage(firstPage++);
    }
  }

  private int pageOf(long i) {
    return (int) ((i * width) >>> PAGE_BIT_SHIFT);
  }

  private void addPage() {
    if (endPage == pages.length) {
      pages = Arrays.copyOf(pages, 2 * endPage);
    }
    pages[endPage++] = pool.take();
  }

  private void givePage(int page) {
    pool.give(pages[page]);
    pages[page] = GONE;
  }
}
