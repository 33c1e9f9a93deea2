package dev.pajar.internal.pattern;

import dev.pajar.internal.text.Newlines;
import dev.pajar.spi.Literals;
import java.util.ArrayList;
import java.util.List;

/**
 * Skips the lines that lack an expression's required literals, which a faster automaton finds. The
 * lines that cross the ends of a chunk are never skipped, so it holds no text.
 */
final class Prefilter implements Automaton {
  /** Each literal takes a pass of its own. */
  static final int MAX_LITERALS = 4;

  /** A literal that occurs more often than once in so many bytes costs more than it saves. */
  private static final int BYTES_PER_HIT = 256;

  private static final int FREE_HITS = 16;

  /** A longer literal is no faster to find. */
  private static final int USEFUL_LENGTH = 6;

  private final Automaton literals;
  private final Automaton expression;
  private boolean atLineStart = true;
  private boolean inChunk;

  /** Where the expression's automaton is to stop: after a line, or at the end of the chunk. */
  private int limit;

  /** The end of the latest literal, and the index that the hits so far have used up. */
  private int hit;

  private long spent;

  private Prefilter(Automaton literals, Automaton expression) {
    this.literals = literals;
    this.expression = expression;
  }

  /** Returns an automaton behind a prefilter, or as it is if no few literals are required. */
  static Automaton of(
      Automaton expression, Literals required, PatternSet.LiteralCompiler compiler) {
    List<byte[]> few = choose(required);
    // Several single bytes take longer to find than the expression does.
    return merit(few) <= 0 ? expression : new Prefilter(compiler.compile(few), expression);
  }

  /** Returns the best few literals of which every match holds one, or none. */
  private static List<byte[]> choose(Literals required) {
    if (required instanceof Literals.Literal literal) {
      return List.of(literal.bytes());
    }
    List<byte[]> chosen = new ArrayList<>();
    if (required instanceof Literals.And all) {
      for (Literals part : all.parts()) {
        List<byte[]> rival = choose(part);
        chosen = merit(rival) > merit(chosen) ? rival : chosen;
      }
      return chosen;
    }
    for (Literals part : ((Literals.Or) required).parts()) {
      if (!chosen.addAll(choose(part)) || chosen.size() > MAX_LITERALS) {
        return List.of();
      }
    }
    return chosen;
  }

  /** A byte more in the shortest literal is worth two literals fewer. */
  private static int merit(List<byte[]> few) {
    int shortest = USEFUL_LENGTH;
    for (byte[] literal : few) {
      shortest = Math.min(shortest, literal.length);
    }
    return few.isEmpty() ? Integer.MIN_VALUE : 2 * shortest - few.size();
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    if (!inChunk) {
      inChunk = true;
      literals.reset();
      hit = from;
      spent = from - (long) FREE_HITS * BYTES_PER_HIT;
      limit = atLineStart ? from : lineEnd(chunk, from, to);
      atLineStart = from == to ? atLineStart : chunk[to - 1] == '\n';
    }
    for (int at = from; ; at = skip(chunk, to)) {
      int found = expression.find(chunk, at, limit);
      if (found != NO_MATCH || limit == to) {
        inChunk = found != NO_MATCH;
        return found;
      }
    }
  }

  /** Returns the start of the next line that may match, and moves the limit past it. */
  private int skip(byte[] chunk, int to) {
    int at = limit;
    while (hit != NO_MATCH && hit <= at) {
      spent += BYTES_PER_HIT;
      if (spent > at) {
        limit = to;
        return at;
      }
      hit = literals.find(chunk, hit, to);
    }
    int newline = Newlines.last(chunk, at, hit == NO_MATCH ? to : hit);
    limit = hit == NO_MATCH ? to : lineEnd(chunk, hit, to);
    return newline == Newlines.NONE ? at : newline + 1;
  }

  private static int lineEnd(byte[] chunk, int from, int to) {
    int newline = Newlines.first(chunk, from, to);
    return newline == Newlines.NONE ? to : newline + 1;
  }

  @Override
  public boolean finish() {
    return expression.finish();
  }

  @Override
  public int back() {
    return expression.back();
  }

  @Override
  public int length() {
    return expression.length();
  }

  @Override
  public int pattern() {
    return expression.pattern();
  }

  @Override
  public int span() {
    return expression.span();
  }

  @Override
  public void reset() {
    expression.reset();
    atLineStart = true;
    inChunk = false;
  }

  @Override
  public Prefilter fresh() {
    return new Prefilter(literals.fresh(), expression.fresh());
  }
}
