package dev.pajar.internal.pattern;

import java.util.HashSet;
import java.util.Set;

/** How patterns are read, and how far a match may differ from one. */
public record MatchOptions(Set<Mode> modes, int mismatches, int edits) {
  /** Exact bytes. */
  public static final MatchOptions NONE = new MatchOptions(Set.of(), 0, 0);

  /** The options that are on or off. {@link dev.pajar.Query} describes each. */
  public enum Mode {
    IGNORE_CASE,
    REGEX,
    IUPAC,
    BOTH_STRANDS,
    WHOLE_WORDS,
    WHOLE_LINES,
    ENDS
  }

  public boolean has(Mode mode) {
    return modes.contains(mode);
  }

  public MatchOptions with(Mode mode) {
    Set<Mode> more = new HashSet<>(modes);
    more.add(mode);
    return new MatchOptions(more, mismatches, edits);
  }

  public MatchOptions withMismatches(int most) {
    return new MatchOptions(modes, notNegative(most, "mismatches"), edits);
  }

  public MatchOptions withEdits(int most) {
    return new MatchOptions(modes, mismatches, notNegative(most, "edits"));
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
    return has(Mode.ENDS) && !hasFixedLength();
  }

  /** Returns whether matches are settled only by a whole line, in a {@link LineMatcher}. */
  public boolean needsLines() {
    return isDelimited() || !(hasFixedLength() || reportsEnds());
  }

  private static int notNegative(int most, String errors) {
    if (most < 0) {
      throw new IllegalArgumentException(
          "invalid number of " + errors + " " + most + "; give 0 or more");
    }
    return most;
  }
}
