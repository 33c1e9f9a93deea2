package dev.pajar.fmindex;

import dev.pajar.bwt.internal.Transform;
import dev.pajar.fmindex.internal.PositionLanes;
import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.RangeLanes;
import dev.pajar.fmindex.internal.RankSequence;
import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;

/**
 * The n + 1 rows of a Burrows-Wheeler transform, and the LF mapping, which steps from a suffix to
 * the one before it. Row 0 is the empty suffix. The end marker is not stored, so rows after its
 * own, the primary, lie one position earlier in the sequence; and as it sorts first, LF is one more
 * than the sequence's.
 */
final class Rows {
  static final String LENGTH = "length";
  static final String PRIMARY = "primary";
  static final String TRANSFORM = "transform";

  private final RankSequence symbols;
  private final long primary;

  Rows(Sections in) {
    symbols = RankSequence.open(in.group(TRANSFORM));
    primary = in.number(PRIMARY);
    Damage.check(symbols.length() == in.number(LENGTH), "the symbol counts are impossible");
  }

  RankSequence symbols() {
    return symbols;
  }

  long primary() {
    return primary;
  }

  long textLength() {
    return symbols.length();
  }

  /**
   * One step of backward search: narrows the rows that start with a string to those that start with
   * a symbol and then it.
   */
  void prepend(int symbol, Range rows) {
    rows.set(storedIndex(rows.lo), storedIndex(rows.hi));
    symbols.lf(symbol, rows);
    rows.set(rowInFirstColumn(rows.lo), rowInFirstColumn(rows.hi));
  }

  /** Prepends each lane's symbol to its rows. */
  void prepend(RangeLanes lanes, int count) {
    toPositions(lanes.lo, count);
    toPositions(lanes.hi, count);
    lanes.lf(count);
    toRows(lanes.lo, count);
    toRows(lanes.hi, count);
  }

  /** Moves each lane's row, which is not the primary, one text position back. */
  void stepBack(PositionLanes lanes, int count) {
    toPositions(lanes.positions, count);
    lanes.lf(count);
    toRows(lanes.positions, count);
  }

  /** Reads the first cache line that a step from near a row needs. The text is not empty. */
  int touch(long row) {
    return symbols.touch(Math.min(storedIndex(row), symbols.length() - 1));
  }

  /** Rows after the end marker's are stored one place earlier in the sequence. */
  long storedIndex(long row) {
    return Transform.storedIndex(row, primary);
  }

  /**
   * The end marker sorts first, so a row is one more than the sequence's LF, which leaves it out.
   */
  private static long rowInFirstColumn(long lf) {
    return lf + 1;
  }

  void toPositions(long[] rows, int count) {
    for (int i = 0; i < count; i++) {
      rows[i] = storedIndex(rows[i]);
    }
  }

  static void toRows(long[] positions, int count) {
    for (int i = 0; i < count; i++) {
      positions[i] = rowInFirstColumn(positions[i]);
    }
  }
}
