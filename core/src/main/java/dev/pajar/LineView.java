package dev.pajar;

import dev.pajar.internal.results.Layout;
import java.util.Objects;

/**
 * What to show of the lines that match. Immutable: each setter returns a changed copy.
 *
 * <pre>{@code
 * LineView view = LineView.whole().context(2, 2).snippets(4096, 200);
 * }</pre>
 */
public final class LineView {
  private final Layout layout;

  LineView(Layout layout) {
    this.layout = layout;
  }

  /** Returns the view of whole matching lines, with none around them. */
  public static LineView whole() {
    return new LineView(Layout.WHOLE);
  }

  /**
   * Also shows up to so many lines of the same document before and after each line that matches.
   *
   * @throws IllegalArgumentException if a number is negative
   */
  public LineView context(int before, int after) {
    if (before < 0 || after < 0) {
      throw new IllegalArgumentException(
          "invalid number of context lines " + Math.min(before, after) + "; give 0 or more");
    }
    return new LineView(layout.withContext(before, after));
  }

  /**
   * Cuts each line of over {@code longerThan} bytes to at most {@code width}, in whole UTF-8
   * characters, and extracts only those. The snippet is centred on the match that starts first, or
   * is the start of a context line. {@code snippets(0, 0)} extracts no text at all.
   *
   * @throws IllegalArgumentException unless {@code 0 <= width <= longerThan}
   */
  public LineView snippets(long longerThan, int width) {
    if (width < 0 || width > longerThan) {
      throw new IllegalArgumentException(
          "invalid snippet width " + width + "; give from 0 to the longest line that stays whole");
    }
    return new LineView(layout.withSnippets(longerThan, width));
  }

  /**
   * Stops after so many matching lines and the context after the last.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public LineView limit(long lines) {
    return new LineView(layout.withLimits(positive(lines), layout.limitPerDocument()));
  }

  /**
   * Stops in each document after so many matching lines and the context after the last, as {@code
   * grep -m} does.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public LineView limitPerDocument(long lines) {
    return new LineView(layout.withLimits(layout.limit(), positive(lines)));
  }

  /**
   * Lets a scan lend a long line to the sink without holding it, so that a line may be longer than
   * the heap. Read {@link Line#content} before the sink returns, and do not keep the line.
   */
  public LineView borrowing() {
    return new LineView(layout.borrowing());
  }

  /**
   * Shows only what comes after a line, which need not match. For the next page, give the last line
   * of this one that is not context. The limits count from there. An index does not read what lies
   * before.
   *
   * @param document one of the haystack that is asked
   * @param number that of the line, or 0 to start with the document's first
   * @throws IllegalArgumentException if the number is negative
   */
  public LineView after(Document document, long number) {
    if (number < 0) {
      throw new IllegalArgumentException("invalid line number " + number + "; give 0 or more");
    }
    return new LineView(layout.resuming(Objects.requireNonNull(document), number));
  }

  Layout layout() {
    return layout;
  }

  private static long positive(long limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("invalid limit " + limit + "; give 1 or more");
    }
    return limit;
  }
}
