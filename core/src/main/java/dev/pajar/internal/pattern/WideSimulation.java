package dev.pajar.internal.pattern;

import java.util.Arrays;

/**
 * Simulates a position automaton of m positions in O(m / 64) for each character and each jump that
 * it takes. The step is that of {@link WordSimulation}, with the shift carried from word to word.
 */
final class WideSimulation implements Simulation {
  private final Tables tables;
  private long[] state;
  private long[] next;

  WideSimulation(PositionAutomaton positions, PositionAutomaton.Edges edges) {
    this(new Tables(positions, edges));
  }

  private WideSimulation(Tables tables) {
    this.tables = tables;
    this.state = tables.initial.clone();
    this.next = new long[state.length];
  }

  @Override
  public boolean step(int character) {
    long[] active = state;
    long[] reached = next;
    long carry = 0;
    long jumping = 0;
    for (int word = 0; word < active.length; word++) {
      long bits = active[word];
      long shifted = ((bits << 1) | carry) & tables.shifts[word];
      reached[word] = shifted | (bits & tables.loops[word]) | tables.first[word];
      carry = bits >>> (Long.SIZE - 1);
      jumping |= bits & tables.jumpers[word];
    }
    if (jumping != 0) {
      jump(active, reached);
    }
    long[] mask = tables.masks.of(character);
    long accepting = 0;
    for (int word = 0; word < reached.length; word++) {
      reached[word] &= mask[word];
      accepting |= reached[word] & tables.last[word];
    }
    state = reached;
    next = active;
    return accepting != 0;
  }

  private void jump(long[] active, long[] reached) {
    for (int word = 0; word < active.length; word++) {
      for (long rest = active[word] & tables.jumpers[word]; rest != 0; rest &= rest - 1) {
        tables.jumps[word * Long.SIZE + Long.numberOfTrailingZeros(rest)].addTo(reached);
      }
    }
  }

  @Override
  public int nextAccepting(int from) {
    return Bits.nextInBoth(state, tables.last, from);
  }

  PositionSet initial() {
    return PositionSet.copyOf(tables.initial);
  }

  PositionSet active() {
    return PositionSet.copyOf(state);
  }

  /** Returns the active last positions. */
  PositionSet accepting() {
    for (int word = 0; word < state.length; word++) {
      next[word] = state[word] & tables.last[word];
    }
    return PositionSet.copyOf(next);
  }

  /** Returns the positions that take a character. */
  PositionSet takers(int character) {
    return PositionSet.copyOf(tables.masks.of(character));
  }

  void restore(PositionSet active) {
    Arrays.fill(state, 0);
    active.addTo(state);
  }

  @Override
  public void reset() {
    System.arraycopy(tables.initial, 0, state, 0, state.length);
  }

  @Override
  public WideSimulation fresh() {
    return new WideSimulation(tables);
  }

  private static final class Tables {
    final Masks masks;
    final long[] first;
    final long[] last;
    final long[] shifts;
    final long[] loops;
    final long[] initial;
    final long[] jumpers;

    /** Set for the jumpers alone. */
    final PositionSet[] jumps;

    Tables(PositionAutomaton positions, PositionAutomaton.Edges edges) {
      masks = positions.masks();
      first = positions.words(positions.first);
      last = positions.words(positions.last);
      shifts = positions.words(edges.shifts());
      loops = positions.words(edges.loops());
      initial = positions.words(positions.initial);
      jumpers = new long[first.length];
      jumps = new PositionSet[positions.size()];
      for (var jump : edges.jumps().entrySet()) {
        Bits.set(jumpers, jump.getKey());
        jumps[jump.getKey()] = jump.getValue();
      }
    }
  }
}
