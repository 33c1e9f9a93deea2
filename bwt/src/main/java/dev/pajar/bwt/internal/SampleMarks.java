package dev.pajar.bwt.internal;

/**
 * The bytes of a dictionary that lie, in some occurrence of their phrase, at a sampled position.
 */
final class SampleMarks {
  private final int[] distances;
  private final long[] bits;

  /** Marks for the multiples of any of some distances. */
  SampleMarks(SortedPhrases phrases, int[] parse, int... distances) {
    this.distances = distances;
    bits = new long[(phrases.bytes.length >>> 6) + 1];
    for (int distance : distances) {
      long next = 0;
      for (int phrase : parse) {
        for (; next < phrases.stride(phrase); next += distance) {
          int at = phrases.start(phrase) + (int) next;
          bits[at >>> 6] |= 1L << at;
        }
        next -= phrases.stride(phrase);
      }
    }
  }

  long wordOf(int at) {
    return bits[at >>> 6];
  }

  boolean holds(int at) {
    return ((wordOf(at) >>> at) & 1) != 0;
  }

  boolean isSampled(long position) {
    for (int distance : distances) {
      if (position % distance == 0) {
        return true;
      }
    }
    return false;
  }
}
