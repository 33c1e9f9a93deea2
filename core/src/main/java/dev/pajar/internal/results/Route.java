package dev.pajar.internal.results;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.internal.concurrent.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * One way to answer a search: from an index, or by a scan. A route answers one question, and {@link
 * dev.pajar.Haystack} says what each means.
 */
public interface Route {
  long[] countAll();

  boolean matches(Predicate<Match> sink);

  boolean lines(Layout layout, Predicate<Line> sink);

  /** Returns all the matching lines, whole. */
  default List<Line> lines() {
    List<Line> all = new ArrayList<>();
    try {
      lines(Layout.WHOLE, all::add);
    } catch (OutOfMemoryError e) {
      all.clear();
      throw new InsufficientMemoryException(
          "the matching lines take more than the heap has; stream them, or raise Java's -Xmx",
          2 * Budget.RESULTS.bytes());
    }
    return Collections.unmodifiableList(all);
  }

  boolean documents(Predicate<Document> sink);

  boolean countByDocument(Predicate<DocumentCount> sink);

  boolean countLines(Predicate<DocumentCount> sink);

  /** Returns the number of lines that match, in all the documents. */
  default long countLines() {
    long[] total = {0};
    countLines(counted -> (total[0] += counted.count()) >= 0);
    return total[0];
  }
}
