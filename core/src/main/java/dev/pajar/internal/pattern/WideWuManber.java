package dev.pajar.internal.pattern;

/** Steps {@link WuManber} in O(k m / 64) for each character, for m positions and k errors. */
final class WideWuManber implements Simulation {
  private final WuManber tables;
  private long[][] rows;
  private long[][] nextRows;

  WideWuManber(WuManber tables) {
    this.tables = tables;
    this.rows = new long[tables.errors + 1][tables.first.length];
    this.nextRows = new long[tables.errors + 1][tables.first.length];
    reset();
  }

  @Override
  public boolean step(int character) {
    if (character == '\n') {
      reset();
      return false;
    }
    long[] mask = tables.masks.of(character);
    long[][] old = rows;
    advanceExact(old[0], mask, nextRows[0]);
    for (int row = 1; row < old.length; row++) {
      advance(old[row], mask, old[row - 1], nextRows[row - 1], nextRows[row]);
    }
    rows = nextRows;
    nextRows = old;
    return nextAccepting(0) != Bits.NONE;
  }

  private void advanceExact(long[] row, long[] mask, long[] next) {
    long carry = 0;
    for (int word = 0; word < row.length; word++) {
      next[word] = ((row[word] << 1) | carry | tables.first[word]) & mask[word];
      carry = row[word] >>> (Long.SIZE - 1);
    }
  }

  private void advance(long[] row, long[] mask, long[] below, long[] nextBelow, long[] next) {
    long ifEdits = tables.edits ? -1L : 0;
    long matchCarry = 0;
    long errorCarry = 0;
    for (int word = 0; word < row.length; word++) {
      long matched = ((row[word] << 1) | matchCarry) & mask[word];
      long replacedOrDeleted = below[word] | (nextBelow[word] & ifEdits);
      long inserted = below[word] & ifEdits;
      next[word] = matched | (replacedOrDeleted << 1) | errorCarry | tables.first[word] | inserted;
      matchCarry = row[word] >>> (Long.SIZE - 1);
      errorCarry = replacedOrDeleted >>> (Long.SIZE - 1);
    }
  }

  @Override
  public int nextAccepting(int from) {
    return Bits.nextInBoth(rows[tables.errors], tables.last, from);
  }

  @Override
  public int errors(int position) {
    int row = 0;
    while ((rows[row][position / Long.SIZE] >>> position & 1) == 0) {
      row++;
    }
    return row;
  }

  @Override
  public void reset() {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(tables.initial[row], 0, rows[row], 0, rows[row].length);
    }
  }

  @Override
  public WideWuManber fresh() {
    return new WideWuManber(tables);
  }
}
