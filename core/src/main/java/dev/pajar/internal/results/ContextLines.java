package dev.pajar.internal.results;

/** Decides which lines of a document are shown around those that match: each once, and in order. */
public final class ContextLines {
  private final Layout layout;
  private long lastShown;
  private long contextEnd;

  public ContextLines(Layout layout) {
    this.layout = layout;
  }

  /** Starts a document, whose first line has this number. */
  public void start(long firstLine) {
    lastShown = firstLine - 1;
    contextEnd = lastShown;
  }

  /** Returns the line after the last one shown. */
  public long next() {
    return lastShown + 1;
  }

  /** Returns the first line still to show, of a matching line and those before it. */
  public long firstFor(long match) {
    return Math.max(next(), match - layout.before());
  }

  /** Returns whether a line is still to show because it follows a matching one. */
  public boolean follows(long line) {
    return line > lastShown && line <= contextEnd;
  }

  public void show(long line, boolean matches) {
    lastShown = line;
    contextEnd = matches ? line + layout.after() : contextEnd;
  }
}
