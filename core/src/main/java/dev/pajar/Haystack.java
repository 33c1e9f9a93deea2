package dev.pajar;

import dev.pajar.internal.scan.ScanningHaystack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Documents that answer a {@link Query}: an index, which is a {@link Searchable}, or plain files
 * and streams, which the module {@code online} scans. All give the same answers.
 *
 * <p>No match spans two documents. Returned lists cannot be modified. A sink runs on the calling
 * thread, and ends its stream by returning false; such a method returns whether the sink took all
 * the results. Only pajar implements this interface, and it may gain methods.
 */
public sealed interface Haystack permits Searchable, ScanningHaystack {
  /** Returns the number of matches of all the patterns of a query. */
  default long count(Query query) {
    long total = 0;
    for (long count : countAll(query)) {
      total += count;
    }
    return total;
  }

  /** Returns the number of matches of each pattern of a query, in their order. */
  long[] countAll(Query query);

  /**
   * Streams every match: by document, then offset, then pattern, and the forward strand first. An
   * index holds about a quarter of the heap at most. If the matches need more, it locates them
   * several times.
   */
  boolean matches(Query query, Predicate<Match> sink);

  /** Returns every match, in the order of {@link #matches(Query, Predicate)}. It holds them all. */
  default List<Match> matches(Query query) {
    return collect(sink -> matches(query, sink));
  }

  /**
   * Streams each line where a match starts, and those that the view asks for around it, once and in
   * order.
   *
   * @throws InsufficientMemoryException on reaching a line that is too long to hold
   */
  boolean lines(Query query, LineView view, Predicate<Line> sink);

  /**
   * Returns each line where a match starts, once, by document and then by number. A newline is an
   * ordinary byte in an exact pattern, and belongs to the line that it ends: {@code "b\nc"} in
   * {@code "ab\ncd"} gives the line {@code "ab"}.
   *
   * @throws InsufficientMemoryException if the lines are too many to hold, or one is too long
   */
  List<Line> lines(Query query);

  /**
   * Streams each document that a query's filters keep, with the number of its lines that match,
   * which may be 0.
   */
  boolean countLines(Query query, Predicate<DocumentCount> sink);

  /** Returns the number of lines that match, in all the documents: the total for a page of them. */
  long countLines(Query query);

  /** Streams the documents that a query matches, in order. */
  boolean documents(Query query, Predicate<Document> sink);

  /** Returns the documents that a query matches, in order. */
  default List<Document> documents(Query query) {
    return collect(sink -> documents(query, sink));
  }

  /** Streams the number of matches in each document that has any, in the order of the documents. */
  boolean countByDocument(Query query, Predicate<DocumentCount> sink);

  /** Returns the number of matches in each document that has any, in the order of the documents. */
  default List<DocumentCount> countByDocument(Query query) {
    return collect(sink -> countByDocument(query, sink));
  }

  /**
   * Returns at most {@code k} documents: those with the most matches, and of equals the earlier
   * first.
   *
   * @throws IllegalArgumentException if {@code k} is negative
   */
  default List<DocumentCount> top(Query query, int k) {
    if (k < 0) {
      throw new IllegalArgumentException("invalid number of documents " + k + "; give 0 or more");
    }
    Comparator<DocumentCount> worstFirst =
        Comparator.comparingLong(DocumentCount::count)
            .thenComparingInt(counted -> -counted.document().number());
    PriorityQueue<DocumentCount> best = new PriorityQueue<>(worstFirst);
    countByDocument(
        query, counted -> best.add(counted) && (best.size() <= k || best.poll() != null));
    return best.stream().sorted(worstFirst.reversed()).toList();
  }

  /**
   * Searches once, and returns a query that keeps only each pattern's matches with the fewest
   * errors that it has here. Ask that one any question. For the best of several haystacks, pass it
   * through each in turn.
   */
  default Query best(Query query) {
    return query.bestIn(this);
  }

  private static <T> List<T> collect(Consumer<Predicate<T>> question) {
    List<T> all = new ArrayList<>();
    question.accept(all::add);
    return Collections.unmodifiableList(all);
  }
}
