package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.Expression.Alternation;
import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.Expression.Repetition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses the syntax of {@code grep -E} by recursive descent, to a depth of {@link #MAX_NESTING}.
 *
 * <pre>
 * choice   = sequence ("|" sequence)*
 * sequence = (primary ("*" | "+" | "?" | "{" bounds "}")*)*
 * primary  = "(" choice ")" | "[" class "]" | "\" escape | "." | "^" | "$" | character
 * </pre>
 */
final class Parser {
  /** Three times what POSIX systems allow in one repeat. */
  private static final int MAX_SIZE = 100_000;

  private static final int MAX_NESTING = 100;
  private static final int ABSENT = -1;

  private final Lexer source;
  private final AtomParser atoms;

  private Parser(Lexer source, boolean ignoreCase) {
    this.source = source;
    this.atoms = new AtomParser(source, ignoreCase);
  }

  static Expression parse(Lexer source, boolean ignoreCase) {
    Expression whole = new Parser(source, ignoreCase).choice(0);
    if (source.peek(0) != Lexer.END) {
      throw source.error(source.at(), "this ) closes no group; write \\) for the character");
    }
    return whole;
  }

  private Expression choice(int depth) {
    List<Expression> branches = new ArrayList<>();
    long size = 0;
    do {
      int start = source.at();
      Expression branch = sequence(depth);
      size = checkSize(size + branch.size(), start);
      branches.add(branch);
    } while (source.skip("|"));
    return branches.size() == 1 ? branches.get(0) : new Alternation(branches);
  }

  private Expression sequence(int depth) {
    List<Expression> parts = new ArrayList<>();
    long size = 0;
    while (source.peek(0) != Lexer.END && !source.nextIsOneOf("|)")) {
      int start = source.at();
      if (repeat(CharacterClass.DOT) != null) {
        throw source.error(start, "there is nothing to repeat; put \\ before the character");
      }
      Expression part = repeats(primary(depth));
      size = checkSize(size + part.size(), start);
      parts.add(part);
    }
    return new Concatenation(parts);
  }

  private Expression repeats(Expression body) {
    int start = source.at();
    Repetition repeat = repeat(body);
    if (repeat == null) {
      return body;
    }
    checkSize(repeat.size(), start);
    checkNesting(repeat.repeatDepth(), start);
    return repeats(repeat);
  }

  private @Nullable Repetition repeat(Expression body) {
    if (source.skip("*")) {
      return new Repetition(body, 0, Repetition.ENDLESS);
    }
    if (source.skip("+")) {
      return new Repetition(body, 1, Repetition.ENDLESS);
    }
    if (source.skip("?")) {
      return new Repetition(body, 0, 1);
    }
    return source.skip("{") ? bounds(body) : null;
  }

  /** As in grep, a brace that does not open bounds is an ordinary character. */
  private @Nullable Repetition bounds(Expression body) {
    int start = source.at() - 1;
    int min = number();
    boolean comma = source.skip(",");
    int max = comma ? number() : min;
    if (!source.skip("}")) {
      source.moveTo(start);
      return null;
    }
    if (min == ABSENT && !comma) {
      throw source.error(start, "the repeat has no bounds; give a number, or write \\{");
    }
    if (max != ABSENT && max < min) {
      throw source.error(start, "the repeat's bounds are reversed; put the smaller first");
    }
    return new Repetition(body, Math.max(0, min), max == ABSENT ? Repetition.ENDLESS : max);
  }

  private int number() {
    int value = ABSENT;
    while (NamedClass.DIGIT.test(Math.max(0, source.peek(0)))) {
      value = Math.min(MAX_SIZE + 1, 10 * Math.max(0, value) + source.next() - '0');
    }
    return value;
  }

  private Expression primary(int depth) {
    int start = source.at();
    int character = source.next();
    return switch (character) {
      case '(' -> group(start, depth + 1);
      case '[' -> atoms.bracket();
      case '\\' -> escape();
      case '.' -> CharacterClass.DOT;
      case '^' -> Anchor.LINE_START;
      case '$' -> Anchor.LINE_END;
      case '\n' -> throw source.error(start, AtomParser.NO_NEWLINE);
      default -> atoms.literal(character);
    };
  }

  private Expression escape() {
    if (!source.nextIsOneOf("bB<>")) {
      return atoms.escape();
    }
    return switch (source.next()) {
      case 'b' -> Anchor.WORD_BOUNDARY;
      case 'B' -> Anchor.NO_WORD_BOUNDARY;
      case '<' -> Anchor.WORD_START;
      default -> Anchor.WORD_END;
    };
  }

  private Expression group(int start, int depth) {
    checkNesting(depth, start);
    if (source.skip("?=") || source.skip("?!")) {
      throw source.error(start, "look-around (look-ahead) is not supported; match the text itself");
    }
    if (source.skip("?<=") || source.skip("?<!")) {
      throw source.error(
          start, "look-around (look-behind) is not supported; match the text itself");
    }
    if (!source.skip("?:") && source.skip("?")) {
      throw source.error(
          start, "inline flags, named groups and atomic groups are not supported; use plain ( )");
    }
    Expression inside = choice(depth);
    if (!source.skip(")")) {
      throw source.error(start, "this ( is never closed; add ), or write \\( for the character");
    }
    return inside;
  }

  private long checkSize(long size, int place) {
    if (size > MAX_SIZE) {
      throw source.error(
          place,
          "too large: the limit is "
              + MAX_SIZE
              + " characters with repeats written out; lower the bounds, or split it");
    }
    return size;
  }

  private void checkNesting(int depth, int place) {
    if (depth > MAX_NESTING) {
      throw source.error(
          place, "nested too deeply: the limit is " + MAX_NESTING + " levels; flatten it");
    }
  }
}
