package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Occurrence;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/** Joins an index's answers for several patterns into one ordered answer. */
final class AnyPattern {
  private static final Comparator<Head> ORDER =
      Comparator.<Head>comparingInt(head -> head.first.document().number())
          .thenComparingLong(head -> head.first.offset())
          .thenComparingInt(Head::pattern);

  @FunctionalInterface
  interface OccurrenceSink {
    boolean accept(int pattern, Occurrence occurrence);
  }

  private record Head(int pattern, Occurrence first, Iterator<Occurrence> rest) {}

  private AnyPattern() {}

  /** Reports occurrences by document, offset and pattern, and returns whether all were taken. */
  static boolean locate(DocumentIndex index, List<byte[]> patterns, OccurrenceSink sink) {
    PriorityQueue<Head> heads = new PriorityQueue<>(ORDER);
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      advance(heads, pattern, index.locate(patterns.get(pattern)).iterator());
    }
    for (Head head = heads.poll(); head != null; head = heads.poll()) {
      if (!sink.accept(head.pattern, head.first)) {
        return false;
      }
      advance(heads, head.pattern, head.rest);
    }
    return true;
  }

  /** Returns the numbers of the documents that hold any of the patterns. */
  static BitSet documents(DocumentIndex index, List<byte[]> patterns) {
    BitSet numbers = new BitSet();
    for (byte[] pattern : patterns) {
      for (Document document : index.documents(pattern)) {
        numbers.set(document.number());
      }
    }
    return numbers;
  }

  private static void advance(PriorityQueue<Head> heads, int pattern, Iterator<Occurrence> rest) {
    if (rest.hasNext()) {
      heads.add(new Head(pattern, rest.next(), rest));
    }
  }
}
