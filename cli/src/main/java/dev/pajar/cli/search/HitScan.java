package dev.pajar.cli.search;

import dev.pajar.cli.search.Target.Hit;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Newlines;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/**
 * Reports matches by position. Those of one pattern are settled in that order. Those of several are
 * not, so each waits in a queue until no match that is still unsettled can lie before it.
 */
final class HitScan extends Scan {
  /** The hits that wait, for all threads. Only deliveries use it. */
  static final class Queue {
    private final PriorityQueue<Hit> waiting = new PriorityQueue<>(Queue::compare);
    private final Predicate<Hit> sink;

    Queue(Predicate<Hit> sink) {
      this.sink = sink;
    }

    private boolean releaseBefore(long offset) {
      while (!waiting.isEmpty() && waiting.element().offset() < offset) {
        if (!sink.test(waiting.remove())) {
          return false;
        }
      }
      return true;
    }

    private static int compare(Hit one, Hit other) {
      int order = Long.compare(one.offset(), other.offset());
      order = order != 0 ? order : Integer.compare(one.pattern(), other.pattern());
      return order != 0 ? order : Boolean.compare(one.reverse(), other.reverse());
    }
  }

  private final Queue queue;
  private final boolean onePattern;
  private final boolean spansLines;

  /** The furthest that a match's position lies before the end of the bytes that settle it. */
  private final int reach;

  HitScan(Matching matching, int chunkBytes, Queue queue) {
    super(matching, chunkBytes, /* wholeLines= */ false);
    this.queue = queue;
    onePattern = matching.patterns().size() == 1 && !matching.bothStrands();
    spansLines = matching.spansLines();
    int span = automaton.span();
    reach = span == Automaton.UNBOUNDED ? END_REACH : span;
  }

  @Override
  void search(Chunk chunk) {
    int at = automaton.find(chunk.bytes(), 0, chunk.length());
    for (; at != Automaton.NO_MATCH; at = automaton.find(chunk.bytes(), at, chunk.length())) {
      report(chunk, at);
    }
    while (chunk.isLast() && automaton.finish()) {
      report(chunk, chunk.length());
    }
    if (!onePattern) {
      long settled = chunk.isLast() ? Long.MAX_VALUE : settledBefore(chunk);
      chunk.leg().deliver(0, () -> queue.releaseBefore(settled));
    }
  }

  private long settledBefore(Chunk chunk) {
    int settled = chunk.length() - reach;
    int newline =
        spansLines
            ? Newlines.NONE
            : Newlines.last(chunk.bytes(), Math.max(0, settled), chunk.length());
    return chunk.offset() + (newline == Newlines.NONE ? settled : newline + 1);
  }

  private void report(Chunk chunk, int at) {
    long read = chunk.offset() + at;
    Hit hit =
        new Hit(
            automaton.pattern(),
            chunk.source().name(),
            read - automaton.back(),
            automaton.length(),
            automaton.reverse());
    if (onePattern) {
      chunk.leg().deliver(0, () -> queue.sink.test(hit));
    } else {
      chunk.leg().deliver(0, () -> queue.waiting.add(hit) && queue.releaseBefore(read - reach));
    }
  }
}
