package dev.pajar.lz77;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Disjoint stretches of a text that repeat earlier ones, in text order, at 24 bytes each. */
final class Repeats {
  private final LongArrayList starts = new LongArrayList();
  private final LongArrayList ends = new LongArrayList();
  private final LongArrayList distances = new LongArrayList();

  int size() {
    return starts.size();
  }

  long start(int repeat) {
    return starts.getLong(repeat);
  }

  long end(int repeat) {
    return ends.getLong(repeat);
  }

  /** Returns how far before a repeat its source lies. */
  long distance(int repeat) {
    return distances.getLong(repeat);
  }

  /**
   * Adds a match that ends after all the others. It replaces those that it covers, and yields to
   * one that it overlaps. Returns false, and changes nothing, if fewer than {@code minLength} bytes
   * of it would remain.
   */
  boolean offer(long start, long end, long distance, long minLength) {
    int kept = size();
    while (kept > 0 && start(kept - 1) >= start) {
      kept--;
    }
    long from = kept == 0 ? start : Math.max(start, end(kept - 1));
    if (end - from < minLength) {
      return false;
    }
    replaceTail(starts, kept, from);
    replaceTail(ends, kept, end);
    replaceTail(distances, kept, distance);
    return true;
  }

  private static void replaceTail(LongArrayList list, int kept, long value) {
    list.size(kept);
    list.add(value);
  }
}
