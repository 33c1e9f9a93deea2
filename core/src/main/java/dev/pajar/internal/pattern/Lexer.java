package dev.pajar.internal.pattern;

/** The characters of an expression, with a place in them, and errors that point to a place. */
final class Lexer {
  static final int END = -1;

  private final int[] characters;
  private final String name;
  private int at;

  /** The name is what an error calls this expression. */
  Lexer(int[] characters, String name) {
    this.characters = characters;
    this.name = name;
  }

  int at() {
    return at;
  }

  void moveTo(int place) {
    at = place;
  }

  int peek(int ahead) {
    return at + ahead < characters.length ? characters[at + ahead] : END;
  }

  boolean nextIsOneOf(String choices) {
    return choices.indexOf(peek(0)) >= 0;
  }

  int next() {
    int character = peek(0);
    at++;
    return character;
  }

  /** Moves past a string of ASCII if it comes next, and returns whether it did. */
  boolean skip(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    at += expected.length();
    return true;
  }

  IllegalArgumentException error(int place, String reason) {
    return new IllegalArgumentException(
        "invalid " + name + " at position " + place + ": " + reason);
  }
}
