package dev.pajar.internal.pattern;

import dev.pajar.internal.text.CaseFolding;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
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

  /** A class of up to so many characters is listed. */
  private static final int MAX_LISTED = 96;

  private final Lexer source;
  private final boolean ignoreCase;

  AtomParser(Lexer source, boolean ignoreCase) {
    this.source = source;
    this.ignoreCase = ignoreCase;
  }

  CharacterClass literal(int character) {
    return CharacterClass.literal(character, ignoreCase);
  }

  /** Parses what follows a backslash. */
  CharacterClass escape() {
    CharacterClass escaped = exactEscape();
    return escaped.literal() == CharacterClass.NO_LITERAL ? escaped : literal(escaped.literal());
  }

  private static CharacterClass exactly(int character) {
    return CharacterClass.literal(character, /* ignoreCase= */ false);
  }

  private CharacterClass exactEscape() {
    int start = source.at() - 1;
    int character = source.next();
    return switch (character) {
      case Lexer.END -> throw source.error(start, "a \\ ends it; write \\\\ for the character");
      case 'd' -> CharacterClass.listing("0123456789");
      case 'D' -> CharacterClass.matching(NamedClass.DIGIT.negate());
      case 's' -> CharacterClass.matching(NamedClass.SPACE);
      case 'S' -> CharacterClass.matching(NamedClass.SPACE.negate());
      case 'w' -> CharacterClass.WORD;
      case 'W' -> CharacterClass.NOT_WORD;
      case 't' -> exactly('\t');
      case 'r' -> exactly('\r');
      case 'f' -> exactly('\f');
      case 'v' -> exactly(0x0B);
      case 'x' -> hexadecimal(start);
      case 'n', '\n' -> throw source.error(start, NO_NEWLINE);
      case '1', '2', '3', '4', '5', '6', '7', '8', '9', 'g', 'k' ->
          throw unsupported(start, "back-reference", character, "write the text out");
      case 'A', 'z', 'Z', '`', '\'' ->
          throw unsupported(start, "text anchor", character, "use ^ or $");
      case 'p', 'P' ->
          throw unsupported(start, "Unicode property", character, "use a class like [[:alpha:]]");
      default -> {
        if (character < 0x80 && NamedClass.ALNUM.test(character)) {
          throw unsupported(start, "escape", character, "remove the backslash");
        }
        yield exactly(character);
      }
    };
  }

  /** Parses what follows an opening bracket. */
  CharacterClass bracket() {
    int start = source.at() - 1;
    for (NamedClass named : NamedClass.values()) {
      if (source.skip(":" + named + ":]")) {
        throw source.error(start, "a named class goes inside brackets; write [[:" + named + ":]]");
      }
    }
    boolean negated = source.skip("^");
    List<IntPredicate> items = new ArrayList<>();
    IntList few = new IntArrayList();
    do {
      if (source.peek(0) == Lexer.END) {
        throw source.error(start, "this [ is never closed; add ], or write \\[ for the character");
      }
      items.add(range(few));
    } while (!source.skip("]"));
    IntPredicate listed = c -> anyHolds(items, c);
    IntPredicate members = ignoreCase ? c -> CaseFolding.holdsAnyCase(listed, c) : listed;
    if (negated) {
      return CharacterClass.matching(members.negate());
    }
    return CharacterClass.matching(
        members, few.size() > MAX_LISTED ? null : few.toIntArray(), ignoreCase);
  }

  private static boolean anyHolds(List<IntPredicate> sets, int character) {
    for (IntPredicate set : sets) {
      if (set.test(character)) {
        return true;
      }
    }
    return false;
  }

  /** Parses an item or a range, and lists its characters until they are too many. */
  private IntPredicate range(IntList few) {
    int start = source.at();
    CharacterClass first = item();
    int low = first.literal();
    if (low == CharacterClass.NO_LITERAL) {
      few.size(MAX_LISTED + 1);
      return first::contains;
    }
    boolean isRange = source.peek(1) != ']' && source.peek(1) != Lexer.END && source.skip("-");
    int high = isRange ? item().literal() : low;
    if (high < low) {
      throw source.error(start, "a range must run from a character up to another; or put - last");
    }
    for (int character = low; character <= high && few.size() <= MAX_LISTED; character++) {
      few.add(character);
    }
    return c -> c >= low && c <= high;
  }

  private CharacterClass item() {
    int start = source.at();
    if (source.skip("[:")) {
      for (NamedClass named : NamedClass.values()) {
        if (source.skip(named + ":]")) {
          return CharacterClass.matching(named);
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
    return escapes ? exactEscape() : exactly(character);
  }

  private CharacterClass hexadecimal(int start) {
    int high = source.next();
    int low = source.next();
    if (high < 0 || low < 0 || !HexFormat.isHexDigit(high) || !HexFormat.isHexDigit(low)) {
      throw source.error(start, "\\x takes two hexadecimal digits, as in \\x1b");
    }
    return exactly(16 * HexFormat.fromHexDigit(high) + HexFormat.fromHexDigit(low));
  }

  private IllegalArgumentException unsupported(int place, String what, int letter, String advice) {
    return source.error(
        place, "the " + what + " \\" + (char) letter + " is not supported; " + advice);
  }
}
