package dev.pajar.bwt.internal;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.Touch;
import java.util.function.LongConsumer;

/**
 * The same induction as {@link ByteInduction}, for a text of names. With millions of symbols a
 * queue for each would waste its pages. So the queues lie side by side, each in its symbol's bucket
 * of the result, and an entry turns into its row's symbol when it is taken.
 *
 * <p>A row holds an entry, or a symbol plus one, above a bit that is set for a symbol.
 */
final class NameInduction {
  private static final long DONE = 1;
  private static final int AHEAD = 128;

  private final PagedInts cells;
  private final PagedInts counts;
  private final PagedInts seeds;
  private final PagedInts rows;
  private final PagedInts cursors;
  private final long[] ahead = new long[AHEAD];

  /**
   * Prepares the transform of a text of that length.
   *
   * @param cells the cells of the level's {@link Dictionary}
   * @param counts how often each symbol occurs, the end marker too
   * @param seeds the entries of the LMS suffixes, in sorted order
   */
  NameInduction(PagePool pool, long length, PagedInts cells, PagedInts counts, PagedInts seeds) {
    this.cells = cells;
    this.counts = counts;
    this.seeds = seeds;
    rows = PagedInts.zeros(pool, length + 1, (Math.max(cells.end(), counts.end()) << 1) | DONE);
    cursors = PagedInts.zeros(pool, counts.end(), length + 1);
  }

  /** Gives the symbol of each row to a sink. It releases all that it was given. */
  void induce(LongConsumer sink) {
    pointCursors(/* atTails= */ false);
    induceL();
    pointCursors(/* atTails= */ true);
    induceS();
    cursors.release();
    counts.release();
    cells.release();
    seeds.release();
    while (!rows.isEmpty()) {
      sink.accept((rows.removeFirst() >>> 1) - 1);
    }
    rows.release();
  }

  private void pointCursors(boolean atTails) {
    long start = 0;
    for (long symbol = 0; symbol < counts.end(); symbol++) {
      long end = start + counts.get(symbol);
      cursors.set(symbol, atTails ? end : start);
      start = end;
    }
  }

  /** Afterwards every L row is filled: with its symbol, or an entry if an S suffix precedes it. */
  private void induceL() {
    long start = 0;
    long seed = 0;
    long touched = 0;
    for (long symbol = 0; symbol < counts.end(); symbol++) {
      for (long row = start; row < cursors.get(symbol); row++) {
        if (row >= touched) {
          touched = Math.min(row + AHEAD, rows.end());
          touch(rows, row, touched, 1);
        }
        long entry = rows.get(row) >>> 1;
        long before = cells.get(entry);
        if (before > symbol) {
          rows.set(row, (before << 1) | DONE);
          rows.set(cursors.getAndAdd(before - 1, 1), (entry - 1) << 1);
        }
      }
      for (; seed < seeds.end() && cells.get(seeds.get(seed) + 1) == symbol + 1; seed++) {
        if (seed % AHEAD == 0) {
          touch(seeds, seed, Math.min(seed + AHEAD, seeds.end()), 0);
        }
        long entry = seeds.get(seed);
        rows.set(cursors.getAndAdd(cells.get(entry) - 1, 1), (entry - 1) << 1);
      }
      start += counts.get(symbol);
    }
  }

  /** Afterwards every row holds its symbol. That of an LMS row comes from its seed. */
  private void induceS() {
    for (long row = rows.end() - 1; row >= 0; row--) {
      if (row % AHEAD == AHEAD - 1) {
        touch(rows, row + 1 - AHEAD, row + 1, 1);
      }
      long held = rows.get(row);
      if ((held & DONE) != 0) {
        continue;
      }
      long before = cells.get(held >>> 1);
      if (before == Dictionary.BOUNDARY) {
        if (seeds.end() % AHEAD == 0) {
          touch(seeds, seeds.end() - AHEAD, seeds.end(), 0);
        }
        before = cells.get(seeds.removeLast());
      } else {
        rows.set(cursors.getAndAdd(before - 1, -1) - 1, held - 2);
      }
      rows.set(row, (before << 1) | DONE);
    }
  }

  /** An entry is three misses in a row. Each loop overlaps one of them for the coming entries. */
  private void touch(PagedInts entries, long from, long to, int flagBits) {
    Workers.checkInterrupt();
    int count = 0;
    long previous = 0;
    for (long i = from; i < to; i++) {
      long held = entries.get(i);
      ahead[count] = held >>> flagBits;
      // Keeps an entry that differs from the one before, and is not flagged as a symbol.
      count += (int) (-(held ^ previous) >>> 63) & ~((int) held & flagBits);
      previous = held;
    }
    for (int i = 0; i < count; i++) {
      ahead[i] = cells.get(ahead[i]);
    }
    for (int i = 0; i < count; i++) {
      ahead[i] = cursors.get(Math.max(0, ahead[i] - 1));
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += rows.get(Math.min(ahead[i], rows.end() - 1));
    }
    Touch.keep(sum);
  }
}
