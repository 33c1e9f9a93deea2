package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;

/**
 * Knuth-Morris-Pratt in its automaton form: exactly one look-up for each byte, in a table of 512
 * bytes for each byte of the pattern.
 *
 * <p>The states are those of {@link Kmp}. A state's row is that of its longest border, but for the
 * one byte that extends it. A state is held as the offset of its row.
 */
final class KmpAutomaton implements Automaton {
  /** The last row's offset fits an entry. */
  static final int MAX_LENGTH = 255;

  private static final int ROW = 256;

  private final char[] transitions;
  private final int length;
  private int state;

  private KmpAutomaton(char[] transitions, int length) {
    this.transitions = transitions;
    this.length = length;
  }

  static KmpAutomaton of(byte[] pattern) {
    char[] transitions = new char[(pattern.length + 1) * ROW];
    int border = 0;
    for (int i = 0; i < pattern.length; i++) {
      int symbol = Byte.toUnsignedInt(pattern[i]);
      border = i == 0 ? 0 : transitions[border + symbol];
      transitions[i * ROW + symbol] = (char) ((i + 1) * ROW);
      System.arraycopy(transitions, border, transitions, (i + 1) * ROW, ROW);
    }
    return new KmpAutomaton(transitions, pattern.length);
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    int whole = length * ROW;
    int row = state;
    for (int at = from; at < to; at++) {
      row = transitions[row + Byte.toUnsignedInt(chunk[at])];
      if (row == whole) {
        state = row;
        return at + 1;
      }
    }
    state = row;
    return NO_MATCH;
  }

  @Override
  public int back() {
    return length;
  }

  @Override
  public int span() {
    return length;
  }

  @Override
  public void reset() {
    state = 0;
  }

  @Override
  public KmpAutomaton fresh() {
    return new KmpAutomaton(transitions, length);
  }
}
