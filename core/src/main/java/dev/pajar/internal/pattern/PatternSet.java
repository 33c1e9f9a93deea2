package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.text.Newlines;
import dev.pajar.internal.text.Nucleotides;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.internal.text.Utf8Decoder;
import dev.pajar.spi.Literals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Patterns and their options: what a query and a finder both compile to. Each strand, which is a
 * pattern or its reverse complement, is an {@link Expression}. The automata and the required
 * literals follow from those. Immutable, though it compiles only what it is asked for.
 */
public final class PatternSet {
  /** The {@link #reach} of patterns whose matches may be of any length. */
  public static final long UNBOUNDED = -1;

  /** The characters beside a match that settle it, or the cut of a character that may hide it. */
  private static final int CONTEXT_CHARACTERS = 4;

  /** Compiles exact patterns, of which there is at least one. */
  @FunctionalInterface
  public interface LiteralCompiler {
    Automaton compile(List<byte[]> literals);

    /** Returns whether its automata skip text so fast that they repay being a {@link Prefilter}. */
    default boolean skips() {
      return false;
    }
  }

  private final List<byte[]> patterns;
  private final MatchOptions options;
  private final boolean watchesWords;

  /** The name of each pattern, or no names at all. */
  private final List<String> names;

  /** For each pattern, the most errors of a match that counts; null if the options settle that. */
  private final int @Nullable [] bounds;

  /** Equal characters share a class, since a million patterns may have only four. */
  private final Map<Integer, CharacterClass> classes = new ConcurrentHashMap<>();

  private volatile @Nullable PatternSet forSequences;
  private @Nullable Automaton filter;
  private volatile @Nullable AutomatonPool matchers;

  /**
   * Takes patterns, which must not change afterwards.
   *
   * @throws IllegalArgumentException if one is empty or malformed, or the options do not combine
   */
  public PatternSet(List<byte[]> patterns, MatchOptions asked) {
    this(patterns, asked, List.of(), null);
  }

  private PatternSet(PatternSet other, List<String> names, int @Nullable [] bounds) {
    patterns = other.patterns;
    options = other.options;
    watchesWords = other.watchesWords;
    this.names = names;
    this.bounds = bounds;
  }

  private PatternSet(
      List<byte[]> patterns, MatchOptions asked, List<String> names, int @Nullable [] bounds) {
    this.patterns = patterns;
    this.names = names;
    this.bounds = bounds;
    boolean folds = asked.has(Mode.SMART_CASE) && !hasCapital(patterns, asked.has(Mode.REGEX));
    options = folds ? asked.with(Mode.IGNORE_CASE) : asked;
    if (options.mismatches() > 0 && options.edits() > 0) {
      throw new IllegalArgumentException(
          "mismatches and edits do not combine; give edits alone, which include mismatches");
    }
    if (options.has(Mode.IUPAC) || options.has(Mode.BOTH_STRANDS)) {
      if (options.has(Mode.REGEX)) {
        throw new IllegalArgumentException(
            "an expression does not combine with IUPAC codes or both strands;"
                + " write a class such as [AG] as its IUPAC code");
      }
      Nucleotides.check(patterns);
    }
    boolean anyWatches = false;
    for (int number = 0; number < patterns.size(); number++) {
      checked(patterns.get(number));
      if (options.has(Mode.REGEX) && options.errors() > 0) {
        sequence(number);
      } else if (options.has(Mode.REGEX)) {
        anyWatches |= expression(number).watchesWords();
      }
    }
    watchesWords = anyWatches;
    if (options.has(Mode.INVERT) && spansLines()) {
      throw new IllegalArgumentException(
          "a pattern with a newline cannot be inverted; give each line as a pattern");
    }
    if (options.has(Mode.OR_EMPTY) && !options.isDelimited() && !options.has(Mode.INVERT)) {
      throw new IllegalArgumentException(
          "the empty pattern matches every line; first ask for whole words, whole lines or inversion");
    }
  }

  /** Returns these patterns with other options. */
  public PatternSet with(MatchOptions other) {
    return new PatternSet(patterns, other, names, bounds);
  }

  /** Returns these patterns with a name for each. */
  public PatternSet named(List<String> all) {
    return new PatternSet(this, all, bounds);
  }

  /** Returns these patterns, of whose matches only those count that keep within their bounds. */
  public PatternSet bounded(int[] mostErrors) {
    return new PatternSet(this, names, mostErrors);
  }

  /** Returns the name of a pattern, which is empty if it has none. */
  public String nameOf(int pattern) {
    return names.isEmpty() ? "" : names.get(pattern);
  }

  /** Returns the most errors of a pattern's matches that count. */
  public int bound(int pattern) {
    return bounds == null ? Integer.MAX_VALUE : bounds[pattern];
  }

  /** Returns whether some matches within the options' errors do not count. No automaton knows. */
  private boolean isStricterThanItsErrors() {
    return options.hasExactPlaces() || (bounds != null && options.errors() > 0);
  }

  /** In an expression, the letter after a backslash is syntax. */
  private static boolean hasCapital(List<byte[]> patterns, boolean areExpressions) {
    for (byte[] pattern : patterns) {
      int[] characters = Utf8Decoder.decode(pattern);
      for (int i = 0; i < characters.length; i += areExpressions && characters[i] == '\\' ? 2 : 1) {
        if (Character.isUpperCase(characters[i])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a pattern, or throws {@link IllegalArgumentException} if it is empty. */
  public static byte[] checked(byte[] pattern) {
    if (pattern.length == 0) {
      throw new IllegalArgumentException("the pattern is empty; give at least one byte");
    }
    return pattern;
  }

  public List<byte[]> patterns() {
    return patterns;
  }

  public MatchOptions options() {
    return options;
  }

  /** Returns how many strands there are. They are numbered by pattern, the forward one first. */
  public int strands() {
    return patterns.size() * (options.has(Mode.BOTH_STRANDS) ? 2 : 1);
  }

  public byte[] strand(int number) {
    byte[] pattern = patterns.get(patternOf(number));
    return isReverse(number) ? Nucleotides.reverseComplement(pattern) : pattern;
  }

  public int patternOf(int strand) {
    return options.has(Mode.BOTH_STRANDS) ? strand >> 1 : strand;
  }

  public boolean isReverse(int strand) {
    return options.has(Mode.BOTH_STRANDS) && (strand & 1) == 1;
  }

  /** Returns the syntax tree of a strand. */
  Expression expression(int strand) {
    int[] characters = Utf8Decoder.decode(strand(strand));
    if (options.has(Mode.REGEX)) {
      return Parser.parse(new Lexer(characters, name(strand)), options.has(Mode.IGNORE_CASE));
    }
    List<Expression> parts = new ArrayList<>(characters.length);
    for (int character : characters) {
      CharacterClass known = classes.get(character);
      if (known == null) {
        known = classOf(character);
        classes.put(character, known);
      }
      parts.add(known);
    }
    return new Concatenation(parts);
  }

  /** Returns the tree of an expression, between the anchors that whole lines or words ask for. */
  Expression delimited(int strand) {
    if (options.has(Mode.WHOLE_LINES)) {
      return new Concatenation(List.of(Anchor.LINE_START, expression(strand), Anchor.LINE_END));
    }
    return options.has(Mode.WHOLE_WORDS)
        ? new Concatenation(
            List.of(Anchor.NOT_AFTER_WORD, expression(strand), Anchor.NOT_BEFORE_WORD))
        : expression(strand);
  }

  /** Returns whether matches are settled only by a whole line, as in a {@link LineMatcher}. */
  public boolean needsLines() {
    return options.isDelimited()
        || isStricterThanItsErrors()
        || watchesWords
        || options.dropsReturns()
        || options.has(Mode.LEFTMOST_LONGEST)
        || options.has(Mode.INVERT)
        || !(options.hasFixedLength() || options.reportsEnds());
  }

  /** Returns a strand that is no expression, or one that may have errors, as its classes. */
  public ClassSequence sequence(int strand) {
    ClassSequence sequence = ClassSequence.of(expression(strand));
    if (sequence == null) {
      throw new IllegalArgumentException(
          "with mismatches or edits, "
              + name(strand)
              + " must be a sequence of characters, classes and dots;"
              + " remove its anchors, alternatives and repeats other than {n}");
    }
    return options.hasExactPlaces()
        ? new ClassSequence(sequence.classes(), exactPlaces(strand, sequence.size()))
        : sequence;
  }

  /** Returns the positions that allow no error, in a strand of so many characters. */
  public BitSet exactPlaces(int strand, int length) {
    BitSet exact = new BitSet();
    for (MatchOptions.Places places : options.exact()) {
      int from = Math.min(places.from(), length);
      int to = Math.min(places.to(), length);
      exact.set(isReverse(strand) ? length - to : from, isReverse(strand) ? length - from : to);
    }
    return exact;
  }

  /** Returns whether a line may be selected though no strand matches in it. */
  boolean selectsWithoutMatch() {
    return options.has(Mode.INVERT) || options.has(Mode.OR_EMPTY);
  }

  /** Returns the literals that every selected line holds. */
  public Literals requiredLiterals() {
    return selectsWithoutMatch()
        ? new Literals.And(List.of())
        : RequiredLiterals.of(this, RequiredLiterals.MAX_STRINGS);
  }

  /**
   * Returns a bound on the bytes of a match and of all that it depends on, or {@link #UNBOUNDED}.
   */
  public long reach() {
    long characters = 0;
    for (int number = 0; number < patterns.size(); number++) {
      Expression tree = options.has(Mode.REGEX) ? expression(number) : null;
      if (tree != null && tree.loops()) {
        return UNBOUNDED;
      }
      characters = Math.max(characters, tree == null ? patterns.get(number).length : tree.size());
    }
    return Utf8Decoder.MAX_WIDTH * (characters + options.edits() + CONTEXT_CHARACTERS);
  }

  /** Returns whether a match may hold a newline. */
  public boolean spansLines() {
    return options.isLiteral()
        && !options.isDelimited()
        && !options.has(Mode.LEFTMOST_LONGEST)
        && hasNewline();
  }

  public boolean hasNewline() {
    for (byte[] pattern : patterns) {
      if (Newlines.first(pattern, 0, pattern.length) != Newlines.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Returns these patterns as they match a sequence, whose letters are stored in upper case. */
  public PatternSet forSequences() {
    PatternSet known = forSequences;
    if (known == null) {
      known = options.has(Mode.IGNORE_CASE) ? this : inUpperCase();
      forSequences = known;
    }
    return known;
  }

  /**
   * Returns an automaton that reports the matches, under the numbers of their strands.
   *
   * @param literals what compiles exact patterns; if null, Aho-Corasick does
   * @throws IllegalArgumentException if the patterns are too large
   */
  public Automaton matcher(@Nullable LiteralCompiler literals) {
    if (options.has(Mode.INVERT)) {
      return new PatternSet(List.of(), MatchOptions.NONE).filter(null);
    }
    return uninverted(literals);
  }

  private Automaton uninverted(@Nullable LiteralCompiler literals) {
    return needsLines()
        ? new LineMatcher(this, /* selects= */ false, filter(literals))
        : filter(literals);
  }

  /** Returns the quickest automaton that reports something in each line that matches. */
  public Automaton selector(@Nullable LiteralCompiler literals) {
    boolean mayErr =
        options.dropsReturns()
            || isStricterThanItsErrors()
            || (options.isDelimited() && !options.isExpression())
            || (options.isLiteral() && hasNewline() && !spansLines());
    Automaton selector =
        mayErr ? new LineMatcher(this, /* selects= */ true, filter(literals)) : filter(literals);
    if (options.has(Mode.OR_EMPTY)) {
      // As an expression of its own, it leaves a long list of strings to their trie.
      List<byte[]> empty = List.of(new byte[] {'(', ')'});
      PatternSet alone = new PatternSet(empty, options.delimiters().with(Mode.REGEX));
      selector = new LineUnion(selector, alone.selector(null));
    }
    return options.has(Mode.INVERT) ? new Inversion(selector) : selector;
  }

  /** Returns the matches in a line, in order, even if the selection is inverted. */
  public List<Span> find(byte[] line) {
    AutomatonPool pool = matchers;
    if (pool == null) {
      pool = new AutomatonPool(uninverted(null));
      matchers = pool;
    }
    Automaton automaton = pool.take();
    List<Span> spans = new ArrayList<>();
    automaton.forEach(
        line,
        line.length,
        /* isLast= */ true,
        at -> {
          int start = at - automaton.back();
          spans.add(
              new Span(automaton.pattern(), start, start + automaton.length(), automaton.errors()));
        });
    pool.giveBack(automaton);
    spans.sort(null);
    return spans;
  }

  List<byte[]> literals() {
    List<byte[]> all = new ArrayList<>(strands());
    for (int strand = 0; strand < strands(); strand++) {
      all.add(strand(strand));
    }
    return all;
  }

  /** Returns an automaton that reports at least once in each line where a strand matches. */
  private Automaton filter(@Nullable LiteralCompiler literals) {
    if (literals == null || patterns.isEmpty()) {
      return sharedFilter();
    }
    if (options.isExpression() && literals.skips() && patterns.size() <= Prefilter.MAX_LITERALS) {
      return Prefilter.of(
          sharedFilter(), RequiredLiterals.of(this, Prefilter.MAX_LITERALS), literals);
    }
    return options.isLiteral() ? literals.compile(literals()) : sharedFilter();
  }

  private synchronized Automaton sharedFilter() {
    if (filter == null) {
      filter =
          options.isLiteral() || patterns.isEmpty()
              ? new AhoCorasick(new PatternTrie(literals(), PatternTrie.MAX_CELLS))
              : ExtendedShiftAnd.compile(this);
    }
    return filter.fresh();
  }

  private PatternSet inUpperCase() {
    List<byte[]> upper = new ArrayList<>(patterns.size());
    boolean changed = false;
    for (byte[] pattern : patterns) {
      boolean same = UpperCase.is(pattern);
      changed |= !same;
      upper.add(same ? pattern : UpperCase.of(pattern));
    }
    if (!changed) {
      return this;
    }
    // The case of a letter is part of an expression's syntax, as in \d and \D.
    return options.has(Mode.REGEX)
        ? with(options.with(Mode.IGNORE_CASE))
        : new PatternSet(upper, options, names, bounds);
  }

  /** Returns what a character of a pattern matches, unless that is an expression. */
  public CharacterClass classOf(int character) {
    boolean ignoreCase = options.has(Mode.IGNORE_CASE);
    return options.has(Mode.IUPAC)
        ? CharacterClass.listing(Nucleotides.basesOf(character, ignoreCase))
        : CharacterClass.literal(character, ignoreCase);
  }

  private String name(int pattern) {
    return "expression" + (patterns.size() > 1 ? " " + (pattern + 1) : "");
  }
}
