package dev.pajar.compare.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Points, each with a label beside it. Labels move aside for each other and for the points. */
public final class Scatter extends Plot {
  private record Point(String series, String label, double x, double y) {}

  private final Axis horizontal;
  private final Axis vertical;
  private final Legend legend = new Legend(true);
  private final List<Point> points = new ArrayList<>();

  public Scatter(String title, Axis horizontal, Axis vertical) {
    super(title);
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Adds a point. Its series chooses the marker; the series "" is not in the legend. */
  public Scatter add(String series, String label, double x, double y) {
    if (horizontal.shows(x) && vertical.shows(y)) {
      legend.add(series);
      points.add(new Point(series, label, x, y));
    }
    return this;
  }

  @Override
  Svg draw(int width) {
    Scale xs = Scale.fit(horizontal, points.stream().mapToDouble(Point::x));
    Scale ys = Scale.fit(vertical, points.stream().mapToDouble(Point::y));
    Frame frame = Frame.withY(title(), legend, width, ys);
    frame.drawX(xs);
    Labels labels = new Labels(frame);
    for (Point point : points) {
      labels.avoid(frame.x(xs, point.x), frame.y(ys, point.y));
    }
    // From the top down, so that a crowded label moves away from those already written.
    for (Point point : points.stream().sorted(Comparator.comparing(Point::y).reversed()).toList()) {
      labels.write(point.label, frame.x(xs, point.x), frame.y(ys, point.y));
    }
    for (Point point : points) {
      legend.mark(frame.svg, point.series, frame.x(xs, point.x), frame.y(ys, point.y));
    }
    return frame.svg;
  }
}
