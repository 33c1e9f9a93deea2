package dev.pajar.internal.results;

import dev.pajar.Line;
import java.util.function.Predicate;

/** Passes lines on up to a limit on those that match, and then the context after the last. */
public final class LineLimit implements Predicate<Line> {
  private final Layout layout;
  private final Predicate<Line> sink;
  private long matches;
  private int lastDocument;
  private long contextEnd;
  private boolean refused;

  public LineLimit(Layout layout, Predicate<Line> sink) {
    this.layout = layout;
    this.sink = sink;
  }

  @Override
  public boolean test(Line line) {
    if (isReached()) {
      if (line.document().number() != lastDocument) {
        return false;
      }
      // Past the limit, a line that matches is only the context of the last that counted.
      refused = !sink.test(Access.API.asContext(line));
    } else {
      if (!line.isContext()) {
        matches++;
        lastDocument = line.document().number();
        contextEnd = line.number() + layout.after();
      }
      refused = !sink.test(line);
    }
    return !refused && (!isReached() || line.number() < contextEnd);
  }

  /** Returns whether no later document has a line to show. */
  public boolean isReached() {
    return matches == layout.limit();
  }

  public boolean sinkTookAll() {
    return !refused;
  }
}
