package dev.pajar.internal.pattern;

import dev.pajar.internal.text.Newlines;

/**
 * Reports the end of each line in which either of two automata finds something. They get one line
 * at a time, so that neither reads ahead of a match of the other, and each byte is read at most
 * twice.
 */
final class LineUnion implements Automaton {
  private final Automaton first;
  private final Automaton second;

  /** Whether the line that is open at the end of a chunk has a match. */
  private boolean hasMatch;

  private int back;

  LineUnion(Automaton first, Automaton second) {
    this.first = first;
    this.second = second;
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    for (int at = from; at < to; ) {
      int newline = Newlines.first(chunk, at, to);
      int end = newline == Newlines.NONE ? to : newline + 1;
      hasMatch =
          hasMatch
              || first.find(chunk, at, end) != NO_MATCH
              || second.find(chunk, at, end) != NO_MATCH;
      if (hasMatch && newline != Newlines.NONE) {
        reset();
        back = 1;
        return end;
      }
      at = end;
    }
    return NO_MATCH;
  }

  @Override
  public boolean finish() {
    boolean selects = hasMatch || first.finish() || second.finish();
    reset();
    back = 0;
    return selects;
  }

  @Override
  public int back() {
    return back;
  }

  @Override
  public int span() {
    return UNBOUNDED;
  }

  @Override
  public void reset() {
    first.reset();
    second.reset();
    hasMatch = false;
  }

  @Override
  public LineUnion fresh() {
    return new LineUnion(first.fresh(), second.fresh());
  }
}
