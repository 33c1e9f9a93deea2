package dev.pajar.internal.pattern;

/**
 * The tables and the recurrence of Wu and Manber's matching with up to k errors, for patterns that
 * are chains of positions. Row j holds the prefixes that end here with at most j errors:
 *
 * <pre>
 * row'[j] = extend(row[j]) &amp; mask     the character matches
 *         | extend(row[j - 1])        it replaces one of the pattern's
 *         | row[j - 1]                it is inserted (edits only)
 *         | extend(row'[j - 1])       one of the pattern's is deleted (edits only)
 * </pre>
 *
 * where {@code extend(row) = row << 1 | first}. A bit that leaves one pattern lands on the first
 * position of the next, which is set anyway. A newline restores the initial rows.
 */
final class WuManber {
  /** Keeps one copy of the rows within 8 MiB. */
  private static final long MAX_BITS = 1L << 26;

  final Masks masks;
  final long[] ascii;
  final long[] first;
  final long[] last;
  final int errors;
  final boolean edits;

  /** With edits, row j starts with the prefixes of up to j characters, all deleted. */
  final long[][] initial;

  WuManber(PositionAutomaton positions, int errors, boolean edits) {
    if ((errors + 1L) * positions.size() > MAX_BITS) {
      throw new IllegalArgumentException(
          "too many errors for patterns this long: the limit for (k + 1) times their length is "
              + MAX_BITS
              + "; lower either");
    }
    this.errors = errors;
    this.edits = edits;
    masks = positions.masks();
    ascii = masks.asciiWords();
    first = positions.words(positions.first);
    last = positions.words(positions.last);
    initial = new long[errors + 1][first.length];
    for (int row = 1; edits && row <= errors; row++) {
      long carry = 0;
      for (int word = 0; word < first.length; word++) {
        initial[row][word] = (initial[row - 1][word] << 1) | carry | first[word];
        carry = initial[row - 1][word] >>> (Long.SIZE - 1);
      }
    }
  }

  /** Returns the simulation that suits these sizes. */
  Simulation simulation() {
    boolean fitsRegisters = first.length == 1 && errors <= WordWuManber.MAX_ERRORS;
    return fitsRegisters ? new WordWuManber(this) : new WideWuManber(this);
  }
}
