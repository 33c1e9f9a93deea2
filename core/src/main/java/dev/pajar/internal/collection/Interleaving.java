package dev.pajar.internal.collection;

import dev.pajar.internal.concurrent.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Merges the streams of results of some segments into the {@link Order} of their documents.
 *
 * <p>A segment pushes its results, and cannot pause. So the largest segments that do not overlap
 * run one after another, and before each of their results the others give what precedes it. One of
 * those runs when it is first reached, and its later results wait. If they are too many it stops,
 * and runs again from there in its turn.
 */
public final class Interleaving<T> {
  /** About what a result takes. */
  private static final int RESULT_BYTES = 512;

  /** The results of one segment, with the numbers that their documents have in the collection. */
  @FunctionalInterface
  public interface Results<T> {
    /** Streams those from a document on. That is 0 the first time. */
    void stream(int segment, int from, Predicate<T> sink);
  }

  private final class Feed {
    final int segment;
    final Deque<T> waiting = new ArrayDeque<>();

    /** No result that is still to be found has a lower number. */
    int next;

    boolean hasRun;
    boolean isRunning;

    Feed(int segment, int first) {
      this.segment = segment;
      next = first;
    }

    int head() {
      return waiting.isEmpty() ? next : numbers.applyAsInt(waiting.element());
    }
  }

  private static final int ENDED = Integer.MAX_VALUE;

  private final Results<T> results;
  private final ToIntFunction<T> numbers;
  private final Predicate<T> sink;
  private final List<Feed> feeds = new ArrayList<>();
  private final int capacity;
  private boolean isStopped;

  /** Takes how many results of a segment may wait. */
  Interleaving(Results<T> results, ToIntFunction<T> numbers, Predicate<T> sink, int capacity) {
    this.results = results;
    this.numbers = numbers;
    this.sink = sink;
    this.capacity = capacity;
  }

  /**
   * Streams the results of the segments that have a document from one on, and returns whether the
   * sink took them all.
   */
  public static <T> boolean stream(
      Snapshot snapshot,
      int from,
      Results<T> results,
      ToIntFunction<T> numbers,
      Predicate<T> sink) {
    int capacity =
        Budget.ORDERED_MATCHES.items(RESULT_BYTES) / Math.max(1, snapshot.segments().size());
    return new Interleaving<>(results, numbers, sink, capacity).run(snapshot, from);
  }

  boolean run(Snapshot snapshot, int from) {
    Order order = snapshot.order();
    List<Segment> segments = snapshot.segments();
    for (int segment = 0; segment < segments.size(); segment++) {
      int first = order.ceiling(segment, from);
      if (first >= 0) {
        feeds.add(new Feed(segment, order.global(segment, first)));
      }
    }
    feeds.sort(
        (one, other) ->
            Long.compare(
                segments.get(other.segment).corpus().length(),
                segments.get(one.segment).corpus().length()));
    TreeMap<Integer, Feed> leaders = new TreeMap<>();
    for (Feed feed : feeds) {
      Map.Entry<Integer, Feed> before = leaders.lowerEntry(order.end(feed.segment));
      if (before == null || order.end(before.getValue().segment) <= feed.next) {
        leaders.put(feed.next, feed);
      }
    }
    for (Feed leader : leaders.values()) {
      drain(leader.next);
      if (!isStopped) {
        run(leader, ENDED);
      }
    }
    drain(ENDED);
    return !isStopped;
  }

  /** Gives the sink all the results before a document, of the segments that are not running. */
  private void drain(int bound) {
    while (!isStopped) {
      Feed first = null;
      int head = bound;
      for (Feed feed : feeds) {
        if (!feed.isRunning && feed.head() < head) {
          first = feed;
          head = feed.head();
        }
      }
      if (first == null) {
        return;
      }
      if (first.waiting.isEmpty()) {
        run(first, bound);
      }
      while (!isStopped && !first.waiting.isEmpty() && first.head() == head) {
        isStopped = !sink.test(first.waiting.remove());
      }
    }
  }

  /** Runs a segment. Its results before a document go to the sink, and the others wait. */
  private void run(Feed feed, int bound) {
    int from = feed.hasRun ? feed.next : 0;
    int[] current = {-1};
    feed.hasRun = true;
    feed.isRunning = true;
    feed.next = ENDED;
    results.stream(
        feed.segment,
        from,
        result -> {
          int number = numbers.applyAsInt(result);
          if (number >= bound) {
            return hold(feed, result, number);
          }
          if (number != current[0]) {
            current[0] = number;
            drain(number);
          }
          isStopped = isStopped || !sink.test(result);
          return !isStopped;
        });
    feed.isRunning = false;
  }

  private boolean hold(Feed feed, T result, int number) {
    if (feed.waiting.size() < capacity) {
      return feed.waiting.add(result);
    }
    while (!feed.waiting.isEmpty() && numbers.applyAsInt(feed.waiting.getLast()) == number) {
      feed.waiting.removeLast();
    }
    feed.next = number;
    return false;
  }
}
