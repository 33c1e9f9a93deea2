package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Memory;

/** Finds the heap for an {@link InducedSort} and runs it, or says how much heap it needs. */
public final class Sorter {
  /** Cursors that find no gap in the suffix array take up to this much more for each symbol. */
  static final long WORST_CURSOR_BYTES = 3;

  private static final String WORK = "sorting suffixes";

  private Sorter() {}

  public static int[] sort(byte[] text, int threads) {
    return sort(Symbols.of(text), new Slices(threads));
  }

  /** The symbols must lie in {@code [0, alphabetSize)}. */
  public static int[] sort(int[] text, int alphabetSize, int threads) {
    return sort(Symbols.of(text, 0, text.length, alphabetSize), new Slices(threads));
  }

  private static int[] sort(Symbols text, Slices slices) {
    long cursors = (long) Integer.BYTES * text.alphabetSize();
    long typical = InducedSort.heapFor(text.length()) + cursors;
    Memory.requireHeap(typical, WORK);
    try {
      return allocateAndSort(text, slices);
    } catch (OutOfMemoryError e) {
      Memory.requireHeap(typical + WORST_CURSOR_BYTES * text.length(), WORK);
      throw e;
    }
  }

  /** Holds the array in a frame of its own, so that it is garbage after a failure. */
  private static int[] allocateAndSort(Symbols text, Slices slices) {
    int[] sa = new int[text.length()];
    InducedSort.sort(text, sa, Gap.NONE, slices);
    return sa;
  }
}
