package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The pattern files of the Pizza&amp;Chili corpus: a header line, then patterns of one length and
 * of any bytes, with nothing between them.
 */
final class PizzaChili {
  static final String START = "# number=";

  private PizzaChili() {}

  /** Returns the patterns of a file that was read as Latin-1, or null if it has no such header. */
  static @Nullable List<byte[]> patterns(String file, String text) throws IOException {
    if (!text.startsWith(START)) {
      return null;
    }
    Matcher header =
        Pattern.compile("# number=(\\d{1,9}) +length=(\\d{1,9})(?!\\d)[^\n]*+\n?").matcher(text);
    if (!header.lookingAt()) {
      return null;
    }
    int number = Integer.parseInt(header.group(1));
    int length = Integer.parseInt(header.group(2));
    // If a line feed is the forbidden character, the header ends with two.
    int start = header.end();
    if (text.lastIndexOf('\n') == start && text.length() - start == (long) number * length + 1) {
      start++;
    }
    // Some generators end each pattern's line, and some editors the last.
    for (String between : List.of("", "\n", "\r\n")) {
      if (length > 0 && holdsExactly(text, start, number, length, between)) {
        List<byte[]> patterns = new ArrayList<>(number);
        for (int i = 0; i < number; i++) {
          int at = start + i * (length + between.length());
          patterns.add(text.substring(at, at + length).getBytes(ISO_8859_1));
        }
        return patterns;
      }
    }
    throw new IOException(
        file
            + ": its Pizza&Chili header promises "
            + number
            + " patterns of "
            + length
            + " bytes, but "
            + (text.length() - header.end())
            + " bytes follow; get a whole copy, with its line ends unchanged");
  }

  private static boolean holdsExactly(
      String text, int start, int number, int length, String between) {
    long stride = (long) length + between.length();
    long end = start + number * stride - between.length();
    if (end < start
        || end > text.length()
        || !List.of("", "\n", "\r\n").contains(text.substring((int) end))) {
      return false;
    }
    for (long at = (long) start + length; at < end; at += stride) {
      if (!text.startsWith(between, (int) at)) {
        return false;
      }
    }
    return true;
  }
}
