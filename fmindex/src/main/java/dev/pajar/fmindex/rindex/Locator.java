package dev.pajar.fmindex.rindex;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Cursor;

/** Turns the rows of a search into text positions, from its toehold and by phi. */
record Locator(PhiSteps phi, Toeholds toeholds, long textLength) {
  Cursor positions(ToeholdInterval rows) {
    return checked(rows).size() == 0
        ? Cursor.of()
        : new PhiCursor(phi, toeholds, rows.lo, rows.hi - 1, lastState(rows));
  }

  ToeholdInterval checked(ToeholdInterval rows) {
    Damage.check(
        rows.lo >= 0 && rows.lo <= rows.hi && rows.hi <= textLength + 1, "rows out of range");
    return rows;
  }

  /** Climbs from the toehold of the image, or from the one below the match if that is nearer. */
  private long lastState(ToeholdInterval match) {
    long lastRow = match.hi - 1;
    long ofImage = toeholds.firstFrom(match.imageEnd);
    long ofMatch = toeholds.firstFrom(lastRow);
    long imageGap = toeholds.row(ofImage) - match.imageEnd;
    long matchGap = toeholds.row(ofMatch) - lastRow;
    return matchGap < imageGap
        ? climb(ofMatch, matchGap)
        : phi.stateOf(phi.positionOf(climb(ofImage, imageGap)) - match.steps);
  }

  private long climb(long toehold, long rows) {
    Damage.check(rows < Toeholds.REACH, "a search finds no toehold");
    long state = toeholds.state(toehold);
    for (long i = 0; i < rows; i++) {
      state = phi.of(state);
    }
    return state;
  }
}
