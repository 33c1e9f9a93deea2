package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.CharacterAutomaton.Patterns;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.text.Utf8Decoder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compiles patterns that are not exact into one bit-parallel automaton: Shift-And over classes,
 * {@link WuManber} for errors, and {@link Glushkov} for expressions.
 */
public final class ExtendedShiftAnd {
  /** The character before a match, the newline after it, and the bytes that settle a stray one. */
  private static final int CONTEXT_CHARACTERS = 3;

  private final MatchOptions options;
  private final PositionAutomaton positions;
  private final IntList lengths = new IntArrayList();
  private int longest;

  private ExtendedShiftAnd(MatchOptions options) {
    this.options = options;
    this.positions = new PositionAutomaton(options);
  }

  /** Returns an automaton for these sequences of classes, which reports them by their numbers. */
  public static Automaton compile(List<ClassSequence> sequences, MatchOptions options) {
    ExtendedShiftAnd compiler = new ExtendedShiftAnd(options);
    sequences.forEach(compiler::add);
    return compiler.automaton();
  }

  /** Returns an automaton for some strands. Where their lengths vary, it reports their ends. */
  static Automaton compile(PatternSet patterns) {
    MatchOptions options = patterns.options();
    if (!options.has(Mode.REGEX) && !options.has(Mode.IUPAC) && options.errors() == 0) {
      List<int[]> literals = patterns.literals().stream().map(Utf8Decoder::decode).toList();
      long characters = literals.stream().mapToLong(literal -> literal.length).sum();
      // One limit on size holds for every kind of pattern, and PositionAutomaton states it.
      if (characters > Long.SIZE && characters <= PositionAutomaton.MAX_POSITIONS) {
        return ofLiterals(literals);
      }
    }
    ExtendedShiftAnd compiler = new ExtendedShiftAnd(options);
    for (int strand = 0; strand < patterns.strands(); strand++) {
      if (options.has(Mode.REGEX) && options.errors() == 0) {
        compiler.add(patterns.expression(strand));
      } else {
        compiler.add(patterns.sequence(strand));
      }
    }
    return compiler.automaton();
  }

  /** Literals that fill more than a word are faster in a trie, however many there are. */
  private static Automaton ofLiterals(List<int[]> literals) {
    IntList lengths = IntArrayList.toList(literals.stream().mapToInt(literal -> literal.length));
    IntList owners = IntArrayList.toList(IntStream.range(0, literals.size()));
    int reach = lengths.intStream().max().orElseThrow();
    return new CharacterAutomaton(
        new Patterns(owners, IntList.of(), lengths, reach, spanOf(reach)), FoldedTrie.of(literals));
  }

  private static int spanOf(int characters) {
    return Math.multiplyExact(Utf8Decoder.MAX_WIDTH, characters + CONTEXT_CHARACTERS);
  }

  private void add(Expression expression) {
    longest = Math.max(longest, Glushkov.add(expression, positions));
    lengths.add(0);
  }

  private void add(ClassSequence sequence) {
    positions.addChain(sequence);
    if (options.edits() >= sequence.size()) {
      positions.matchEmptyAtLineStart();
    }
    longest = Math.max(longest, sequence.size());
    lengths.add(options.edits() > 0 ? 0 : sequence.size());
  }

  private Automaton automaton() {
    boolean edits = options.edits() > 0;
    int usefulErrors = Math.min(options.errors(), longest);
    Simulation simulation;
    if (usefulErrors > 0) {
      simulation = new WuManber(positions, usefulErrors, edits).simulation();
    } else if (positions.size() <= Long.SIZE) {
      simulation = new WordSimulation(positions);
    } else {
      simulation = new WideSimulation(positions);
    }
    int span =
        longest == Glushkov.ENDLESS
            ? Automaton.UNBOUNDED
            : spanOf(longest + (edits ? usefulErrors : 0));
    int reach = lengths.getInt(0) == 0 ? 0 : longest;
    return new CharacterAutomaton(
        new Patterns(positions.owners, positions.emptyMatchers, lengths, reach, span), simulation);
  }
}
