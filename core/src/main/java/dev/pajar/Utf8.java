package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Encodes patterns and texts exactly, where {@link String#getBytes} would put a {@code ?}. */
final class Utf8 {
  private Utf8() {}

  static byte[] encode(String string) {
    for (int at = 0; at < string.length(); ) {
      int symbol = string.codePointAt(at);
      if (symbol >= Character.MIN_SURROGATE && symbol <= Character.MAX_SURROGATE) {
        throw new IllegalArgumentException(
            "the string has a lone surrogate at index "
                + at
                + ", which UTF-8 cannot encode; give whole characters, or a byte[]");
      }
      at += Character.charCount(symbol);
    }
    return string.getBytes(UTF_8);
  }
}
