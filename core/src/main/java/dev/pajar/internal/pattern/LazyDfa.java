package dev.pajar.internal.pattern;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton that is built as the text needs it, by the subset construction. A
 * character whose transition is known costs one look-up, however large the expression is.
 *
 * <p>The states are kept in a cache of bounded size, which is emptied when it is full. If that
 * happens before they have repaid their making, the bit-parallel simulation takes over for a while.
 * Characters that the same positions take share a column.
 */
final class LazyDfa implements Simulation {
  static final int CACHE_BYTES = 1 << 22;

  /** The columns for characters beyond ASCII. Transitions on any others are not kept. */
  private static final int WIDE_COLUMNS = 16;

  private static final int NO_COLUMN = -1;
  private static final int KNOWN_CHARACTERS = 1 << 10;

  /** About what the objects of a state take, beside its row and its positions. */
  private static final int STATE_BYTES = 128;

  /** Making a state costs about as much as so many steps of the simulation. */
  private static final int STEPS_PER_STATE = 8;

  /** The simulation takes over for so many times the steps that filled the cache. */
  private static final int FALLBACK_FACTOR = 32;

  private static final int UNKNOWN = 0;

  private final WideSimulation simulation;
  private final int cacheBytes;
  private final byte[] asciiColumns;
  private final int width;
  private final Map<PositionSet, Integer> wideColumns = new HashMap<>();

  /** A direct-mapped cache of characters beyond ASCII, each followed by its column. */
  private int @Nullable [] knownColumns;

  /** An entry is the start of the next state's row, negated if that accepts; or unknown. */
  private int[] transitions = new int[0];

  private final Map<PositionSet, Integer> entries = new HashMap<>();
  private final List<PositionSet> states = new ArrayList<>();

  /** For each state, its active last positions. */
  private final List<PositionSet> accepting = new ArrayList<>();

  private long heldBytes;
  private long steps;
  private long fallbackSteps;
  private int row;

  LazyDfa(WideSimulation simulation, int cacheBytes) {
    this(simulation, cacheBytes, asciiColumns(simulation));
  }

  private LazyDfa(WideSimulation simulation, int cacheBytes, byte[] asciiColumns) {
    this.simulation = simulation;
    this.cacheBytes = cacheBytes;
    this.asciiColumns = asciiColumns;
    int highest = 0;
    for (byte column : asciiColumns) {
      highest = Math.max(highest, column);
    }
    width = highest + 1 + WIDE_COLUMNS;
    empty();
    reset();
  }

  @Override
  public int run(byte[] chunk, int from, int to) {
    if (fallbackSteps > 0) {
      return Simulation.super.run(chunk, from, (int) Math.min(to, from + fallbackSteps));
    }
    int[] table = transitions;
    byte[] columns = asciiColumns;
    int current = row;
    int at = from;
    for (; at < to && chunk[at] >= 0; at++) {
      int next = table[current + columns[chunk[at]]];
      if (next <= UNKNOWN) {
        break;
      }
      current = next;
    }
    row = current;
    steps += at - from;
    if (at < to && chunk[at] >= 0) {
      step(chunk[at++]);
    }
    return at;
  }

  @Override
  public boolean step(int character) {
    if (fallbackSteps > 0) {
      boolean accepts = simulation.step(character);
      if (--fallbackSteps == 0) {
        row = Math.abs(entryOfSimulation());
      }
      return accepts;
    }
    steps++;
    int column = character < Masks.ASCII ? asciiColumns[character] : wideColumn(character);
    int next = column == NO_COLUMN ? UNKNOWN : transitions[row + column];
    if (next == UNKNOWN) {
      simulation.restore(states.get(row / width));
      simulation.step(character);
      boolean isFull = heldBytes > cacheBytes;
      if (isFull) {
        fallbackSteps =
            steps < (long) STEPS_PER_STATE * states.size() ? FALLBACK_FACTOR * steps : 0;
        empty();
      }
      next = entryOfSimulation();
      if (!isFull && column != NO_COLUMN) {
        transitions[row + column] = next;
      }
    }
    row = Math.abs(next);
    return next < 0;
  }

  @Override
  public int nextAccepting(int from) {
    return fallbackSteps > 0
        ? simulation.nextAccepting(from)
        : accepting.get(row / width).next(from);
  }

  @Override
  public void reset() {
    if (fallbackSteps > 0) {
      simulation.reset();
    }
    row = width;
  }

  @Override
  public LazyDfa fresh() {
    return new LazyDfa(simulation.fresh(), cacheBytes, asciiColumns);
  }

  /** Leaves only row 0, which stands for no state, and the initial state after it. */
  private void empty() {
    Arrays.fill(transitions, UNKNOWN);
    entries.clear();
    states.clear();
    accepting.clear();
    heldBytes = 0;
    steps = 0;
    add(PositionSet.EMPTY, PositionSet.EMPTY);
    entries.put(simulation.initial(), add(simulation.initial(), PositionSet.EMPTY));
  }

  /** Returns the entry for the simulation's state, which it adds if it is new. */
  private int entryOfSimulation() {
    PositionSet state = simulation.active();
    Integer entry = entries.get(state);
    if (entry == null) {
      entry = add(state, simulation.accepting());
      entries.put(state, entry);
    }
    return entry;
  }

  private int add(PositionSet state, PositionSet last) {
    int start = states.size() * width;
    states.add(state);
    accepting.add(last);
    transitions = IntArrays.grow(transitions, start + width);
    heldBytes +=
        STATE_BYTES
            + (long) Integer.BYTES * width
            + (long) Long.BYTES * (state.size() + last.size());
    return last.isEmpty() ? start : -start;
  }

  private int wideColumn(int character) {
    if (knownColumns == null) {
      knownColumns = new int[2 * KNOWN_CHARACTERS];
    }
    int slot = 2 * (character % KNOWN_CHARACTERS);
    if (knownColumns[slot] != character) {
      PositionSet takers = simulation.takers(character);
      if (wideColumns.size() < WIDE_COLUMNS) {
        wideColumns.putIfAbsent(takers, width - WIDE_COLUMNS + wideColumns.size());
      }
      knownColumns[slot] = character;
      knownColumns[slot + 1] = wideColumns.getOrDefault(takers, NO_COLUMN);
    }
    return knownColumns[slot + 1];
  }

  private static byte[] asciiColumns(WideSimulation simulation) {
    Map<PositionSet, Integer> numbers = new HashMap<>();
    byte[] columns = new byte[Masks.ASCII];
    for (int character = 0; character < columns.length; character++) {
      Integer known = numbers.putIfAbsent(simulation.takers(character), numbers.size());
      columns[character] = (byte) (known == null ? numbers.size() - 1 : known);
    }
    return columns;
  }
}
