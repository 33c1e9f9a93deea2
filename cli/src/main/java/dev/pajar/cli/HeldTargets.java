package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.Searchable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Open targets that answer any number of questions as one index, on any number of threads. */
final class HeldTargets implements AutoCloseable {
  private final List<OpenIndex> parts = new ArrayList<>();

  /** The selection of each part, under the number of its first document. */
  private final TreeMap<Integer, Predicate<Document>> selections = new TreeMap<>();

  private int documents;
  private boolean selects;

  /** Takes over a target, with the documents of it that the globs select, if there are any. */
  void add(OpenIndex part, @Nullable Predicate<Document> selection) {
    parts.add(part);
    int first = documents;
    List<Document> own = part.documents().documents();
    selections.put(
        first, document -> selection == null || selection.test(own.get(document.number() - first)));
    selects |= selection != null;
    documents += own.size();
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Returns the documents of all, in order. */
  Searchable documents(int threads) {
    List<Searchable> views =
        parts.stream().map(part -> part.withParallelism(Parallelism.of(threads))).toList();
    return views.size() == 1 ? views.get(0) : Searchable.union(views);
  }

  /** Returns a query that keeps to the selected documents. */
  Query selecting(Query query) {
    return selects
        ? query.where(each -> selections.floorEntry(each.number()).getValue().test(each))
        : query;
  }

  @Override
  public void close() {
    parts.forEach(OpenIndex::close);
  }
}
