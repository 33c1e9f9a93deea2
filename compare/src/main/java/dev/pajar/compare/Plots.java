package dev.pajar.compare;

import dev.pajar.compare.internal.plot.Axis;
import dev.pajar.compare.internal.plot.Bars;
import dev.pajar.compare.internal.plot.Lines;
import dev.pajar.compare.internal.plot.Plot;
import dev.pajar.compare.internal.plot.Scatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The plots of a {@link Page}. A group is empty if the report lacks its figures. */
final class Plots {
  /** How far the plot of total time goes past the last crossing. */
  private static final double BEYOND_BREAK_EVEN = 1000;

  private Plots() {}

  /** All scans have one size, and would hide each other, so their fastest stands for them. */
  private static List<Row> plotted(Report report, Operation operation) {
    return Stream.concat(report.indexes().stream(), report.fastestScan(operation).stream())
        .filter(row -> row.has(operation))
        .toList();
  }

  static List<Plot> spaceAgainstTime(Report report) {
    List<Plot> plots = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      List<Row> rows = plotted(report, operation);
      if (rows.isEmpty()) {
        continue;
      }
      Scatter plot =
          new Scatter(
              operation.toString(),
              Axis.log("size, as a share of the text"),
              Axis.log("µs a query"));
      for (Row row : rows) {
        plot.add(row.kind(), row.label(), report.share(row.bytes()), row.seconds(operation) * 1e6);
      }
      plots.add(plot);
    }
    if (report.indexes().stream().anyMatch(row -> row.figures().built().peakBytes() != null)) {
      plots.add(builds(report));
    }
    return plots;
  }

  private static Plot builds(Report report) {
    Scatter plot = new Scatter("build", Axis.linear("peak memory, MB"), Axis.linear("seconds"));
    for (Row row : report.indexes()) {
      Figures.Build build = row.figures().built();
      Long peak = build.peakBytes();
      plot.add(row.kind(), row.label(), peak == null ? Double.NaN : peak / 1e6, build.seconds());
    }
    return plot;
  }

  static List<Plot> totalTime(Report report) {
    List<Plot> plots = new ArrayList<>();
    for (Operation operation : List.of(Operation.COUNT, Operation.LOCATE)) {
      Row scan = report.fastestScan(operation).orElse(null);
      if (scan == null || report.indexes().isEmpty()) {
        continue;
      }
      long last =
          report.indexes().stream()
              .mapToLong(row -> report.breakEven(row, operation).orElse(1))
              .max()
              .orElse(1);
      Lines plot = new Lines("build and " + operation, Axis.log("queries"), Axis.log("seconds"));
      for (Row row : Stream.concat(report.indexes().stream(), Stream.of(scan)).toList()) {
        for (double queries = 1; queries <= BEYOND_BREAK_EVEN * last; queries *= 10) {
          double seconds = row.figures().built().seconds() + queries * row.seconds(operation);
          plot.add(row.label(), queries, seconds, seconds, seconds);
        }
        plot.dash(row.label());
      }
      plots.add(plot);
    }
    return plots;
  }

  /** Sizes differ a hundredfold, so each index has a scale of its own. */
  static List<Plot> sizeByPart(Report report) {
    List<Plot> plots = new ArrayList<>();
    for (Row row : report.rows()) {
      Figures.Build build = row.figures().build();
      if (build != null && !row.scans()) {
        Bars bars = new Bars(row.label() + ": " + Units.size(build.bytes()), "bytes");
        build.parts().forEach((part, bytes) -> bars.add(part, "", bytes));
        plots.add(bars);
      }
    }
    return plots;
  }
}
