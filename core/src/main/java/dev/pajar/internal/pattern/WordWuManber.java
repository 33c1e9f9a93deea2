package dev.pajar.internal.pattern;

/**
 * Steps {@link WuManber} in O(1) for each character, for up to 64 positions and 3 errors, with the
 * rows in registers. The rows above the number of errors mean nothing.
 */
final class WordWuManber implements Simulation {
  static final int MAX_ERRORS = 3;

  private final WuManber tables;
  private final long first;
  private final long last;
  private long row0;
  private long row1;
  private long row2;
  private long row3;

  WordWuManber(WuManber tables) {
    this.tables = tables;
    this.first = tables.first[0];
    this.last = tables.last[0];
    reset();
  }

  @Override
  public boolean step(int character) {
    if (character == '\n') {
      reset();
      return false;
    }
    long mask = tables.masks.of(character)[0];
    long next0 = extend(row0) & mask;
    long next1 = advance(row1, mask, row0, next0);
    long next2 = advance(row2, mask, row1, next1);
    row3 = advance(row3, mask, row2, next2);
    row2 = next2;
    row1 = next1;
    row0 = next0;
    return accepting() != 0;
  }

  @Override
  public int run(byte[] chunk, int from, int to) {
    int at = from;
    while (at < to && chunk[at] >= 0) {
      if (chunk[at] == '\n') {
        reset();
        at++;
      } else {
        at = tables.errors == 1 ? runTwoRows(chunk, at, to) : runFourRows(chunk, at, to);
        if (accepting() != 0) {
          break;
        }
      }
    }
    return at;
  }

  private int runTwoRows(byte[] chunk, int from, int to) {
    long[] ascii = tables.ascii;
    long zero = row0;
    long one = row1;
    int at = from;
    while (at < to && chunk[at] >= 0 && chunk[at] != '\n') {
      long mask = ascii[chunk[at++]];
      long next0 = extend(zero) & mask;
      one = advance(one, mask, zero, next0);
      zero = next0;
      if ((one & last) != 0) {
        break;
      }
    }
    row0 = zero;
    row1 = one;
    return at;
  }

  private int runFourRows(byte[] chunk, int from, int to) {
    long[] ascii = tables.ascii;
    boolean twoErrors = tables.errors == 2;
    long zero = row0;
    long one = row1;
    long two = row2;
    long three = row3;
    int at = from;
    while (at < to && chunk[at] >= 0 && chunk[at] != '\n') {
      long mask = ascii[chunk[at++]];
      long next0 = extend(zero) & mask;
      long next1 = advance(one, mask, zero, next0);
      long next2 = advance(two, mask, one, next1);
      three = twoErrors ? next2 : advance(three, mask, two, next2);
      two = next2;
      one = next1;
      zero = next0;
      if ((three & last) != 0) {
        break;
      }
    }
    row0 = zero;
    row1 = one;
    row2 = two;
    row3 = three;
    return at;
  }

  private long extend(long row) {
    return (row << 1) | first;
  }

  private long advance(long row, long mask, long below, long nextBelow) {
    long matched = (row << 1) & mask;
    return matched | (tables.edits ? extend(below | nextBelow) | below : extend(below));
  }

  private long accepting() {
    return last
        & switch (tables.errors) {
          case 1 -> row1;
          case 2 -> row2;
          default -> row3;
        };
  }

  @Override
  public int nextAccepting(int from) {
    return Bits.next(accepting(), from);
  }

  @Override
  public int errors(int position) {
    long bit = 1L << position;
    return (row0 & bit) != 0 ? 0 : (row1 & bit) != 0 ? 1 : (row2 & bit) != 0 ? 2 : 3;
  }

  @Override
  public void reset() {
    row0 = 0;
    row1 = tables.initial[1][0];
    row2 = tables.initial[Math.min(2, tables.errors)][0];
    row3 = tables.initial[tables.errors][0];
  }

  @Override
  public WordWuManber fresh() {
    return new WordWuManber(tables);
  }
}
