package dev.pajar.bench.peers;

import dev.pajar.compare.internal.plot.Axis;
import dev.pajar.compare.internal.plot.Plot;
import dev.pajar.compare.internal.plot.Scatter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The size of each index against its query time, on one corpus, as rows measure them. */
record SpaceTimePlot(Panel counts, Panel locates) {
  SpaceTimePlot(String corpus) {
    this(
        new Panel("Count on " + corpus, "µs a pattern"),
        new Panel("Locate on " + corpus, "µs an occurrence"));
  }

  /** Returns one SVG element, with a panel for each corpus that has a point, if any has. */
  static Optional<String> svg(List<SpaceTimePlot> plots) {
    List<Scatter> panels =
        plots.stream()
            .map(SpaceTimePlot::shown)
            .filter(panel -> !panel.indexes.isEmpty())
            .map(panel -> panel.scatter)
            .toList();
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    int columns = panels.size() <= 3 ? panels.size() : 2;
    return Optional.of(
        Plot.grid("Size against query time, for pajar and its peers", columns, panels));
  }

  /** Returns the counts, unless that would leave an index out. */
  private Panel shown() {
    return counts.indexes.containsAll(locates.indexes) ? counts : locates;
  }

  /** The points of one query. An index that several rows measure keeps its first. */
  static final class Panel {
    private final Scatter scatter;
    private final Set<String> indexes = new HashSet<>();

    private Panel(String title, String unit) {
      scatter = new Scatter(title, Axis.log("bytes a symbol"), Axis.log(unit));
    }

    void pajar(String index, double bytesPerSymbol, double micros) {
      add("pajar", index, bytesPerSymbol, micros);
    }

    void peer(String index, double bytesPerSymbol, double micros) {
      add("C++ peers", index, bytesPerSymbol, micros);
    }

    private void add(String series, String index, double bytesPerSymbol, double micros) {
      if (indexes.add(index)) {
        scatter.add(series, index, bytesPerSymbol, micros);
      }
    }
  }
}
