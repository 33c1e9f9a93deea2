package dev.pajar.online;

import dev.pajar.CharOffsets;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.Utf8Decoder;

/**
 * Searches characters as their UTF-8 bytes, a chunk at a time, and reports indexes of characters. A
 * lone surrogate becomes three bytes that no valid text holds, so no string matches it.
 */
final class Utf8Chars {
  private static final int CHUNK_BYTES = 1 << 14;

  private Utf8Chars() {}

  static boolean search(Finder finder, CharSequence text, MatchSink sink) {
    CharOffsets chars = CharOffsets.of(text);
    Feed feed = finder.feed((pattern, position) -> sink.accept(pattern, chars.indexOf(position)));
    byte[] chunk =
        new byte[(int) Math.min(CHUNK_BYTES, 3L * text.length()) + Utf8Decoder.MAX_WIDTH];
    for (int next = 0; next < text.length(); ) {
      Workers.checkInterrupt();
      int filled = 0;
      while (next < text.length() && filled <= chunk.length - Utf8Decoder.MAX_WIDTH) {
        int codePoint = Character.codePointAt(text, next);
        next += Character.charCount(codePoint);
        filled = encode(codePoint, chunk, filled);
      }
      if (!feed.add(chunk, 0, filled)) {
        break;
      }
    }
    return feed.finish();
  }

  private static int encode(int codePoint, byte[] into, int at) {
    int bytes = Utf8Decoder.width(codePoint);
    int lead = bytes == 1 ? 0 : 0xFF00 >> bytes;
    into[at] = (byte) (lead | (codePoint >> (6 * (bytes - 1))));
    for (int i = 1; i < bytes; i++) {
      into[at + i] = (byte) (0x80 | ((codePoint >> (6 * (bytes - 1 - i))) & 0x3F));
    }
    return at + bytes;
  }
}
