package dev.pajar.fmindex.rindex;

/** An interval with the pointers to its first and its last row in the move table for LF. */
final class MoveInterval extends ToeholdInterval {
  static final MoveInterval EMPTY = new MoveInterval(0, 0, 0, 0, 0, 0);

  final long first;
  final long last;

  MoveInterval(long lo, long hi, long imageEnd, long steps, long first, long last) {
    super(lo, hi, imageEnd, steps);
    this.first = first;
    this.last = last;
  }
}
