package dev.pajar.internal.pattern;

import java.util.Locale;
import java.util.function.IntPredicate;

/** The POSIX classes, over all of Unicode as in a UTF-8 locale. None holds a stray byte. */
enum NamedClass implements IntPredicate {
  ALNUM,
  ALPHA,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  UPPER,
  XDIGIT;

  @Override
  public boolean test(int c) {
    int type = Character.getType(c);
    return switch (this) {
      case ALNUM -> Character.isAlphabetic(c) || Character.isDigit(c);
      case ALPHA -> ALNUM.test(c) && !DIGIT.test(c);
      case BLANK -> c == '\t' || (type == Character.SPACE_SEPARATOR && SPACE.test(c));
      case CNTRL ->
          type == Character.CONTROL
              || type == Character.LINE_SEPARATOR
              || type == Character.PARAGRAPH_SEPARATOR;
      case DIGIT -> c >= '0' && c <= '9';
      case GRAPH -> PRINT.test(c) && !SPACE.test(c);
      case LOWER -> Character.isLowerCase(c);
      case PRINT -> type != Character.UNASSIGNED && !CNTRL.test(c);
      case PUNCT -> GRAPH.test(c) && !ALNUM.test(c);
      case SPACE -> c < ' ' ? c >= '\t' && c <= '\r' : Character.isWhitespace(c);
      case UPPER -> Character.isUpperCase(c);
      case XDIGIT -> c < 0x80 && Character.digit(c, 16) >= 0;
    };
  }

  /** Returns whether a character is part of a word: a letter, a digit or an underscore. */
  static boolean isWord(int c) {
    return c == '_' || ALNUM.test(c);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
