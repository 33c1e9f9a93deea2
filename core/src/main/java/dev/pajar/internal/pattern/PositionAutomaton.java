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
 * class, with the patterns side by side so that one pass serves them all. The follow relation is
 * split in three, because most of it is a shift.
 */
final class PositionAutomaton {
  /** Keeps the masks of ASCII within 32 MiB. */
  static final int MAX_POSITIONS = 1 << 21;

  /** Keeps the jumps within 32 MiB. */
  private static final int MAX_JUMP_WORDS = 1 << 22;

  /** Where a match may begin, at any character. */
  final BitSet first = new BitSet();

  /** Where a match ends. */
  final BitSet last = new BitSet();

  /** Those that follow the position just below. */
  final BitSet shifts = new BitSet();

  /** Those that follow themselves. */
  final BitSet loops = new BitSet();

  /** Those that are active before the first character. */
  final BitSet initial = new BitSet();

  /** The rest of the follow relation, by the position that is left. */
  final Map<Integer, Jump> jumps = new HashMap<>();

  /** The pattern that each position belongs to. */
  final IntList owners = new IntArrayList();

  /** The patterns that match the empty string at the start of every line. */
  final IntList emptyMatchers = new IntArrayList();

  private final List<CharacterClass> atoms = new ArrayList<>();
  private final BitSet newlines = new BitSet();
  private final boolean ignoreCase;
  private int pattern = -1;
  private int jumpWords;

  PositionAutomaton(MatchOptions options) {
    ignoreCase = options.has(MatchOptions.Mode.IGNORE_CASE);
  }

  /** Begins the next pattern, and returns its first position. */
  int beginPattern() {
    pattern++;
    return size();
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
    return size() - 1;
  }

  /** Adds a position that takes the newline, which no atom does. */
  int addNewline() {
    newlines.set(size());
    return add(CharacterClass.literal('\n', ignoreCase));
  }

  /** Adds a whole pattern that is a sequence of classes. */
  void addChain(ClassSequence chain) {
    int base = beginPattern();
    chain.classes().forEach(this::add);
    first.set(base);
    shifts.set(base + 1, size());
    last.set(size() - 1);
  }

  /** Sets what follows a position, once. It and its followers are counted from {@code base}. */
  void setFollow(int base, int position, BitSet followers) {
    BitSet rest = (BitSet) followers.clone();
    loops.set(base + position, rest.get(position));
    shifts.set(base + position + 1, rest.get(position + 1));
    rest.clear(position, position + 2);
    if (!rest.isEmpty()) {
      int firstWord = (base + rest.nextSetBit(0)) / Long.SIZE;
      int offset = base - firstWord * Long.SIZE;
      long[] targets = new long[Bits.words(offset + rest.length())];
      for (int target = rest.nextSetBit(0); target >= 0; target = rest.nextSetBit(target + 1)) {
        Bits.set(targets, offset + target);
      }
      jumpWords += targets.length;
      checkRoom(jumpWords <= MAX_JUMP_WORDS);
      jumps.put(base + position, new Jump(firstWord, targets));
    }
  }

  Masks masks() {
    return new Masks(atoms, newlines, ignoreCase);
  }

  /** Returns a set with as many words as the masks have. */
  long[] words(BitSet set) {
    return Bits.toWords(set, Bits.words(size()));
  }

  private static void checkRoom(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException(
          "the patterns are too large together: the limit is "
              + MAX_POSITIONS
              + " characters, and less with many optional parts; search for fewer at a time");
    }
  }

  /** A set of positions, without the empty words at either end. */
  static final class Jump {
    private final int firstWord;
    private final long[] targets;

    private Jump(int firstWord, long[] targets) {
      this.firstWord = firstWord;
      this.targets = targets;
    }

    void addTo(long[] set) {
      for (int i = 0; i < targets.length; i++) {
        set[firstWord + i] |= targets[i];
      }
    }
  }
}
