package dev.pajar.compare.internal.plot;

import dev.pajar.compare.internal.plot.Svg.Anchor;

/** What surrounds the marks of a plot: a title and a legend above, axes to the left and below. */
final class Frame {
  private static final int TITLE_HEIGHT = 28;
  private static final int BOTTOM_MARGIN = 46;
  private static final int RIGHT_MARGIN = 22;

  final Svg svg;
  final double left;
  final double right;
  final double top;
  final double bottom;

  /** Starts a picture whose area for marks begins at {@code left} and is {@code tall}. */
  Frame(String title, Legend legend, int width, double left, int tall) {
    int above = TITLE_HEIGHT + legend.height(width) + 10;
    this.svg = new Svg(width, above + tall + BOTTOM_MARGIN);
    this.left = left;
    this.right = width - RIGHT_MARGIN;
    this.top = above;
    this.bottom = above + tall;
    svg.heading(12, 20, Svg.shorten(title, (width - 12) / 1.1));
    legend.draw(svg, width, TITLE_HEIGHT);
  }

  /** Starts a picture with a vertical axis. */
  static Frame withY(String title, Legend legend, int width, Scale scale) {
    double labels =
        scale.ticks().stream().map(Scale::label).mapToDouble(Svg::width).max().orElse(0);
    Frame frame = new Frame(title, legend, width, 36 + labels, 150 + width / 4);
    for (double tick : scale.ticks()) {
      double y = frame.y(scale, tick);
      frame.svg.line(frame.left, y, frame.right, y, Svg.FAINT);
      frame.svg.text(frame.left - 6, y, Anchor.END, Scale.label(tick));
    }
    frame.svg.line(frame.left, frame.top, frame.left, frame.bottom, Svg.INK);
    frame.svg.textUpwards(20, (frame.top + frame.bottom) / 2, titleOf(scale.axis()));
    return frame;
  }

  void drawX(Scale scale) {
    for (double tick : scale.ticks()) {
      double x = x(scale, tick);
      svg.line(x, top, x, bottom, Svg.FAINT);
      labelX(x, Scale.label(tick));
    }
    titleX(titleOf(scale.axis()));
  }

  void labelX(double x, String label) {
    svg.text(x, bottom + 13, Anchor.MIDDLE, label);
  }

  /** Draws the line of the horizontal axis, and its title. */
  void titleX(String title) {
    svg.line(left, bottom, right, bottom, Svg.INK);
    svg.text((left + right) / 2, bottom + 32, Anchor.MIDDLE, title);
  }

  double x(Scale scale, double value) {
    return left + scale.fraction(value) * (right - left);
  }

  double y(Scale scale, double value) {
    return bottom - scale.fraction(value) * (bottom - top);
  }

  private static String titleOf(Axis axis) {
    return axis.logarithmic() ? axis.title() + " (log)" : axis.title();
  }
}
