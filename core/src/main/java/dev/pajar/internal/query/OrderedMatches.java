package dev.pajar.internal.query;

import dev.pajar.Match;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.cursor.BucketSort;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.cursor.PositionBuffer;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.succinct.AtomicBitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * The matches of several {@link MatchSet}s in order, in a budget of memory however many they are.
 *
 * <p>A match has the key {@code position * sets + set}. Keys that fit the budget are sorted. If
 * they do not fit, each of several passes locates them all again and keeps one window of keys: as a
 * bitmap, or as a sorted list where a histogram shows that this reaches further.
 */
final class OrderedMatches {
  /** A key that is being sorted is in a buffer and in the result. */
  private static final int BYTES_PER_LISTED_KEY = 2 * Long.BYTES;

  private static final int HISTOGRAM_CELLS = 1 << 14;

  private final Corpus corpus;
  private final List<MatchSet> sets;
  private final Threads threads;
  private final long bound;
  private final long listCapacity;
  private final long bitmapCapacity;
  private final long cellWidth;

  OrderedMatches(Corpus corpus, List<MatchSet> sets, Threads threads, long budget) {
    this.corpus = corpus;
    this.sets = sets;
    this.threads = threads;
    bound = boundOfKeys(corpus, sets.size());
    listCapacity = Math.min(Memory.MAX_ARRAY_LENGTH, budget / BYTES_PER_LISTED_KEY);
    bitmapCapacity = Math.min(budget, Long.MAX_VALUE / Byte.SIZE) * Byte.SIZE;
    cellWidth = bound / HISTOGRAM_CELLS + 1;
  }

  private static long boundOfKeys(Corpus corpus, int sets) {
    long length = corpus.stored().length();
    if (length > Long.MAX_VALUE / Math.max(1, sets)) {
      // Such a length is more likely damaged than true, and then this reports it.
      corpus.stored().engine().extract(length - 1, new byte[1], 0, 1);
      throw new IllegalArgumentException(
          "too many patterns to order their matches in a text this long; give fewer at a time");
    }
    return length * sets;
  }

  boolean stream(Predicate<Match> sink) {

    int count = sets.size();
    LongPredicate keys =
        key -> {
          Workers.checkInterrupt();
          return sink.test(sets.get((int) (key % count)).match(corpus, key / count));
        };
    Outcome whole = streamList(0, bound, keys);
    if (whole != Outcome.TOO_MANY) {
      return whole == Outcome.TAKEN;
    }
    return bound <= bitmapCapacity ? streamBitmap(0, bound, keys) : streamWindows(keys);
  }

  private boolean streamWindows(LongPredicate sink) {
    AtomicLongArray histogram = histogram();
    for (long from = 0; from < bound; ) {
      long listEnd = listEnd(histogram, from);
      long to = Math.max(listEnd, from + Math.min(bitmapCapacity, bound - from));
      Outcome listed = to == listEnd ? streamList(from, to, sink) : Outcome.TOO_MANY;
      if (listed == Outcome.TOO_MANY ? !streamBitmap(from, to, sink) : listed == Outcome.STOPPED) {
        return false;
      }
      from = to;
    }
    return true;
  }

  private AtomicLongArray histogram() {
    AtomicLongArray histogram = new AtomicLongArray(HISTOGRAM_CELLS);
    try (Team team = threads.newTeam()) {
      pass(
          new Drain<>(team, () -> histogram),
          0,
          bound,
          (cells, keys, count) -> {
            for (int i = 0; i < count; i++) {
              cells.incrementAndGet((int) (keys[i] / cellWidth));
            }
            return true;
          });
    }
    return histogram;
  }

  /** Returns where the cells end that fit in a list, from the one that holds a key. */
  private long listEnd(AtomicLongArray histogram, long from) {
    long keys = 0;
    for (int cell = (int) (from / cellWidth); cell < HISTOGRAM_CELLS; cell++) {
      keys += histogram.get(cell);
      if (keys > listCapacity) {
        return cell * cellWidth;
      }
    }
    return bound;
  }

  private Outcome streamList(long from, long to, LongPredicate sink) {
    long[] sorted;
    try (Team team = threads.newTeam()) {
      AtomicLong total = new AtomicLong();
      Drain<PositionBuffer> drain = new Drain<>(team, PositionBuffer::new);
      Drain.Step<PositionBuffer> keep =
          (buffer, keys, count) -> {
            buffer.add(keys, 0, count);
            return total.addAndGet(count) <= listCapacity;
          };
      if (!pass(drain, from, to, keep)) {
        return Outcome.TOO_MANY;
      }
      sorted = BucketSort.sorted(drain.states(), team);
    }
    for (long key : sorted) {
      if (!sink.test(from + key)) {
        return Outcome.STOPPED;
      }
    }
    return Outcome.TAKEN;
  }

  private boolean streamBitmap(long from, long to, LongPredicate sink) {
    AtomicBitSet marks = new AtomicBitSet(to - from);
    try (Team team = threads.newTeam()) {
      pass(new Drain<>(team, () -> marks), from, to, AtomicBitSet::add);
    }
    for (long key = marks.next(0); key != AtomicBitSet.NONE; key = marks.next(key + 1)) {
      if (!sink.test(from + key)) {
        return false;
      }
    }
    return true;
  }

  /** Gives a step the keys in {@code [from, to)}, less {@code from}, until it returns false. */
  private <S> boolean pass(Drain<S> drain, long from, long to, Drain.Step<S> step) {
    int stride = sets.size();
    for (int set = 0; set < stride; set++) {
      long offset = set - from;
      Drain.Step<S> window =
          (state, batch, count) -> {
            int kept = 0;
            for (int i = 0; i < count; i++) {
              long key = batch[i] * stride + offset;
              if (key >= 0 && key < to - from) {
                batch[kept++] = key;
              }
            }
            return step.take(state, batch, kept);
          };
      if (!drain.run(sets.get(set).locate(), window)) {
        return false;
      }
    }
    return true;
  }

  private enum Outcome {
    TAKEN,
    STOPPED,
    TOO_MANY
  }
}
