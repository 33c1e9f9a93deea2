package dev.pajar.compare.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Series of points joined from left to right, each point with a bar for its spread. */
public final class Lines extends Plot {
  private record Point(String series, double x, double y, double low, double high) {}

  private final Axis horizontal;
  private final Axis vertical;
  private final Legend legend = new Legend(true);
  private final List<Point> points = new ArrayList<>();
  private final Set<String> dashed = new HashSet<>();

  public Lines(String title, Axis horizontal, Axis vertical) {
    super(title);
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Adds a point whose measurements lay between {@code low} and {@code high}. */
  public Lines add(String series, double x, double y, double low, double high) {
    if (horizontal.shows(x) && vertical.shows(y)) {
      legend.add(series);
      points.add(new Point(series, x, y, low, high));
    }
    return this;
  }

  /** Draws a series with dashes, as suits values that were not measured. */
  public Lines dash(String series) {
    dashed.add(series);
    return this;
  }

  @Override
  Svg draw(int width) {
    Scale xs = Scale.fit(horizontal, points.stream().mapToDouble(Point::x));
    Scale ys =
        Scale.fit(
            vertical, points.stream().flatMapToDouble(p -> DoubleStream.of(p.y, p.low, p.high)));
    Frame frame = Frame.withY(title(), legend, width, ys);
    frame.drawX(xs);
    for (String series : legend.names()) {
      List<Point> own =
          points.stream()
              .filter(point -> point.series.equals(series))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      String colour = legend.colour(series);
      double[] pairs =
          own.stream()
              .flatMapToDouble(p -> DoubleStream.of(frame.x(xs, p.x), frame.y(ys, p.y)))
              .toArray();
      frame.svg.polyline(pairs, colour, dashed.contains(series));
      for (Point point : own) {
        double x = frame.x(xs, point.x);
        if (point.low < point.high) {
          frame.svg.line(x, frame.y(ys, point.low), x, frame.y(ys, point.high), colour);
        }
        legend.mark(frame.svg, series, x, frame.y(ys, point.y));
      }
    }
    return frame.svg;
  }
}
