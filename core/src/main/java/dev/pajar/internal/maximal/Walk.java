package dev.pajar.internal.maximal;

import java.util.Arrays;

/**
 * Finds the maximal matches that start in one part of a string, from left to right. It works by
 * probes, each of which asks for the longest suffix of some stretch that occurs, so it needs steps
 * in one direction only.
 *
 * <p>It probes a window of the least length. If only a suffix occurs, no long match starts before
 * that, and the window moves there: this is the skipping of Gagie's "How to find long maximal exact
 * matches and ignore short ones". If all occurs, a match starts there, and galloping finds its end.
 * The probe that fails one byte past that end tells where the next may start.
 */
final class Walk {
  /** A shorter match may well be chance, and then ends within a byte or two. */
  private static final int CHANCE_LENGTH = 18;

  private static final int FIRST_LEAP = 128;

  /** So many failed probes are taken to have stopped at the match's end, before it bisects. */
  private static final int GUESSES = 4;

  /** A match this long is looked for among so many before it, as a sign of a tandem repeat. */
  private static final int REPEAT_LENGTH = 48;

  private static final int REPEAT_MATCHES = 32;

  private static final int NONE = -1;

  final byte[] string;
  private final int number;
  private final int minLength;
  private final int stringEnd;

  /** A match that starts here may be the tail of one that starts earlier. */
  private final int foreignStart;

  private int lastStart;

  /** No probe ends after this, so that the parts of a long match do not each follow all of it. */
  private int limit;

  // The present match occurs up to `good`, and not up to `bad`. Either may be unknown.
  private int start;
  private int good = NONE;
  private long count;
  private int bad = NONE;

  /** Where the suffix starts that the probe up to {@code bad} found, and its count. */
  private int badStart;

  private long badCount;
  private int guesses;

  private final Stretches found = new Stretches();

  /** The end of the next probe, or {@link #NONE} if it has ended or has reached its limit. */
  private int probeEnd;

  /**
   * Takes the matches that end by {@code stringEnd} and start from {@code start} to {@code
   * lastStart}; unless {@code isFirst}, not one at {@code start} itself.
   */
  Walk(
      byte[] string,
      int number,
      int minLength,
      int start,
      boolean isFirst,
      int lastStart,
      int limit,
      int stringEnd) {
    this.string = string;
    this.number = number;
    this.minLength = minLength;
    this.start = start;
    foreignStart = isFirst ? NONE : start;
    this.lastStart = lastStart;
    this.limit = limit;
    this.stringEnd = stringEnd;
    probeWindow();
  }

  boolean hasProbe() {
    return probeEnd != NONE;
  }

  int probeStart() {
    return start;
  }

  int probeEnd() {
    return probeEnd;
  }

  Stretches found() {
    return found;
  }

  /** Returns whether it has stopped at its limit, inside a match. */
  boolean isSuspended() {
    return !hasProbe() && good != NONE;
  }

  /** Takes over the next part of the string, if that is what another walk has. */
  boolean takeOver(Walk next) {
    boolean follows = next.number == number && next.foreignStart == lastStart;
    lastStart = follows ? next.lastStart : lastStart;
    return follows;
  }

  /** Lets a suspended walk go on, with no limit. */
  void resume() {
    limit = stringEnd;
    extend();
  }

  /** Takes the answer to its probe. */
  void take(int suffixStart, long occurrences) {
    if (suffixStart == start) {
      good = probeEnd;
      count = occurrences;
      extend();
    } else if (good == NONE) {
      start = suffixStart;
      probeWindow();
    } else {
      bad = probeEnd;
      badStart = suffixStart;
      badCount = occurrences;
      extend();
    }
  }

  private void probeWindow() {
    good = NONE;
    probeEnd = start <= lastStart && minLength <= stringEnd - start ? start + minLength : NONE;
  }

  /** Chooses the next probe, after reporting the present match if its end is known. */
  private void extend() {
    if (good == stringEnd) {
      report();
      start = stringEnd;
      probeWindow();
    } else if (bad == NONE) {
      long length = (long) good - start;
      long leap = length < CHANCE_LENGTH ? 1 : Math.max(FIRST_LEAP, 2 * length);
      probeEnd = good >= limit ? NONE : (int) Math.min(limit, good + leap);
    } else if (bad > good + 1) {
      // A failed probe stops at a difference, which is likely the first.
      probeEnd = guesses++ < GUESSES ? Math.max(good + 1, badStart - 1) : (good + bad) >>> 1;
      probeEnd = Math.min(probeEnd, bad - 1);
    } else {
      report();
      moveOn();
    }
  }

  private void moveOn() {
    int end = bad;
    bad = NONE;
    guesses = 0;
    if (skipRepeat()) {
      probeEnd = good + 1;
      return;
    }
    start = badStart;
    if (start <= lastStart && end - start >= minLength) {
      good = end;
      count = badCount;
      extend();
    } else {
      probeWindow();
    }
  }

  private void report() {
    if (start != foreignStart) {
      found.add(number, start, good, count);
    }
  }

  /**
   * Where the string is periodic, so are its matches, and following each would take quadratic time.
   * This copies them up to the end of the period, and makes the last copy the present match.
   */
  private boolean skipRepeat() {
    int latest = found.size() - 1;
    int length = good - start;
    for (int back = 1;
        length >= REPEAT_LENGTH && back <= Math.min(latest, REPEAT_MATCHES);
        back++) {
      int period = start - found.start(latest - back);
      if (period <= length && found.end(latest - back) + period == good) {
        int differs =
            Arrays.mismatch(string, start - period, stringEnd - period, string, start, stringEnd);
        if (copy(back, period, differs < 0 ? stringEnd : start + differs)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean copy(int back, int period, int periodicEnd) {
    int first = found.size() - back;
    int next = first;
    for (;
        found.end(next) < periodicEnd - period && found.start(next) <= lastStart - period;
        next++) {
      start = found.start(next) + period;
      good = found.end(next) + period;
      count = found.count(next);
      report();
    }
    if (next > first) {
      found.removeLast();
    }
    return next > first;
  }
}
