package dev.pajar.bwt.internal;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * The pages that every array and queue of a direct construction is made of. One that drains hands
 * its pages on to those that grow, so the peak is that of the live data. For one thread.
 */
final class PagePool {
  static final int PAGE_SHIFT = 14;

  /** A cell that starts in a page may run over its end, and is read as eight bytes. */
  static final int PAGE_BYTES = (1 << PAGE_SHIFT) + Long.BYTES;

  private final ArrayDeque<byte[]> free = new ArrayDeque<>();
  private final Profiler profiler;

  PagePool(Profiler profiler) {
    this.profiler = profiler;
  }

  /** Returns a page of zeros. */
  byte[] take() {
    byte[] page = free.pollLast();
    if (page == null) {
      profiler.add(PAGE_BYTES);
      return new byte[PAGE_BYTES];
    }
    profiler.idle(-PAGE_BYTES);
    Arrays.fill(page, (byte) 0);
    return page;
  }

  void give(byte[] page) {
    free.addLast(page);
    profiler.idle(PAGE_BYTES);
  }

  /** Lets go of the free pages, before memory is needed in another shape. */
  void release() {
    long bytes = (long) free.size() * PAGE_BYTES;
    free.clear();
    profiler.free(bytes);
    profiler.idle(-bytes);
  }
}
