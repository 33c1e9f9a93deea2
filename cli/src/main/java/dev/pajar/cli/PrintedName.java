package dev.pajar.cli;

import dev.pajar.input.SystemNames;
import java.util.regex.Pattern;

/**
 * Names as the commands print them: with no control character, and never two alike. Each byte of a
 * control character becomes {@code \xNN}. So does a backslash, but only where it would start such
 * an escape, so that other names stay as they are.
 */
final class PrintedName {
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

  /** Loaded only for a name that needs it. */
  private static final class Escapes {
    /** The backslash of what stands for a C0 control, DEL, a backslash or a C1 control. */
    static final Pattern START =
        Pattern.compile("\\\\(?=x(?:[01][0-9a-f]|7f|5c|c2\\\\x[89][0-9a-f]))");
  }
}
