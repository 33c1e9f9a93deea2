package dev.pajar.internal.pattern;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The position automaton of some patterns, while it is built: one state for each character or
 * class, with the patterns side by side so that one pass serves them all.
 */
final class PositionAutomaton {
  /** Keeps the masks of ASCII within 32 MiB. */
  private static final int MAX_POSITIONS = 1 << 21;

  /** Keeps the follow sets within 64 MiB. */
  private static final int MAX_FOLLOW_WORDS = 1 << 23;

  /** Where a match may begin, at any character. */
  final BitSet first = new BitSet();

  /** Where a match ends. */
  final BitSet last = new BitSet();

  /** Those that are active before the first character. */
  final BitSet initial = new BitSet();

  /** The pattern that each position belongs to. */
  final IntList owners = new IntArrayList();

  /** The patterns that match the empty string at the start of every line. */
  final IntList emptyMatchers = new IntArrayList();

  /** The positions of sequences that follow the one just below, which need no follow sets. */
  private final BitSet chained = new BitSet();

  private final List<PositionSet> follow = new ArrayList<>();
  private final List<CharacterClass> atoms = new ArrayList<>();
  private final BitSet newlines = new BitSet();
  private final boolean ignoreCase;
  private int pattern = -1;
  private long followWords;

  /**
   * The follow relation in three parts, because most of it is a shift.
   *
   * @param shifts the positions that follow the one just below
   * @param loops those that follow themselves
   * @param jumps the rest, by the position that is left
   */
  record Edges(BitSet shifts, BitSet loops, Map<Integer, PositionSet> jumps) {}

  PositionAutomaton(MatchOptions options) {
    ignoreCase = options.has(MatchOptions.Mode.IGNORE_CASE);
  }

  void beginPattern() {
    pattern++;
  }

  void matchEmptyAtLineStart() {
    emptyMatchers.add(pattern);
  }

  int size() {
    return atoms.size();
  }

  int add(CharacterClass atom) {
    checkRoom(size() < MAX_POSITIONS);
    atoms.add(atom);
    owners.add(pattern);
    follow.add(PositionSet.EMPTY);
    return size() - 1;
  }

  /** Adds a position that takes the newline, which no atom does. */
  int addNewline() {
    newlines.set(size());
    return add(CharacterClass.literal('\n', ignoreCase));
  }

  /** Adds a whole pattern that is a sequence of classes. */
  void addChain(ClassSequence chain) {
    beginPattern();
    int base = size();
    chain.classes().forEach(this::add);
    first.set(base);
    chained.set(base + 1, size());
    last.set(size() - 1);
  }

  void markFirst(PositionSet set) {
    mark(set, first);
  }

  void markLast(PositionSet set) {
    mark(set, last);
  }

  /** Lets each of some positions be followed by each of others. */
  void link(PositionSet from, PositionSet to) {
    for (int position = from.next(0);
        position != Bits.NONE && !to.isEmpty();
        position = from.next(position + 1)) {
      PositionSet more = follow.get(position).union(to);
      followWords += more.size() - follow.set(position, more).size();
      checkRoom(followWords <= MAX_FOLLOW_WORDS);
    }
  }

  /** Returns what has been linked to a position. */
  PositionSet follow(int position) {
    return follow.get(position);
  }

  Edges edges() {
    Edges edges = new Edges((BitSet) chained.clone(), new BitSet(), new HashMap<>());
    for (int position = 0; followWords > 0 && position < size(); position++) {
      PositionSet all = follow.get(position);
      edges.loops.set(position, all.contains(position));
      if (all.contains(position + 1)) {
        edges.shifts.set(position + 1);
      }
      PositionSet rest = all.minus(PositionSet.of(position).union(PositionSet.of(position + 1)));
      if (!rest.isEmpty()) {
        edges.jumps.put(position, rest);
      }
    }
    return edges;
  }

  Masks masks() {
    return new Masks(atoms, newlines, ignoreCase);
  }

  /** Returns a set with as many words as the masks have. */
  long[] words(BitSet set) {
    return Bits.toWords(set, Bits.words(size()));
  }

  private static void mark(PositionSet set, BitSet into) {
    for (int position = set.next(0); position != Bits.NONE; position = set.next(position + 1)) {
      into.set(position);
    }
  }

  private static void checkRoom(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException(
          "the patterns are too large together: the limit is "
              + MAX_POSITIONS
              + " characters, and less with many optional parts; search for fewer at a time");
    }
  }
}
