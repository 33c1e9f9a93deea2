package dev.pajar.compare.internal.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * A picture that can be written as one {@code <svg>} element, to stand in an HTML page or as a
 * file. The element has a white background, and no script, style sheet, identifier or link. Any
 * string may be given as a title or a name: it stays text.
 */
public abstract class Plot {
  private final String title;

  Plot(String title) {
    this.title = title;
  }

  abstract Svg draw(int width);

  final String title() {
    return title;
  }

  /** Returns the element, at a width that suits a column of text. */
  public final String svg() {
    return svg(760);
  }

  /** Returns the element, so many pixels wide. */
  public final String svg(int width) {
    return draw(width).element(title);
  }

  /** Returns one element that has {@code panels} in rows of {@code columns}. */
  public static String grid(String title, int columns, List<? extends Plot> panels) {
    int width = Math.max(300, 920 / columns);
    List<Svg> drawn = panels.stream().map(panel -> panel.draw(width)).toList();
    List<List<Svg>> rows = new ArrayList<>();
    for (int from = 0; from < drawn.size(); from += columns) {
      rows.add(drawn.subList(from, Math.min(drawn.size(), from + columns)));
    }
    Svg whole = new Svg(columns * width, rows.stream().mapToInt(Plot::height).sum());
    int top = 0;
    for (List<Svg> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        whole.insert(row.get(i), i * width, top);
      }
      top += height(row);
    }
    return whole.element(title);
  }

  private static int height(List<Svg> row) {
    return row.stream().mapToInt(Svg::height).max().orElse(0);
  }
}
