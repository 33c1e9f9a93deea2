package dev.pajar.compare.internal.plot;

import dev.pajar.compare.internal.plot.Svg.Anchor;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Horizontal bars, each a stack of parts with its total at the end. Parts of one name have one
 * colour, and colours repeat after twelve names.
 */
public final class Bars extends Plot {
  private static final int ROW_HEIGHT = 26;
  private static final int BAR_HEIGHT = 18;

  private final Axis horizontal;
  private final Legend legend = new Legend(false);
  private final Map<String, Map<String, Double>> bars = new LinkedHashMap<>();

  public Bars(String title, String unit) {
    super(title);
    this.horizontal = Axis.linear(unit);
  }

  /** Adds a value to a part of a bar. Only positive values take room. */
  public Bars add(String bar, String part, double value) {
    Map<String, Double> parts = bars.computeIfAbsent(bar, name -> new LinkedHashMap<>());
    if (horizontal.shows(value) && value > 0) {
      legend.add(part);
      parts.merge(part, value, Double::sum);
    }
    return this;
  }

  @Override
  Svg draw(int width) {
    double names =
        Math.min(0.4 * width, bars.keySet().stream().mapToDouble(Svg::width).max().orElse(0));
    // The tenth more leaves room for the total.
    Scale xs =
        Scale.fit(horizontal, bars.values().stream().mapToDouble(parts -> 1.1 * total(parts)));
    Frame frame = new Frame(title(), legend, width, names + 20, ROW_HEIGHT * bars.size());
    frame.drawX(xs);
    double y = frame.top + ROW_HEIGHT / 2.0;
    for (Map.Entry<String, Map<String, Double>> bar : bars.entrySet()) {
      frame.svg.text(frame.left - 8, y, Anchor.END, Svg.shorten(bar.getKey(), names));
      double sum = 0;
      for (Map.Entry<String, Double> part : bar.getValue().entrySet()) {
        double from = frame.x(xs, sum);
        sum += part.getValue();
        frame.svg.rectangle(
            from,
            y - BAR_HEIGHT / 2.0,
            frame.x(xs, sum) - from,
            BAR_HEIGHT,
            legend.colour(part.getKey()),
            part.getKey() + ": " + Scale.label(part.getValue()));
      }
      frame.svg.text(frame.x(xs, sum) + 5, y, Anchor.START, Scale.label(sum));
      y += ROW_HEIGHT;
    }
    return frame.svg;
  }

  private static double total(Map<String, Double> parts) {
    return parts.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
