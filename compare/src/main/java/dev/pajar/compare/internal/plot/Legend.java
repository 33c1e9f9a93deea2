package dev.pajar.compare.internal.plot;

import java.util.ArrayList;
import java.util.List;

/** Gives each series a colour and a marker, in order of appearance, and lists them in rows. */
final class Legend {
  /** Okabe and Ito's eight, which the colour-blind can tell apart, then four of Paul Tol's. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#f0e442",
          "#882255", "#999933", "#332288", "#bbbbbb");

  /** A circle, a square, a triangle, a diamond and an inverted triangle. */
  private static final List<String> MARKERS =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-3.5-3.5h7v7h-7z",
          "m0-5l5 8.5h-10z",
          "m0-5l5 5l-5 5l-5-5z",
          "m0 5l5-8.5h-10z");

  private static final String SWATCH = "m-5-5h10v10h-10z";
  private static final int ROW_HEIGHT = 18;
  private static final int MARGIN = 12;

  private record Entry(String series, String label, double x, int row) {}

  private final boolean markers;
  private final List<String> names = new ArrayList<>();

  /** With {@code markers}, series differ in shape as well as in colour. */
  Legend(boolean markers) {
    this.markers = markers;
  }

  void add(String series) {
    if (!names.contains(series)) {
      names.add(series);
    }
  }

  List<String> names() {
    return names;
  }

  String colour(String series) {
    return COLOURS.get(names.indexOf(series) % COLOURS.size());
  }

  void mark(Svg svg, String series, double x, double y) {
    String outline = markers ? MARKERS.get(names.indexOf(series) % MARKERS.size()) : SWATCH;
    svg.shape(x, y, outline, colour(series));
  }

  int height(int width) {
    return layOut(width).stream().mapToInt(entry -> (entry.row + 1) * ROW_HEIGHT).max().orElse(0);
  }

  void draw(Svg svg, int width, double top) {
    for (Entry entry : layOut(width)) {
      double y = top + (entry.row + 0.5) * ROW_HEIGHT;
      mark(svg, entry.series, entry.x + 5, y);
      svg.text(entry.x + 15, y, Svg.Anchor.START, entry.label);
    }
  }

  /** Places the series that have a name. */
  private List<Entry> layOut(int width) {
    List<Entry> entries = new ArrayList<>();
    double x = MARGIN;
    int row = 0;
    for (String series : names) {
      if (series.isEmpty()) {
        continue;
      }
      String label = Svg.shorten(series, width - 60);
      double room = 15 + Svg.width(label) + MARGIN;
      if (x + room > width) {
        x = MARGIN;
        row++;
      }
      entries.add(new Entry(series, label, x, row));
      x += room;
    }
    return entries;
  }
}
