package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Candidates;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Stretches of the joined text, in the order of their starts, one of which every match overlaps.
 */
final class Places {
  /** An engine's blocks are asked for so many at a time, and estimated from the first of those. */
  private static final int BLOCKS_AT_ONCE = 256;

  private final LongArrayList starts;

  /** Null if each place is one byte. */
  private final @Nullable LongArrayList ends;

  /** The places after those in the lists. A walker adds them as it comes to them. */
  private final Iterator<Candidates.Block> later;

  private final long from;
  private final long to;

  private Places(
      LongArrayList starts,
      @Nullable LongArrayList ends,
      Iterator<Candidates.Block> later,
      long from,
      long to) {
    this.starts = starts;
    this.ends = ends;
    this.later = later;
    this.from = from;
    this.to = to;
  }

  /** How many places there are, and their bytes. */
  record Extent(long places, long bytes) {}

  static Places everywhere(Corpus corpus) {
    return new Places(
        LongArrayList.of(0),
        LongArrayList.of(corpus.stored().length()),
        Collections.emptyIterator(),
        0,
        Long.MAX_VALUE);
  }

  /** Takes positions in order. */
  static Places at(long[] positions) {
    return new Places(
        LongArrayList.wrap(positions), null, Collections.emptyIterator(), 0, Long.MAX_VALUE);
  }

  static Places of(Iterator<Candidates.Block> blocks) {
    return new Places(new LongArrayList(), new LongArrayList(), blocks, 0, Long.MAX_VALUE);
  }

  /** Returns what these have from one position up to another. */
  Places between(long first, long end) {
    return new Places(starts, ends, later, Math.max(from, first), Math.min(to, end));
  }

  /** Takes the rest of a text to be like its start, unless there are few places. */
  Extent estimate(long textLength) {
    long bytes = 0;
    int places = 0;
    for (int i = 0; has(i); i++) {
      if (places == BLOCKS_AT_ONCE) {
        double scale = (double) (textLength - from) / (starts.getLong(i) - from);
        return new Extent((long) (places * scale), (long) (bytes * scale));
      }
      if (end(i) > from) {
        bytes += end(i) - Math.max(from, starts.getLong(i));
        places++;
      }
    }
    return new Extent(places, bytes);
  }

  /** Returns the documents that have some of these places. */
  AtomicBitSet documents(Corpus corpus) {
    AtomicBitSet touched = new AtomicBitSet(corpus.size());
    for (Walker walker = new Walker(corpus); walker.next(); walker.skipDocument()) {
      touched.add(walker.document);
    }
    return touched;
  }

  /** Returns whether there is a place with some index, given that there is one before it. */
  private boolean has(int i) {
    if (i == starts.size() && ends != null) {
      while (later.hasNext() && starts.size() < i + BLOCKS_AT_ONCE) {
        Candidates.Block block = later.next();
        starts.add(block.from());
        ends.add(block.to());
      }
    }
    return i < starts.size();
  }

  private long end(int i) {
    return Math.min(to, ends == null ? starts.getLong(i) + 1 : ends.getLong(i));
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
      while (end < to && has(index)) {
        start = Math.max(end, starts.getLong(index));
        if (start >= to) {
          break;
        }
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
