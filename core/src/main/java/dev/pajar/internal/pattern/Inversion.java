package dev.pajar.internal.pattern;

import dev.pajar.internal.text.Newlines;

/** Reports the end of each line in which another automaton finds nothing. */
final class Inversion implements Automaton {
  private static final int NOT_SOUGHT = Integer.MIN_VALUE;
  private static final int NOT_IN_CHUNK = Integer.MAX_VALUE;

  private final Automaton selector;

  /** Where in the chunk the selector's next match lies. */
  private int next = NOT_SOUGHT;

  // The line that is open at the end of a chunk.
  private boolean hasBytes;
  private boolean hasMatch;

  private int back;

  Inversion(Automaton selector) {
    this.selector = selector;
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    for (int at = from; ; ) {
      if (next == NOT_SOUGHT && !hasMatch) {
        int found = selector.find(chunk, at, to);
        next = found == NO_MATCH ? NOT_IN_CHUNK : found - selector.back();
      }
      int newline = Newlines.first(chunk, at, to);
      hasMatch |= next <= (newline == Newlines.NONE ? to : newline);
      if (newline == Newlines.NONE) {
        hasBytes |= at < to;
        next = NOT_SOUGHT;
        return NO_MATCH;
      }
      hasBytes = false;
      at = newline + 1;
      if (!hasMatch) {
        back = 1;
        return at;
      }
      reset();
    }
  }

  @Override
  public boolean finish() {
    boolean selects = hasBytes && !hasMatch && !selector.finish();
    hasBytes = false;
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
    selector.reset();
    next = NOT_SOUGHT;
    hasBytes = false;
    hasMatch = false;
  }

  @Override
  public Inversion fresh() {
    return new Inversion(selector.fresh());
  }
}
