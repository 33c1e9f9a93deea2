package dev.pajar.compare;

import dev.pajar.input.SystemNames;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes figures for people, to three digits, and text from the data so that it is harmless. */
final class Units {
  static final double NANOS_PER_SECOND = 1e9;

  private static final MathContext DIGITS = new MathContext(3);
  private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);
  private static final int EXCERPT_CHARACTERS = 200;

  private Units() {}

  static String time(double seconds) {
    return scaled(seconds * NANOS_PER_SECOND, List.of("ns", "µs", "ms", "s"));
  }

  static String size(long bytes) {
    return bytes < 1000
        ? bytes + " B"
        : scaled((double) bytes, List.of("B", "kB", "MB", "GB", "TB"));
  }

  static String number(double value) {
    return padded(BigDecimal.valueOf(value).round(DIGITS));
  }

  static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String quantity(long count, String unit) {
    return whole(count) + " " + unit + (count == 1 ? "" : "s");
  }

  /** Returns one line, with control characters and bytes that are not UTF-8 as {@code \xNN}. */
  static String printable(String text) {
    return SystemNames.printable(text, "");
  }

  /** Returns the start of a text, printable. */
  static String excerpt(String text) {
    return text.codePointCount(0, text.length()) <= EXCERPT_CHARACTERS
        ? printable(text)
        : printable(text.substring(0, text.offsetByCodePoints(0, EXCERPT_CHARACTERS))) + "...";
  }

  /** Each unit is a thousand of the one before. */
  private static String scaled(double value, List<String> units) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
    int unit = 0;
    for (; unit < units.size() - 1 && rounded.compareTo(THOUSAND) >= 0; unit++) {
      rounded = rounded.scaleByPowerOfTen(-3);
    }
    return padded(rounded) + " " + units.get(unit);
  }

  private static String padded(BigDecimal rounded) {
    int missing =
        rounded.signum() == 0 ? -rounded.scale() : DIGITS.getPrecision() - rounded.precision();
    return rounded.setScale(rounded.scale() + missing).toPlainString();
  }
}
