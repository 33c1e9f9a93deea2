package dev.pajar.compare.internal.plot;

import java.util.Locale;

/** A drawing surface in pixels, with y growing downwards. All text goes through {@link #escape}. */
final class Svg {
  static final String INK = "#222";
  static final String FAINT = "#ddd";
  static final int FONT_SIZE = 12;

  /** Which part of a text lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final int width;
  private final int height;
  private final StringBuilder body = new StringBuilder();

  Svg(int width, int height) {
    this.width = width;
    this.height = height;
  }

  int height() {
    return height;
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d=\"M%s %sL%s %s\" stroke=\"%s\"/>", x1, y1, x2, y2, colour);
  }

  /** Joins the points (x, y) that are given as pairs. */
  void polyline(double[] pairs, String colour, boolean dashed) {
    StringBuilder points = new StringBuilder();
    for (double coordinate : pairs) {
      points.append(number(coordinate)).append(' ');
    }
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.8\"%s/>",
        points.toString().strip(), colour, dashed ? " stroke-dasharray=\"5 4\"" : "");
  }

  /** Fills a rectangle, whose {@code hint} shows under the pointer. */
  void rectangle(double x, double y, double w, double h, String colour, String hint) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"><title>%s</title></rect>",
        x, y, w, h, colour, escape(hint));
  }

  /** Fills an outline that is given in relative path commands, around a centre. */
  void shape(double x, double y, String outline, String colour) {
    add("<path d=\"M%s %s%s\" fill=\"%s\"/>", x, y, outline, colour);
  }

  /** Writes a line whose middle, in height, is at {@code y}. */
  void text(double x, double y, Anchor anchor, String text) {
    add(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>",
        x, y + FONT_SIZE / 3.0, anchor.name().toLowerCase(Locale.ROOT), escape(text));
  }

  void heading(double x, double y, String text) {
    add(
        "<text x=\"%s\" y=\"%s\" font-size=\"13\" font-weight=\"bold\">%s</text>",
        x, y, escape(text));
  }

  void textUpwards(double x, double y, String text) {
    add(
        "<text transform=\"translate(%s %s) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        x, y, escape(text));
  }

  void insert(Svg part, int x, int y) {
    add("<g transform=\"translate(%s %s)\">\n%s</g>", x, y, part.body);
  }

  String element(String title) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        role="img" aria-label="%3$s" font-family="Helvetica, Arial, sans-serif" font-size="%4$d" \
        fill="%5$s">
        <rect width="%1$d" height="%2$d" fill="#fff"/>
        %6$s</svg>
        """,
        width,
        height,
        escape(title),
        FONT_SIZE,
        INK,
        body);
  }

  /** Estimates the width of a text, on the wide side, as the reader's font is unknown. */
  static double width(String text) {
    return text.codePoints().mapToDouble(Svg::ems).sum() * FONT_SIZE;
  }

  private static double ems(int c) {
    if (c >= 0x1100 || "mwMW%@".indexOf(c) >= 0) {
      return 1;
    }
    return " .,:;'()-fijlrtI".indexOf(c) >= 0 ? 0.37 : Character.isUpperCase(c) ? 0.75 : 0.62;
  }

  /** Cuts a text to a width, and marks the cut. */
  static String shorten(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    int end = 0;
    for (double used = width("…"); end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += ems(text.codePointAt(end)) * FONT_SIZE;
      if (used > width) {
        break;
      }
    }
    return text.substring(0, end) + "…";
  }

  /** Returns ASCII that stands for a text, with U+FFFD for what XML cannot hold. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (Character.isISOControl(c) || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
        safe.append("&#65533;");
      } else if (c > '~' || "<>&\"'".indexOf(c) >= 0) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.append((char) c);
      }
    }
    return safe.toString();
  }

  /** Appends an element, with a value for each {@code %s} of its template. */
  private void add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int to = template.indexOf("%s", from);
      body.append(template, from, to).append(value instanceof Double d ? number(d) : value);
      from = to + 2;
    }
    body.append(template, from, template.length()).append('\n');
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
