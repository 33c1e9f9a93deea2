package dev.pajar.bwt.internal;

import dev.pajar.internal.succinct.Touch;

/**
 * The distinct LMS substrings of one level, numbered as they first appear, and the level's text as
 * those numbers. Once it is built, the text itself is not needed again.
 *
 * <pre>
 * cells   0 | each symbol of substring 0, plus one | 0 | those of substring 1 | ... | 0
 * starts  for each substring and one more, the index of the 0 before it
 * table   open addressing: the substring's number plus one | 6 more bits of its hash
 * </pre>
 */
final class Dictionary implements LmsCutter.Sink {
  static final long BOUNDARY = 0;

  private static final int TAG_BITS = 6;
  private static final long TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int FIRST_TABLE_BITS = 8;

  final PagedInts cells;
  final PagedInts starts;

  /** The substrings after the first, in text order. */
  final PagedInts reduced;

  private final PagePool pool;
  private final long[] entries = new long[LmsCutter.BATCH];
  private int tableBits = FIRST_TABLE_BITS;
  private PagedInts table;

  /** Makes room for a text of that length, whose symbols are below {@code alphabet}. */
  Dictionary(PagePool pool, long length, long alphabet) {
    this.pool = pool;
    cells = new PagedInts(pool, alphabet);
    starts = new PagedInts(pool, 2 * length + 4);
    reduced = new PagedInts(pool, length / 2 + 1);
    table = newTable();
    starts.add(0);
    cells.add(BOUNDARY);
  }

  /** Returns the number of distinct substrings. */
  long size() {
    return starts.end() - 1;
  }

  /** Returns the index of the last symbol of a substring. */
  long last(long substring) {
    return starts.get(substring + 1) - 1;
  }

  @Override
  public void accept(LmsCutter batch) {
    if (4 * (size() + batch.size) > 3L << tableBits) {
      grow();
    }
    touch(batch);
    for (int i = 0; i < batch.size; i++) {
      long number = findOrAdd(batch, i);
      if (number > 0) {
        reduced.add(number);
      }
    }
  }

  /** Gives up the hash table, after the last substring. */
  void finish() {
    table.release();
  }

  /** A look-up is three misses in a row. Each loop overlaps one of them across the batch. */
  private void touch(LmsCutter batch) {
    for (int i = 0; i < batch.size; i++) {
      entries[i] = table.get(slot(batch.hashes[i]));
    }
    for (int i = 0; i < batch.size; i++) {
      entries[i] = starts.get(Math.max(0, (entries[i] >>> TAG_BITS) - 1));
    }
    long sum = 0;
    for (int i = 0; i < batch.size; i++) {
      sum += cells.get(entries[i]);
    }
    Touch.keep(sum);
  }

  private long findOrAdd(LmsCutter batch, int i) {
    long hash = batch.hashes[i];
    int from = batch.firstRun(i);
    long slot = slot(hash);
    for (long entry = table.get(slot); entry != 0; entry = table.get(slot)) {
      long number = (entry >>> TAG_BITS) - 1;
      if ((entry & TAG_MASK) == tag(hash) && matches(number, batch, from, batch.ends[i])) {
        return number;
      }
      slot = following(slot);
    }
    long number = size();
    table.set(slot, entry(number, hash));
    for (int run = from; run < batch.ends[i]; run++) {
      for (long left = batch.runLengths[run]; left > 0; left--) {
        cells.add(batch.runSymbols[run] + 1);
      }
    }
    starts.add(cells.end());
    cells.add(BOUNDARY);
    return number;
  }

  private boolean matches(long number, LmsCutter batch, int from, int to) {
    long at = starts.get(number) + 1;
    for (int run = from; run < to; run++) {
      long wanted = batch.runSymbols[run] + 1;
      long end = at + batch.runLengths[run];
      do {
        if (cells.get(at++) != wanted) {
          return false;
        }
      } while (at < end);
    }
    return cells.get(at) == BOUNDARY;
  }

  /** The hashes are worked out again, so that the old table can go before the new one comes. */
  private void grow() {
    table.release();
    tableBits++;
    table = newTable();
    long[] hashes = new long[LmsCutter.BATCH];
    for (long first = 0; first < size(); first += hashes.length) {
      int count = (int) Math.min(hashes.length, size() - first);
      for (int i = 0; i < count; i++) {
        hashes[i] = hashOf(first + i);
      }
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += table.get(slot(hashes[i]));
      }
      Touch.keep(sum);
      for (int i = 0; i < count; i++) {
        long slot = slot(hashes[i]);
        while (table.get(slot) != 0) {
          slot = following(slot);
        }
        table.set(slot, entry(first + i, hashes[i]));
      }
    }
  }

  private long hashOf(long number) {
    long hash = 0;
    long at = starts.get(number) + 1;
    for (long cell = cells.get(at); cell != BOUNDARY; cell = cells.get(at)) {
      long start = at;
      do {
        at++;
      } while (cells.get(at) == cell);
      hash = LmsCutter.hash(hash, cell - 1, at - start);
    }
    return LmsCutter.finishHash(hash);
  }

  private PagedInts newTable() {
    return PagedInts.zeros(pool, 1L << tableBits, (1L << (tableBits + TAG_BITS)) - 1);
  }

  private long slot(long hash) {
    return hash >>> (Long.SIZE - tableBits);
  }

  private long following(long slot) {
    return (slot + 1) & ((1L << tableBits) - 1);
  }

  private long tag(long hash) {
    return (hash >>> (Long.SIZE - tableBits - TAG_BITS)) & TAG_MASK;
  }

  private long entry(long number, long hash) {
    return ((number + 1) << TAG_BITS) | tag(hash);
  }
}
