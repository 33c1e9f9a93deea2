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
 * {@link WuManber} for errors, and {@link Glushkov} for expressions. A {@link LazyDfa} stands above
 * any that is large or branches much.
 */
public final class ExtendedShiftAnd {
  /** The character before a match, the newline after it, and the bytes that settle a stray one. */
  private static final int CONTEXT_CHARACTERS = 3;

  /** An expression with one anchor at each end has so many. */
  private static final int FEW_JUMPS = 2;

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
      if (characters > Long.SIZE) {
        return ofLiterals(literals);
      }
    }
    ExtendedShiftAnd compiler = new ExtendedShiftAnd(options);
    for (int strand = 0; strand < patterns.strands(); strand++) {
      if (options.isExpression()) {
        compiler.add(patterns.delimited(strand));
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
    longest = Math.max(longest, Surroundings.add(expression, options.dropsReturns(), positions));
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
    } else {
      simulation = exactSimulation();
    }
    int span =
        longest == Glushkov.ENDLESS
            ? Automaton.UNBOUNDED
            : spanOf(longest + (edits ? usefulErrors : 0));
    int reach = lengths.getInt(0) == 0 ? 0 : longest;
    return new CharacterAutomaton(
        new Patterns(positions.owners, positions.emptyMatchers, lengths, reach, span), simulation);
  }

  /** One word is fastest while it seldom jumps, because it can skip what begins no match. */
  private Simulation exactSimulation() {
    PositionAutomaton.Edges edges = positions.edges();
    if (positions.size() <= Long.SIZE && edges.jumps().size() <= FEW_JUMPS) {
      return new WordSimulation(positions, edges);
    }
    return new LazyDfa(new WideSimulation(positions, edges), LazyDfa.CACHE_BYTES);
  }
}
