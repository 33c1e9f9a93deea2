package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.Interval;

/**
 * An interval with its toehold. By the toehold lemma, its last row is always some steps of LF from
 * the last row of an image, so its text position is that many less than one that {@link Toeholds}
 * can tell. Only a locate looks the position up.
 */
class ToeholdInterval extends Interval {
  final long imageEnd;
  final long steps;

  ToeholdInterval(long lo, long hi, long imageEnd, long steps) {
    super(lo, hi);
    this.imageEnd = imageEnd;
    this.steps = steps;
  }

  /**
   * Returns the interval after one step of backward search.
   *
   * @param followsLast whether the new last row is LF of the old; if not, it ends an image
   */
  ToeholdInterval step(long newLo, long newHi, boolean followsLast) {
    return followsLast
        ? new ToeholdInterval(newLo, newHi, imageEnd, steps + 1)
        : new ToeholdInterval(newLo, newHi, newHi - 1, 0);
  }
}
