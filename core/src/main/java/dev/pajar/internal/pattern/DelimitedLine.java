package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.text.Utf8Decoder;

/** A line in {@code bytes[0, length)}, and the places in it where a match may start and end. */
final class DelimitedLine {
  final byte[] bytes;
  final int length;
  private final boolean wholeWords;
  private final boolean wholeLines;

  DelimitedLine(byte[] bytes, int length, MatchOptions options) {
    this.bytes = bytes;
    this.length = length;
    wholeWords = options.has(Mode.WHOLE_WORDS);
    wholeLines = options.has(Mode.WHOLE_LINES);
  }

  int characterAt(int at) {
    return Utf8Decoder.characterAt(bytes, at, length);
  }

  int characterBefore(int at) {
    return Utf8Decoder.characterBefore(bytes, at);
  }

  boolean mayStartAt(int at) {
    return at == 0 || !(wholeLines || (wholeWords && NamedClass.isWord(characterBefore(at))));
  }

  boolean mayEndAt(int at) {
    return at == length || !(wholeLines || (wholeWords && NamedClass.isWord(characterAt(at))));
  }
}
