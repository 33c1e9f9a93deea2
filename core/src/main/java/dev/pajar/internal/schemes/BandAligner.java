package dev.pajar.internal.schemes;

import dev.pajar.internal.pattern.SpanChooser;

/**
 * Compares a pattern with a window of the text. With edits it is Sellers' dynamic programme, row by
 * row, in the band of diagonals that the window holds. A cell has an edit distance above the
 * leftmost start that has it, so one minimum settles both. For one thread.
 */
final class BandAligner {
  private static final long ONE_ERROR = 1L << Integer.SIZE;
  private static final long FAR = Letters.BARRIER * ONE_ERROR;

  private final Letters letters;
  private final int most;
  private long[] row = {};

  BandAligner(Letters letters, int most) {
    this.letters = letters;
    this.most = most;
  }

  /** Returns the mismatches of a window as long as the pattern, or else more than the most. */
  int mismatches(Probe probe, byte[] window) {
    int errors = 0;
    for (int i = 0; i < window.length && errors <= most; i++) {
      int cost = letters.costs(probe.pattern[i])[window[i] & 0xFF];
      if (cost != 0) {
        errors += probe.isExact(i) ? Letters.BARRIER : cost;
      }
    }
    return errors;
  }

  /** Aligns the pattern inside a window, and returns whether some alignment is within the edits. */
  boolean align(Probe probe, byte[] window) {
    int width = window.length - probe.pattern.length + 1;
    row = row.length > width ? row : new long[2 * width];
    long[] cells = row;
    for (int start = 0; start < width; start++) {
      cells[start] = start;
    }
    cells[width] = FAR;
    long limit = (most + 1) * ONE_ERROR;
    // Ukkonen's cut-off: the cells outside [first, last] are over the limit.
    int first = 0;
    int last = width - 1;
    for (int i = 0; i < probe.pattern.length; i++) {
      short[] costs = letters.costs(probe.pattern[i]);
      boolean isExact = probe.isExact(i);
      long replacing = isExact ? FAR : ONE_ERROR;
      long inserting = isExact && probe.isExact(i + 1) ? FAR : ONE_ERROR;
      long left = FAR;
      int diagonal = Math.max(0, first - 1);
      int reached = last;
      first = width;
      for (; diagonal < width && (diagonal <= reached || left + inserting < limit); diagonal++) {
        int cost = costs[window[i + diagonal] & 0xFF];
        long aligned = cells[diagonal] + cost * replacing;
        long inserted = cost == Letters.BARRIER ? FAR : left + inserting;
        left =
            Math.min(Math.min(aligned, inserted), Math.min(FAR, cells[diagonal + 1] + replacing));
        cells[diagonal] = left;
        if (left < limit) {
          first = Math.min(first, diagonal);
          last = diagonal;
        }
      }
      if (first == width) {
        return false;
      }
    }
    return true;
  }

  /** Gives a chooser the ends of the last alignment, which succeeded. */
  void report(Probe probe, byte[] window, SpanChooser chooser) {
    for (int end = probe.pattern.length; end <= window.length; end++) {
      long cell = row[end - probe.pattern.length];
      chooser.take((int) cell, end, (int) (cell / ONE_ERROR));
    }
    chooser.finish();
  }
}
