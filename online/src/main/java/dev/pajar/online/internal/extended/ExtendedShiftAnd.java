package dev.pajar.online.internal.extended;

import dev.pajar.internal.text.Nucleotides;
import dev.pajar.internal.text.Utf8Decoder;
import dev.pajar.online.internal.Automaton;
import dev.pajar.online.internal.Request;
import dev.pajar.online.internal.extended.CharacterAutomaton.Patterns;
import dev.pajar.online.internal.extended.Expression.AnyOf;
import dev.pajar.online.internal.extended.Expression.Atom;
import dev.pajar.online.internal.extended.Expression.Literal;
import dev.pajar.online.internal.extended.Expression.Repeat;
import dev.pajar.online.internal.extended.Expression.Sequence;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Compiles a request that is not exact into one automaton for all its patterns. */
public final class ExtendedShiftAnd {
  /** The character before a match, the newline after it, and the bytes that settle a stray one. */
  private static final int CONTEXT_CHARACTERS = 3;

  private final Request request;
  private final int errors;
  private final Positions positions;
  private final IntList lengths = new IntArrayList();
  private int longest;

  private ExtendedShiftAnd(Request request) {
    this.request = request;
    this.errors = Math.max(request.mismatches(), request.edits());
    this.positions = new Positions(request.ignoreCase());
  }

  /**
   * Returns an automaton for a request's patterns.
   *
   * @throws IllegalArgumentException with a message for the user, if there can be none
   */
  public static Automaton compile(Request request) {
    if (request.mismatches() > 0 && request.edits() > 0) {
      throw new IllegalArgumentException(
          "mismatches and edits do not combine; give edits alone, which include mismatches");
    }
    ExtendedShiftAnd compiler = new ExtendedShiftAnd(request);
    if (!request.regex() && !request.iupac() && compiler.errors == 0) {
      List<int[]> literals = request.patterns().stream().map(Utf8Decoder::decode).toList();
      long characters = literals.stream().mapToLong(literal -> literal.length).sum();
      // One limit on size holds for every kind of request, and Positions states it.
      if (characters > Long.SIZE && characters <= Positions.MAX_POSITIONS) {
        return ofLiterals(literals);
      }
    }
    request.patterns().forEach(compiler::add);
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

  private void add(byte[] pattern) {
    int[] characters = Utf8Decoder.decode(pattern);
    List<Atom> chain = new ArrayList<>();
    if (request.regex()) {
      String name =
          "expression" + (request.patterns().size() > 1 ? " " + (lengths.size() + 1) : "");
      Expression expression = Parser.parse(new Source(characters, name), request.ignoreCase());
      if (errors == 0) {
        longest = Math.max(longest, Glushkov.add(expression, positions));
        lengths.add(0);
        return;
      }
      if (!flatten(expression, chain) || chain.isEmpty()) {
        throw new IllegalArgumentException(
            "with mismatches or edits, "
                + name
                + " must be a sequence of characters, classes and dots;"
                + " remove its anchors, alternatives and repeats other than {n}");
      }
    } else {
      for (int character : characters) {
        chain.add(request.iupac() ? basesOf(character) : new Literal(character));
      }
    }
    positions.addChain(chain);
    if (request.edits() >= chain.size()) {
      positions.matchEmptyAtLineStart();
    }
    longest = Math.max(longest, chain.size());
    lengths.add(request.edits() > 0 ? 0 : chain.size());
  }

  private Atom basesOf(int code) {
    String bases = Nucleotides.basesOf(code, request.ignoreCase());
    return new AnyOf(character -> bases.indexOf(character) >= 0);
  }

  /** Appends an expression's atoms, and returns whether it is no more than a sequence of them. */
  private static boolean flatten(Expression expression, List<Atom> chain) {
    if (expression instanceof Atom atom) {
      return chain.add(atom);
    }
    if (expression instanceof Repeat repeat) {
      boolean plain = repeat.min() == repeat.max();
      for (int copy = 0; plain && copy < repeat.min(); copy++) {
        plain = flatten(repeat.body(), chain);
      }
      return plain;
    }
    return expression instanceof Sequence sequence
        && sequence.parts().stream().allMatch(part -> flatten(part, chain));
  }

  private Automaton automaton() {
    boolean edits = request.edits() > 0;
    int usefulErrors = Math.min(errors, longest);
    Simulation simulation;
    if (errors > 0) {
      simulation = new ErrorRows(positions, usefulErrors, edits).simulation();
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
