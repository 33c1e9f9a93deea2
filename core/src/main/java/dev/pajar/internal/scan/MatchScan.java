package dev.pajar.internal.scan;

import dev.pajar.Match;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.MatchContent;
import dev.pajar.internal.text.Newlines;
import java.util.PriorityQueue;

/**
 * Reports matches by position. Those of one pattern are settled in that order. Those of several are
 * not, so each waits in a queue until no match that is still unsettled can lie before it.
 */
final class MatchScan extends Scan<Match> {
  /** The matches that wait, for all threads. Only deliveries use it. */
  private final PriorityQueue<Match> queue;

  private final boolean inOrder;
  private final boolean spansLines;

  /** The furthest that a match's position lies before the end of the bytes that settle it. */
  private final int reach;

  /** The last bytes before the chunk, where an inexact match may start. */
  private final byte[] tail;

  MatchScan(Pass<Match> pass, PriorityQueue<Match> queue) {
    super(pass, /* wholeLines= */ false);
    this.queue = queue;
    inOrder = patterns.strands() == 1 || patterns.options().needsLines();
    spansLines = patterns.spansLines();
    int span = automaton.span();
    reach = span == Automaton.UNBOUNDED ? END_REACH : span;
    tail = new byte[patterns.options().isLiteral() ? 0 : reach];
  }

  static PriorityQueue<Match> newQueue() {
    return new PriorityQueue<>(MatchScan::compare);
  }

  @Override
  void precede(byte[] bytes, int length) {
    int count = Math.min(length, tail.length);
    System.arraycopy(tail, count, tail, 0, tail.length - count);
    System.arraycopy(bytes, length - count, tail, tail.length - count, count);
  }

  @Override
  void search(Chunk chunk) {
    automaton.forEach(chunk.bytes(), chunk.length(), chunk.isLast(), at -> report(chunk, at));
    if (!chunk.isLast()) {
      precede(chunk.bytes(), chunk.length());
    }
    if (!inOrder) {
      long settled = chunk.isLast() ? Long.MAX_VALUE : settledBefore(chunk);
      chunk.slot().deliver(0, () -> releaseBefore(settled));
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
    int start = at - automaton.back();
    int pattern = automaton.pattern();
    int length = automaton.length();
    boolean reverse = automaton.reverse();
    MatchContent content = content(chunk, start, length);
    chunk
        .slot()
        .deliver(
            length,
            () -> {
              Match match =
                  Access.API.match(
                      pattern,
                      results.document(chunk),
                      chunk.offset() + start,
                      length,
                      reverse,
                      content);
              return inOrder
                  ? results.take(match)
                  : queue.add(match) && releaseBefore(chunk.offset() + at - reach);
            });
  }

  private MatchContent content(Chunk chunk, int start, int length) {
    if (patterns.options().isLiteral()) {
      int strand =
          automaton.pattern() * patterns.strandsPerPattern() + (automaton.reverse() ? 1 : 0);
      return new MatchContent.Known(patterns.strand(strand), 0);
    }
    byte[] bytes = automaton.heldBytes();
    if (bytes == null) {
      bytes = new byte[length];
      for (int i = 0; i < length; i++) {
        bytes[i] = start + i < 0 ? tail[tail.length + start + i] : chunk.bytes()[start + i];
      }
    }
    return new MatchContent.Known(bytes, automaton.errors());
  }

  private boolean releaseBefore(long offset) {
    while (!queue.isEmpty() && queue.element().offset() < offset) {
      if (!results.take(queue.remove())) {
        return false;
      }
    }
    return true;
  }

  private static int compare(Match one, Match other) {
    int order = Long.compare(one.offset(), other.offset());
    order = order != 0 ? order : Integer.compare(one.pattern(), other.pattern());
    return order != 0 ? order : Boolean.compare(one.isReverse(), other.isReverse());
  }
}
