package dev.pajar.internal.scan;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Line;
import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.results.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where the results of all threads arrive, in order and on the calling thread. It numbers the
 * documents, and applies the filter and the conditions. A condition is settled only by a document's
 * end, so until then that document's results wait here.
 */
final class Results<T> {
  /** About what a result takes, beside the text of a line. */
  private static final int RESULT_BYTES = 160;

  private final Search search;

  private final Predicate<T> sink;
  private final BooleanSupplier isFull;
  private final List<T> waiting = new ArrayList<>();

  /** The documents that earlier jobs began. */
  private long begun;

  private @Nullable Source source;
  private Document document = new Document(0, "", 0);
  private boolean passesFilter;
  private long total;
  private long waitingBytes;

  /** {@code isFull} says, after a document, whether the sink wants no other. */
  Results(Search search, Predicate<T> sink, BooleanSupplier isFull) {
    this.search = search;
    this.sink = sink;
    this.isFull = isFull;
  }

  /** Returns the document of a chunk, which is then the current one. */
  Document document(Chunk chunk) {
    if (!chunk.source().equals(source)) {
      source = chunk.source();
      document = chunk.source().document((int) (begun + chunk.ordinal() - 1) & Integer.MAX_VALUE);
      passesFilter = search.filter() == null || search.filter().test(document);
      total = 0;
    }
    return document;
  }

  /** Adds to a count for a chunk's document, and returns it so far. */
  DocumentCount tally(Chunk chunk, long more) {
    Document counted = document(chunk);
    total += more;
    return new DocumentCount(counted, total);
  }

  /** Takes a result of the current document, and returns whether to go on. */
  boolean take(T result) {
    if (!passesFilter || search.conditions().isEmpty()) {
      return !passesFilter || sink.test(result);
    }
    waitingBytes += RESULT_BYTES + (result instanceof Line line ? line.content().length() : 0);
    Budget.ORDERED_MATCHES.require(
        waitingBytes, "holding a document's results until its conditions are settled");
    return waiting.add(result);
  }

  /** Takes a result of a chunk's document. */
  boolean take(Chunk chunk, T result) {
    document(chunk);
    return take(result);
  }

  /** Takes the one result of a document that has ended, or another if it fails the conditions. */
  boolean takeLast(Chunk last, T result, T otherwise) {
    return !passesFilter
        || sink.test(meetsConditions(search, 0, last.source()) ? result : otherwise);
  }

  /** Follows the results of a document's last chunk, and returns whether to go on. */
  boolean endDocument(Chunk last) {
    boolean more =
        waiting.isEmpty()
            || !meetsConditions(search, 0, last.source())
            || waiting.stream().allMatch(sink);
    waiting.clear();
    waitingBytes = 0;
    return more && !isFull.getAsBoolean();
  }

  /** Drops what waits for a source that failed, and what its later pieces find. */
  boolean abandon(Source failed) {
    source = failed;
    passesFilter = false;
    waiting.clear();
    return !isFull.getAsBoolean();
  }

  boolean endJob(int documents) {
    begun += documents;
    return true;
  }

  private boolean meetsConditions(Search outer, int place, Source ended) {
    int next = place + 1;
    for (Search.Condition condition : outer.conditions()) {
      Search inner = condition.search();
      boolean matches =
          ended.hasMatched(next) && inner.keeps(document) && meetsConditions(inner, next, ended);
      if (matches != condition.wanted()) {
        return false;
      }
      next += inner.flattened().size();
    }
    return true;
  }
}
