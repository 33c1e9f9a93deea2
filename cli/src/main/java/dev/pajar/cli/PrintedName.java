package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.SystemNames;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names as the commands print them: with no control character, and never two alike. Each byte of a
 * control character becomes {@code \xNN}. So does a backslash, but only where it would start such
 * an escape, so that other names stay as they are.
 *
 * <p>On a terminal the same goes for characters that cannot be seen, or that reorder the others.
 */
final class PrintedName {
  /** The first invisible character that is not a control. */
  private static final char SOFT_HYPHEN = 0xAD;

  private PrintedName() {}

  static String of(String name) {
    for (int at = 0; at < name.length(); at++) {
      char symbol = name.charAt(at);
      if (symbol == '\\' || Character.isISOControl(symbol) || Character.isSurrogate(symbol)) {
        return SystemNames.printable(Escapes.START.matcher(name).replaceAll("\\\\x5c"), "");
      }
    }
    return name;
  }

  static String onTerminal(String name) {
    String printed = of(name);
    if (printed.indexOf('\\') >= 0) {
      printed = Escapes.MULTIBYTE.matcher(printed).replaceAll(PrintedName::disarm);
    }
    return revealed(printed);
  }

  /** Returns a text with each byte of an invisible character as {@code \xNN}. */
  static String revealed(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int symbol = text.codePointAt(at);
      if (isInvisible(symbol)) {
        Escapes.HEX.formatHex(shown, Character.toString(symbol).getBytes(UTF_8));
      } else {
        shown.appendCodePoint(symbol);
      }
    }
    return shown.toString();
  }

  private static boolean isInvisible(int symbol) {
    if (symbol < SOFT_HYPHEN) {
      return false;
    }
    int type = Character.getType(symbol);
    return switch (symbol) {
      // The grapheme joiner and the Hangul fillers, which Unicode counts as a mark and letters.
      case 0x034F, 0x115F, 0x1160, 0x3164, 0xFFA0 -> true;
      default ->
          type == Character.FORMAT
              || type == Character.LINE_SEPARATOR
              || type == Character.PARAGRAPH_SEPARATOR;
    };
  }

  /** Escapes the first backslash of what would be read as an invisible character. */
  private static String disarm(MatchResult escape) {
    String text = escape.group();
    int symbol = new String(Escapes.HEX.parseHex(text), UTF_8).codePointAt(0);
    return Matcher.quoteReplacement(isInvisible(symbol) ? "\\x5c" + text.substring(1) : text);
  }

  /** Loaded only for a name that needs it. */
  private static final class Escapes {
    /** The backslash of what stands for a C0 control, DEL, a backslash or a C1 control. */
    static final Pattern START =
        Pattern.compile("\\\\(?=x(?:[01][0-9a-f]|7f|5c|c2\\\\x[89][0-9a-f]))");

    /** What stands for a leading byte of UTF-8 and the bytes that continue it. */
    static final Pattern MULTIBYTE =
        Pattern.compile("\\\\x[c-f][0-9a-f](?:\\\\x[89ab][0-9a-f]){1,3}");

    static final HexFormat HEX = HexFormat.of().withPrefix("\\x");
  }
}
