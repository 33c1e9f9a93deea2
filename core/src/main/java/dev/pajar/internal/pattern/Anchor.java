package dev.pajar.internal.pattern;

/**
 * Takes no character, and holds at some places. A place is known by what lies on each side of it:
 * an edge of the line, a character of a word, or another character. That makes nine kinds of place.
 */
enum Anchor implements Expression {
  LINE_START,
  LINE_END,
  WORD_START,
  WORD_END,
  WORD_BOUNDARY,
  NO_WORD_BOUNDARY,
  NOT_AFTER_WORD,
  NOT_BEFORE_WORD;

  static final int EDGE = 0;
  static final int OTHER = 1;
  static final int WORD = 2;
  static final int SIDES = 3;

  /** Returns the number of the place between two sides. */
  static int place(int before, int after) {
    return SIDES * before + after;
  }

  boolean holds(int before, int after) {
    return switch (this) {
      case LINE_START -> before == EDGE;
      case LINE_END -> after == EDGE;
      case WORD_START -> before != WORD && after == WORD;
      case WORD_END -> before == WORD && after != WORD;
      case WORD_BOUNDARY -> (before == WORD) != (after == WORD);
      case NO_WORD_BOUNDARY -> (before == WORD) == (after == WORD);
      case NOT_AFTER_WORD -> before != WORD;
      case NOT_BEFORE_WORD -> after != WORD;
    };
  }

  @Override
  public boolean watchesWords() {
    return this != LINE_START && this != LINE_END;
  }
}
