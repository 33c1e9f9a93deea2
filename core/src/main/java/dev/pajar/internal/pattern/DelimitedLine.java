package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.text.Utf8Decoder;

/** A line in {@code bytes[0, length)}, and the places in it where a match may start and end. */
final class DelimitedLine {
  static final int BYTE_ORDER_MARK = 0xFEFF;

  final byte[] bytes;
  final int length;
  private final boolean wholeWords;
  private final boolean wholeLines;

  DelimitedLine(byte[] bytes, int length, MatchOptions options) {
    this.bytes = bytes;
    this.length =
        options.dropsReturns() && length > 0 && bytes[length - 1] == '\r' ? length - 1 : length;
    wholeWords = options.has(Mode.WHOLE_WORDS);
    wholeLines = options.has(Mode.WHOLE_LINES);
  }

  int characterAt(int at) {
    return Utf8Decoder.characterAt(bytes, at, length);
  }

  int characterBefore(int at) {
    return Utf8Decoder.characterBefore(bytes, at);
  }

  /** Returns whether the line starts at an index. It does so again after a byte-order mark. */
  boolean isStart(int at) {
    return at == 0
        || (at == Utf8Decoder.width(BYTE_ORDER_MARK) && characterAt(0) == BYTE_ORDER_MARK);
  }

  boolean mayStartAt(int at) {
    return isStart(at) || !(wholeLines || (wholeWords && NamedClass.isWord(characterBefore(at))));
  }

  boolean mayEndAt(int at) {
    return at == length || !(wholeLines || (wholeWords && NamedClass.isWord(characterAt(at))));
  }
}
