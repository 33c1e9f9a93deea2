package dev.pajar.internal.results;

import dev.pajar.Document;
import dev.pajar.Line;
import java.util.function.Predicate;

/** Passes lines on up to the limits on those that match, and then the context after the last. */
public final class LineLimit implements Predicate<Line> {
  private final Layout layout;
  private final Predicate<Line> sink;
  private long matches;
  private int document = -1;
  private long inDocument;
  private long lastNumber;
  private long contextEnd;
  private boolean refused;

  public LineLimit(Layout layout, Predicate<Line> sink) {
    this.layout = layout;
    this.sink = sink;
  }

  @Override
  public boolean test(Line line) {
    if (layout.skips(line.document(), line.number())) {
      return true;
    }
    if (line.document().number() != document) {
      if (isReached()) {
        return false;
      }
      document = line.document().number();
      inDocument = 0;
    }
    lastNumber = line.number();
    if (isReached() || inDocument == layout.limitPerDocument()) {
      // Past a limit, a line that matches is only the context of the last that counted.
      refused = lastNumber <= contextEnd && !sink.test(Access.API.asContext(line));
    } else {
      if (!line.isContext()) {
        matches++;
        inDocument++;
        contextEnd = lastNumber + layout.after();
      }
      refused = !sink.test(line);
    }
    return !refused && (!isReached() || line.number() < contextEnd);
  }

  /** Returns whether no later document has a line to show. */
  public boolean isReached() {
    return matches == layout.limit();
  }

  /** Returns whether a document has no more lines to show. */
  public boolean isDoneWith(Document asked) {
    return layout.skips(asked, Long.MAX_VALUE)
        || (inDocument == layout.limitPerDocument()
            && asked.number() == document
            && lastNumber >= contextEnd);
  }

  public boolean sinkTookAll() {
    return !refused;
  }
}
