package dev.pajar.fmindex.internal;

/** The positions from {@code lo} up to {@code hi}, changed in place so that no step allocates. */
public final class Range {
  public long lo;
  public long hi;

  /** Creates an empty range. */
  public Range() {}

  /** Sets both ends. */
  public void set(long newLo, long newHi) {
    lo = newLo;
    hi = newHi;
  }
}
