package dev.pajar.internal.pattern;

import java.util.ArrayList;
import java.util.List;

/**
 * How patterns are read, and how far a match may differ from one.
 *
 * @param modes the bit of each mode that is on
 * @param exact the places of a pattern that allow no error
 */
public record MatchOptions(int modes, int mismatches, int edits, List<Places> exact) {
  /** Exact bytes. */
  public static final MatchOptions NONE = new MatchOptions(0, 0, 0, List.of());

  /** The characters of a pattern in {@code [from, to)}. */
  public record Places(int from, int to) {}

  /** The options that are on or off. {@link dev.pajar.Query} describes each. */
  public enum Mode {
    IGNORE_CASE,
    REGEX,
    IUPAC,
    BOTH_STRANDS,
    WHOLE_WORDS,
    WHOLE_LINES,
    ENDS,
    SMART_CASE,
    CRLF,
    LEFTMOST_LONGEST,
    INVERT,
    OR_EMPTY;

    @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
    private final int bit = 1 << ordinal();
  }

  public boolean has(Mode mode) {
    return (modes & mode.bit) != 0;
  }

  public MatchOptions with(Mode mode) {
    return new MatchOptions(modes | mode.bit, mismatches, edits, exact);
  }

  /**
   * Returns these options for some of the patterns, once all of them have decided on smart case.
   */
  public MatchOptions decided() {
    return new MatchOptions(modes & ~Mode.SMART_CASE.bit, mismatches, edits, exact);
  }

  public MatchOptions withMismatches(int most) {
    return new MatchOptions(modes, notNegative(most, "mismatches"), edits, exact);
  }

  public MatchOptions withEdits(int most) {
    return new MatchOptions(modes, mismatches, notNegative(most, "edits"), exact);
  }

  public MatchOptions withExact(int from, int to) {
    if (from < 0 || to <= from) {
      throw new IllegalArgumentException(
          "invalid places from "
              + from
              + " to "
              + to
              + "; give a start of 0 or more, and an end after it");
    }
    List<Places> more = new ArrayList<>(exact);
    more.add(new Places(from, to));
    return new MatchOptions(modes, mismatches, edits, List.copyOf(more));
  }

  /** Returns whether some places are exact while others are not. */
  public boolean hasExactPlaces() {
    return errors() > 0 && !exact.isEmpty();
  }

  /** Returns the most errors in a match, of either kind. */
  public int errors() {
    return Math.max(mismatches, edits);
  }

  /** Returns whether each match is just the bytes of a strand. */
  public boolean isLiteral() {
    return !has(Mode.IGNORE_CASE) && !has(Mode.REGEX) && !has(Mode.IUPAC) && errors() == 0;
  }

  /** Returns whether all the matches of a pattern have the same number of characters. */
  public boolean hasFixedLength() {
    return edits == 0 && (mismatches > 0 || !has(Mode.REGEX));
  }

  /** Returns whether a match depends on the characters beside it. */
  public boolean isDelimited() {
    return has(Mode.WHOLE_WORDS) || has(Mode.WHOLE_LINES);
  }

  /** Returns whether matches are known only by their ends. */
  public boolean reportsEnds() {
    return has(Mode.ENDS) && !hasFixedLength() && !has(Mode.LEFTMOST_LONGEST);
  }

  /** Returns only the options that say where a match may start and end. */
  MatchOptions delimiters() {
    int kept = Mode.WHOLE_WORDS.bit | Mode.WHOLE_LINES.bit | Mode.CRLF.bit;
    return new MatchOptions(modes & kept, 0, 0, List.of());
  }

  /** Returns whether the patterns are expressions with no errors, which may hold anchors. */
  boolean isExpression() {
    return has(Mode.REGEX) && errors() == 0;
  }

  /** Returns whether a line ends before a final carriage return, where that can matter. */
  boolean dropsReturns() {
    return has(Mode.CRLF) && (isExpression() || has(Mode.WHOLE_LINES));
  }

  private static int notNegative(int most, String errors) {
    if (most < 0) {
      throw new IllegalArgumentException(
          "invalid number of " + errors + " " + most + "; give 0 or more");
    }
    return most;
  }
}
