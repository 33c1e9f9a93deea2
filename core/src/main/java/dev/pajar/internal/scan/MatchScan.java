package dev.pajar.internal.scan;

import dev.pajar.Document;
import dev.pajar.Match;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.MatchContent;
import dev.pajar.internal.text.Newlines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Reports matches by position. Those of one pattern are settled in that order. Those of several are
 * not, so each waits in a queue until no match that is still unsettled can lie before it.
 */
final class MatchScan extends Scan<Match> {
  /**
   * A batch has these numbers for each match: where it was settled, its start, length and strand.
   */
  private static final int FIELDS = 4;

  /** Matches are delivered in batches, which cross between threads faster than objects do. */
  private static final int BATCH_MATCHES = 256;

  /** The matches that wait, for all threads. Only deliveries use it. */
  private final PriorityQueue<Match> queue;

  private final boolean isLiteral;
  private final boolean inOrder;
  private final boolean spansLines;

  /** The furthest that a match's position lies before the end of the bytes that settle it. */
  private final int reach;

  /** The last bytes before the chunk, where an inexact match may start. */
  private final byte[] tail;

  private final int[] batch = new int[FIELDS * BATCH_MATCHES];
  private int filled;

  private final List<MatchContent> contents = new ArrayList<>();
  private int textBytes;

  // The matches of an exact strand share their content.
  private @Nullable MatchContent latest;
  private int latestStrand;

  MatchScan(Pass<Match> pass, PriorityQueue<Match> queue) {
    super(pass, /* wholeLines= */ false);
    this.queue = queue;
    inOrder = patterns.strands() == 1 || patterns.needsLines();
    spansLines = patterns.spansLines();
    int span = automaton.span();
    reach = span == Automaton.UNBOUNDED ? END_REACH : span;
    isLiteral = patterns.options().isLiteral();
    tail = new byte[isLiteral ? 0 : reach];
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
    automaton.forEach(chunk.bytes(), chunk.length(), chunk.isLast(), at -> add(chunk, at));
    deliverBatch(chunk);
    if (!chunk.isLast()) {
      precede(chunk.bytes(), chunk.length());
    }
    if (!inOrder) {
      long settled = settledBefore(chunk);
      chunk
          .slot()
          .deliver(0, () -> chunk.isLast() ? releaseWaiting() : releaseBefore(chunk, settled));
    }
  }

  @Override
  boolean releaseWaiting() {
    return releaseBefore(Long.MAX_VALUE);
  }

  private long settledBefore(Chunk chunk) {
    int settled = chunk.length() - reach;
    int newline =
        spansLines
            ? Newlines.NONE
            : Newlines.last(chunk.bytes(), Math.max(0, settled), chunk.length());
    return chunk.offset() + (newline == Newlines.NONE ? settled : newline + 1);
  }

  private void add(Chunk chunk, int at) {
    int start = at - automaton.back();
    int length = automaton.length();
    batch[filled++] = at;
    batch[filled++] = start;
    batch[filled++] = length;
    batch[filled++] = automaton.pattern();

    if (latest == null || !isLiteral || latestStrand != automaton.pattern()) {
      latestStrand = automaton.pattern();
      byte[] text = isLiteral ? patterns.strand(latestStrand) : text(chunk, start, length);
      latest =
          new MatchContent.Known(
              text,
              automaton.errors(),
              patterns.nameOf(patterns.patternOf(latestStrand)),
              chunk.source().origin());
      textBytes += length;
    }
    contents.add(latest);
    if (filled == batch.length || textBytes >= chunk.bytes().length) {
      deliverBatch(chunk);
    }
  }

  private byte[] text(Chunk chunk, int start, int length) {
    byte[] bytes = automaton.heldBytes();
    if (bytes == null) {
      bytes = new byte[length];
      for (int i = 0; i < length; i++) {
        bytes[i] = start + i < 0 ? tail[tail.length + start + i] : chunk.bytes()[start + i];
      }
    }
    return bytes;
  }

  private void deliverBatch(Chunk chunk) {
    if (filled == 0) {
      return;
    }
    int[] numbers = Arrays.copyOf(batch, filled);
    MatchContent[] held = contents.toArray(new MatchContent[0]);
    PatternSet matched = patterns;
    int size = 3 * Integer.BYTES * numbers.length + textBytes;
    filled = 0;
    contents.clear();
    latest = null;
    textBytes = 0;
    chunk.slot().deliver(size, () -> take(chunk, matched, numbers, held));
  }

  private boolean take(Chunk chunk, PatternSet matched, int[] numbers, MatchContent[] held) {
    Document document = results.document(chunk);

    boolean more = true;
    for (int i = 0; more && i < numbers.length; i += FIELDS) {
      long start = chunk.source().offsetOf(chunk.offset() + numbers[i + 1]);
      int strand = numbers[i + 3];
      Match match =
          Access.API.match(
              matched.patternOf(strand),
              document,
              start,
              numbers[i + 2],
              matched.isReverse(strand),
              held[i / FIELDS]);
      more =
          inOrder
              ? results.take(match)
              : queue.add(match) && releaseBefore(chunk, chunk.offset() + numbers[i] - reach);
    }
    return more;
  }

  private boolean releaseBefore(Chunk chunk, long position) {
    return position <= 0 || releaseBefore(chunk.source().offsetOf(position));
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
