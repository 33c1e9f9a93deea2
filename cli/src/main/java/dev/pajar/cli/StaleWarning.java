package dev.pajar.cli;

import dev.pajar.DocumentCollection;
import dev.pajar.Line;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Sees the lines of a collection before they are printed, and warns once of each file that has
 * changed since.
 */
final class StaleWarning implements Predicate<Line> {
  /** After so many files, one line stands for the rest. */
  private static final int MAX_NAMED = 5;

  private final DocumentCollection collection;
  private final Streams streams;
  private final Set<String> named = new HashSet<>();
  private int document = -1;

  StaleWarning(DocumentCollection collection, Streams streams) {
    this.collection = collection;
    this.streams = streams;
  }

  @Override
  public boolean test(Line line) {
    if (line.document().number() != document
        && named.size() <= MAX_NAMED
        && collection.hasChanged(line.document())) {
      String name = collection.source(line.document());
      if (named.add(name)) {
        streams.out().flush();
        streams.tell(
            (named.size() > MAX_NAMED ? "more files have" : name + ": has")
                + " changed since the collection was updated; run pajar update");
      }
    }
    document = line.document().number();
    return true;
  }
}
