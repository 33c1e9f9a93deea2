package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Arguments and file names, which are bytes to the system and strings to Java. The JVM decodes them
 * by the locale and loses what does not fit, such as every accent under {@code LANG=C}. This class
 * gets those bytes back. In its strings, a byte that is not UTF-8 is the lone surrogate {@code
 * 0xDC00 + byte}.
 */
final class SystemText {
  private static final char LOST = '\uFFFD';
  private static final int STRAY_BYTES = 0xDC00;
  private static final int BYTE_MASK = 0xFF;

  private SystemText() {}

  /** Returns the arguments of this process, with nothing lost where the system shows them. */
  static List<String> arguments(String[] args) {
    if (String.join("", args).indexOf(LOST) < 0) {
      return List.of(args);
    }
    try {
      String[] all = decode(Files.readAllBytes(Path.of("/proc/self/cmdline"))).split("\0", -1);
      int end = all.length - 1;
      return end < args.length ? List.of(args) : List.of(all).subList(end - args.length, end);
    } catch (IOException notShown) {
      return List.of(args);
    }
  }

  /** Returns the path that an argument names. */
  static Path path(String argument) {
    if (argument.isEmpty()) {
      throw new IllegalArgumentException("a path is empty; give a name, or . for this directory");
    }
    byte[] bytes = encode(argument);
    if (bytes.length == argument.length() && isUtf8(bytes)) {
      return Path.of(argument);
    }
    Path relative = Path.of("");
    if (!relative.getFileSystem().getSeparator().equals("/")) {
      return Path.of(argument);
    }
    // Only a URI takes bytes past the locale's encoder.
    Path path = argument.startsWith("/") ? Path.of("/") : relative;
    for (String name : argument.split("/", -1)) {
      if (!name.isEmpty()) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(encode(name));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      }
    }
    return path;
  }

  /** Returns the last element of a path. */
  static String fileName(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf(LOST) < 0) {
      return name;
    }
    String uri = path.toUri().getRawPath().replaceFirst("/$", "");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = uri.lastIndexOf('/') + 1;
    while (at < uri.length()) {
      boolean escaped = uri.charAt(at) == '%';
      bytes.write(escaped ? HexFormat.fromHexDigits(uri, at + 1, at + 3) : uri.charAt(at));
      at += escaped ? 3 : 1;
    }
    return decode(bytes.toByteArray());
  }

  static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (STRAY_BYTES | (in.get() & BYTE_MASK)));
    }
    return out.flip().toString();
  }

  /** The inverse of {@link #decode}. */
  static byte[] encode(String text) {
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
  static String documentName(String path) {
    // Encoding replaces a stray byte, and is much the quicker way to learn that there is none.
    boolean whole = new String(path.getBytes(UTF_8), UTF_8).equals(path);
    return whole ? path : escape(path, symbol -> false);
  }

  /** Writes as {@code \xNN} what is not UTF-8, and each control that is not in {@code kept}. */
  static String printable(String text, String kept) {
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
