package dev.pajar.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/**
 * Names, which are bytes to the system and strings to Java. The JVM decodes them by the locale and
 * loses what does not fit, such as every accent under {@code LANG=C}. In the strings of this class,
 * a byte that is not UTF-8 is the lone surrogate {@code 0xDC00 + byte}.
 */
public final class SystemNames {

  private static final int STRAY_BYTES = 0xDC00;
  private static final int BYTE_MASK = 0xFF;

  private SystemNames() {}

  /** Returns bytes as a string, with nothing lost: {@link #encode} gives them back. */
  public static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (STRAY_BYTES | (in.get() & BYTE_MASK)));
    }
    return out.flip().toString();
  }

  /**
   * Returns the UTF-8 of a string, with each stray byte as itself: the inverse of {@link #decode}.
   */
  public static byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      bytes.writeBytes(encode(text.codePointAt(at)));
    }
    return bytes.toByteArray();
  }

  private static byte[] encode(int symbol) {
    return isStray(symbol)
        ? new byte[] {(byte) symbol}
        : Character.toString(symbol).getBytes(UTF_8);
  }

  /** Returns a path as a document's name, which is UTF-8: other bytes become {@code \xNN}. */
  public static String documentName(String path) {
    // Encoding replaces a stray byte, and is much the quicker way to learn that there is none.
    boolean whole = new String(path.getBytes(UTF_8), UTF_8).equals(path);
    return whole ? path : escape(path, symbol -> false);
  }

  /**
   * Returns text that is safe to show on a terminal. Each byte that is not UTF-8 becomes {@code
   * \xNN}, and so do those of each control character that is not in {@code kept}.
   */
  public static String printable(String text, String kept) {
    return escape(text, symbol -> Character.isISOControl(symbol) && kept.indexOf(symbol) < 0);
  }

  private static String escape(String text, IntPredicate unwanted) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int symbol = text.codePointAt(at);
      if (isStray(symbol) || unwanted.test(symbol)) {
        HexFormat.of().withPrefix("\\x").formatHex(escaped, encode(symbol));
      } else {
        escaped.appendCodePoint(symbol);
      }
    }
    return escaped.toString();
  }

  private static boolean isStray(int symbol) {
    return (symbol & ~BYTE_MASK) == STRAY_BYTES;
  }
}
