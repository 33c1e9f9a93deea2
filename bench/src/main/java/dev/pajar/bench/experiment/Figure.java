package dev.pajar.bench.experiment;

import dev.pajar.compare.internal.plot.Axis;
import dev.pajar.compare.internal.plot.Bars;
import dev.pajar.compare.internal.plot.Boxes;
import dev.pajar.compare.internal.plot.Lines;
import dev.pajar.compare.internal.plot.Plot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** An experiment's results. Each goes to a panel and to a line of CSV, so the two cannot differ. */
final class Figure {
  /** A series with this in its name is computed from a model, and drawn with dashes. */
  static final String PROJECTED = "projected";

  private static final String HEADER =
      "panel,series,variable,value,unit,p5,p25,median,p75,p95,samples\n";
  private static final int MEDIAN = 2;
  private static final MathContext FOUR_DIGITS = new MathContext(4);

  /** Takes a series' result at one value of the variable. */
  interface Panel<X> {
    void add(String series, X value, Sample result);
  }

  private final List<Plot> plots = new ArrayList<>();
  private final List<StringBuilder> tables = new ArrayList<>();

  /** Adds a panel of medians, each with a bar from the 5th percentile to the 95th. */
  Panel<Long> lines(String title, Axis variable, Axis unit) {
    Lines lines = new Lines(title, variable, unit);
    return tabulated(
        lines,
        title,
        variable.title(),
        unit.title(),
        (series, value, result) -> {
          double[] five = result.percentiles();
          lines.add(series, value.doubleValue(), five[MEDIAN], five[0], five[4]);
          if (series.contains(PROJECTED)) {
            lines.dash(series);
          }
        });
  }

  Panel<String> boxes(String title, String variable, Axis unit) {
    Boxes boxes = new Boxes(title, variable, unit);
    return tabulated(
        boxes,
        title,
        variable,
        unit.title(),
        (series, value, result) -> boxes.add(series, value, result.percentiles()));
  }

  /** Adds a panel with a bar for each value, which stacks the medians of the series. */
  Panel<String> bars(String title, String variable, String unit) {
    Bars bars = new Bars(title, unit);
    return tabulated(
        bars,
        title,
        variable,
        unit,
        (series, value, result) -> bars.add(value, series, result.percentiles()[MEDIAN]));
  }

  String csv() {
    return HEADER + String.join("", tables);
  }

  String svg(String title) {
    return Plot.grid(title, 2, plots);
  }

  private <X> Panel<X> tabulated(
      Plot plot, String title, String variable, String unit, Panel<X> drawn) {
    StringBuilder table = new StringBuilder();
    plots.add(plot);
    tables.add(table);
    return (series, value, result) -> {
      drawn.add(series, value, result);
      for (String cell : List.of(title, series, variable, value.toString(), unit)) {
        // The cells are the experiments' own words, and none has a quotation mark.
        table.append(cell.contains(",") ? '"' + cell + '"' : cell).append(',');
      }
      for (double percentile : result.percentiles()) {
        table.append(number(percentile)).append(',');
      }
      table.append(result.size()).append('\n');
    };
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(FOUR_DIGITS).stripTrailingZeros().toPlainString()
        : "";
  }
}
