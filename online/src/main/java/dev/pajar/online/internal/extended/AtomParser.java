package dev.pajar.online.internal.extended;

import dev.pajar.internal.text.CaseFolding;
import dev.pajar.online.internal.extended.Expression.AnyOf;
import dev.pajar.online.internal.extended.Expression.Atom;
import dev.pajar.online.internal.extended.Expression.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;

/** Parses the parts of an expression that take one character: escapes and bracketed classes. */
final class AtomParser {
  static final String NO_NEWLINE = "no match holds a newline; use $, or give several patterns";

  /** Before anything else, a backslash in brackets is an ordinary character, as POSIX has it. */
  private static final String ESCAPES_IN_BRACKETS = "dDsSwWtrfvx\\";

  private static final IntPredicate WORD = c -> c == '_' || NamedClass.ALNUM.test(c);

  private final Source source;
  private final boolean ignoreCase;

  AtomParser(Source source, boolean ignoreCase) {
    this.source = source;
    this.ignoreCase = ignoreCase;
  }

  /** Parses what follows a backslash. */
  Atom escape() {
    int start = source.at() - 1;
    int character = source.next();
    return switch (character) {
      case Source.END -> throw source.error(start, "a \\ ends it; write \\\\ for the character");
      case 'd' -> new AnyOf(NamedClass.DIGIT);
      case 'D' -> new AnyOf(NamedClass.DIGIT.negate());
      case 's' -> new AnyOf(NamedClass.SPACE);
      case 'S' -> new AnyOf(NamedClass.SPACE.negate());
      case 'w' -> new AnyOf(WORD);
      case 'W' -> new AnyOf(WORD.negate());
      case 't' -> new Literal('\t');
      case 'r' -> new Literal('\r');
      case 'f' -> new Literal('\f');
      case 'v' -> new Literal(0x0B);
      case 'x' -> hexadecimal(start);
      case 'n', '\n' -> throw source.error(start, NO_NEWLINE);
      case '1', '2', '3', '4', '5', '6', '7', '8', '9', 'g', 'k' ->
          throw unsupported(start, "back-reference", character, "write the text out");
      case 'b', 'B', '<', '>' ->
          throw unsupported(start, "word boundary", character, "use (^|\\W) or (\\W|$)");
      case 'A', 'z', 'Z', '`', '\'' ->
          throw unsupported(start, "text anchor", character, "use ^ or $");
      case 'p', 'P' ->
          throw unsupported(start, "Unicode property", character, "use a class like [[:alpha:]]");
      default -> {
        if (character < 0x80 && NamedClass.ALNUM.test(character)) {
          throw unsupported(start, "escape", character, "remove the backslash");
        }
        yield new Literal(character);
      }
    };
  }

  /** Parses what follows an opening bracket. */
  Atom bracket() {
    int start = source.at() - 1;
    for (NamedClass named : NamedClass.values()) {
      if (source.skip(":" + named + ":]")) {
        throw source.error(start, "a named class goes inside brackets; write [[:" + named + ":]]");
      }
    }
    boolean negated = source.skip("^");
    List<IntPredicate> items = new ArrayList<>();
    do {
      if (source.peek(0) == Source.END) {
        throw source.error(start, "this [ is never closed; add ], or write \\[ for the character");
      }
      items.add(range());
    } while (!source.skip("]"));
    IntPredicate listed = c -> anyHolds(items, c);
    IntPredicate members = ignoreCase ? c -> CaseFolding.holdsAnyCase(listed, c) : listed;
    return new AnyOf(negated ? members.negate() : members);
  }

  private static boolean anyHolds(List<IntPredicate> sets, int character) {
    for (IntPredicate set : sets) {
      if (set.test(character)) {
        return true;
      }
    }
    return false;
  }

  private IntPredicate range() {
    int start = source.at();
    Atom first = item();
    if (first instanceof AnyOf set) {
      return set.members();
    }
    int low = ((Literal) first).character();
    if (source.peek(1) == ']' || source.peek(1) == Source.END || !source.skip("-")) {
      return c -> c == low;
    }
    if (!(item() instanceof Literal last) || last.character() < low) {
      throw source.error(start, "a range must run from a character up to another; or put - last");
    }
    return c -> c >= low && c <= last.character();
  }

  private Atom item() {
    int start = source.at();
    if (source.skip("[:")) {
      for (NamedClass named : NamedClass.values()) {
        if (source.skip(named + ":]")) {
          return new AnyOf(named);
        }
      }
      throw source.error(
          start, "unknown class; use one of " + Arrays.toString(NamedClass.values()));
    }
    if (source.skip("[.") || source.skip("[=")) {
      throw source.error(
          start,
          "collating symbols and equivalence classes are not supported; list the characters");
    }
    int character = source.next();
    boolean escapes = character == '\\' && source.nextIsOneOf(ESCAPES_IN_BRACKETS);
    return escapes ? escape() : new Literal(character);
  }

  private Literal hexadecimal(int start) {
    int high = source.next();
    int low = source.next();
    if (high < 0 || low < 0 || !HexFormat.isHexDigit(high) || !HexFormat.isHexDigit(low)) {
      throw source.error(start, "\\x takes two hexadecimal digits, as in \\x1b");
    }
    return new Literal(16 * HexFormat.fromHexDigit(high) + HexFormat.fromHexDigit(low));
  }

  private IllegalArgumentException unsupported(int place, String what, int letter, String advice) {
    return source.error(
        place, "the " + what + " \\" + (char) letter + " is not supported; " + advice);
  }
}
