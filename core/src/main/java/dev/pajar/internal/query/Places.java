package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Candidates;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Stretches of the joined text, in the order of their starts, one of which every match overlaps.
 */
final class Places {
  private final long[] starts;

  /** Null if each place is one byte. */
  private final long @Nullable [] ends;

  private final long from;
  private final long to;

  private Places(long[] starts, long @Nullable [] ends, long from, long to) {
    this.starts = starts;
    this.ends = ends;
    this.from = from;
    this.to = to;
  }

  static Places everywhere(Corpus corpus) {
    return new Places(new long[] {0}, new long[] {corpus.stored().length()}, 0, Long.MAX_VALUE);
  }

  /** Takes positions in order. */
  static Places at(long[] positions) {
    return new Places(positions, null, 0, Long.MAX_VALUE);
  }

  static Places of(Iterator<Candidates.Block> blocks) {
    LongArrayList starts = new LongArrayList();
    LongArrayList ends = new LongArrayList();
    while (blocks.hasNext()) {
      Candidates.Block block = blocks.next();
      if (!ends.isEmpty() && ends.topLong() == block.from()) {
        ends.popLong();
      } else {
        starts.add(block.from());
      }
      ends.add(block.to());
    }
    return new Places(starts.toLongArray(), ends.toLongArray(), 0, Long.MAX_VALUE);
  }

  /** Returns what these have from one position up to another. */
  Places between(long first, long end) {
    return new Places(starts, ends, Math.max(from, first), Math.min(to, end));
  }

  int size() {
    return starts.length;
  }

  long bytes() {
    long bytes = 0;
    for (int i = 0; i < starts.length; i++) {
      bytes += Math.max(0, end(i) - Math.max(from, starts[i]));
    }
    return bytes;
  }

  /** Returns the documents that have some of these places. */
  AtomicBitSet documents(Corpus corpus) {
    AtomicBitSet touched = new AtomicBitSet(corpus.size());
    for (Walker walker = new Walker(corpus); walker.next(); walker.skipDocument()) {
      touched.add(walker.document);
    }
    return touched;
  }

  private long end(int i) {
    return Math.min(to, ends == null ? starts[i] + 1 : ends[i]);
  }

  /** Goes through the places, and cuts them at the ends of documents. */
  final class Walker {
    // The current part of a place, which is not empty, and its document.
    long start;
    long end = from;
    long document = -1;
    long documentStart;
    long documentEnd = -1;

    private final Partition parts;
    private int index;

    Walker(Corpus corpus) {
      parts = corpus.documents().parts();
    }

    /** Moves on, and returns whether there was another part. */
    boolean next() {
      while (index < starts.length && end < to) {
        start = Math.max(end, starts[index]);
        if (start >= end(index)) {
          index++;
          continue;
        }
        if (start > documentEnd) {
          enter(start == documentEnd + 1 ? document + 1 : parts.partOf(start));
        }
        end = Math.min(end(index), documentEnd);
        if (start < end) {
          return true;
        }
        skipDocument();
      }
      return false;
    }

    /** Passes over the rest of the current document. */
    void skipDocument() {
      end = documentEnd + 1;
    }

    private void enter(long number) {
      parts.check(number > document && number < parts.size());
      document = number;
      documentStart = parts.start(number);
      documentEnd = parts.end(number);
      parts.check(documentStart <= start && start <= documentEnd);
    }
  }
}
