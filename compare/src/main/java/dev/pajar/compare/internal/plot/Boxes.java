package dev.pajar.compare.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Box plots, with the series side by side in each category. */
public final class Boxes extends Plot {
  private record Box(String series, String category, List<Double> five) {}

  private final String categoryTitle;
  private final Axis vertical;
  private final Legend legend = new Legend(false);
  private final List<Box> boxes = new ArrayList<>();

  public Boxes(String title, String categoryTitle, Axis vertical) {
    super(title);
    this.categoryTitle = categoryTitle;
    this.vertical = vertical;
  }

  /** Adds a box from its lower whisker, its three quartiles and its upper whisker. */
  public Boxes add(String series, String category, double... five) {
    if (five.length != 5) {
      throw new IllegalArgumentException("a box has five values, not " + five.length);
    }
    if (vertical.shows(five[2])) {
      legend.add(series);
      boxes.add(new Box(series, category, DoubleStream.of(five).boxed().toList()));
    }
    return this;
  }

  @Override
  Svg draw(int width) {
    Scale ys =
        Scale.fit(vertical, boxes.stream().flatMap(b -> b.five.stream()).mapToDouble(v -> v));
    Frame frame = Frame.withY(title(), legend, width, ys);
    List<String> categories = boxes.stream().map(Box::category).distinct().toList();
    double band = (frame.right - frame.left) / categories.size();
    for (int i = 0; i < categories.size(); i++) {
      frame.labelX(frame.left + (i + 0.5) * band, Svg.shorten(categories.get(i), band));
    }
    frame.titleX(categoryTitle);
    double slot = band / (legend.names().size() + 1);
    double half = Math.min(20, 0.4 * slot);
    for (Box box : boxes) {
      double x =
          frame.left
              + categories.indexOf(box.category) * band
              + (legend.names().indexOf(box.series) + 1) * slot;
      double[] y = box.five.stream().mapToDouble(value -> frame.y(ys, value)).toArray();
      String colour = legend.colour(box.series);
      frame.svg.line(x, y[0], x, y[4], colour);
      frame.svg.line(x - half / 2, y[0], x + half / 2, y[0], colour);
      frame.svg.line(x - half / 2, y[4], x + half / 2, y[4], colour);
      // A box of no height would show only its median, and so lose its colour.
      double tall = Math.max(4, y[1] - y[3]);
      String hint = box.series + ": " + Scale.label(box.five.get(2));
      frame.svg.rectangle(x - half, (y[1] + y[3] - tall) / 2, 2 * half, tall, colour, hint);
      frame.svg.line(x - half, y[2], x + half, y[2], Svg.INK);
    }
    return frame.svg;
  }
}
