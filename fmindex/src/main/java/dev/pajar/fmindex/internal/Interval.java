package dev.pajar.fmindex.internal;

import dev.pajar.spi.Steps;

/** The suffix array interval of a string: the rows from {@code lo} up to {@code hi}. Immutable. */
public class Interval implements Steps.Range {
  public final long lo;
  public final long hi;

  /** Creates the interval of these rows. If it is empty, it may be anywhere. */
  public Interval(long lo, long hi) {
    this.lo = lo;
    this.hi = hi;
  }

  @Override
  public final long size() {
    return hi - lo;
  }
}
