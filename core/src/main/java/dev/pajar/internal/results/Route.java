package dev.pajar.internal.results;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Line;
import dev.pajar.Match;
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
    lines(Layout.WHOLE, all::add);
    return Collections.unmodifiableList(all);
  }

  boolean documents(Predicate<Document> sink);

  boolean countByDocument(Predicate<DocumentCount> sink);

  boolean countLines(Predicate<DocumentCount> sink);
}
