package dev.pajar.fmindex.internal;

import dev.pajar.spi.Steps;

/** Many backward searches that advance in step, so that their cache misses overlap. */
public interface Searches {
  /** Returns the count of each pattern. */
  long[] count(byte[][] patterns);

  /** Takes one step from each interval that is not empty, as {@link Steps#extend} does. */
  void extend(Steps.Range[] intervals, byte[] symbols, int count);
}
