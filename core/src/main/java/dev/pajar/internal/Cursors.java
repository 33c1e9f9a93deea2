package dev.pajar.internal;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.spi.Cursor;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongPredicate;

/** The ways to drain a cursor. */
public final class Cursors {
  /** Batches start small, so that a caller who wants few occurrences pays for few. */
  private static final int FIRST_BATCH = 16;

  private static final int MAX_BATCH = 1024;

  private Cursors() {}

  /** Counts what a cursor has left. */
  public static long count(Cursor cursor) {
    long total = 0;
    long[] batch = new long[FIRST_BATCH];
    for (int count = cursor.next(batch); count > 0; count = cursor.next(batch)) {
      total += count;
      batch = following(batch, count);
    }
    return total;
  }

  /** Feeds a sink until it returns false, and returns whether it took everything. */
  public static boolean stream(Cursor cursor, LongPredicate sink) {
    long[] batch = new long[FIRST_BATCH];
    for (int count = cursor.next(batch); count > 0; count = cursor.next(batch)) {
      for (int i = 0; i < count; i++) {
        if (!sink.test(batch[i])) {
          return false;
        }
      }
      batch = following(batch, count);
    }
    return true;
  }

  /** Returns all that a cursor has left, ascending. */
  public static long[] sorted(Cursor cursor) {
    LongArrayList all = new LongArrayList();
    try {
      stream(cursor, at -> all.size() < Memory.MAX_ARRAY_LENGTH && all.add(at));
      if (all.size() < Memory.MAX_ARRAY_LENGTH) {
        long[] positions = all.toLongArray();
        Arrays.sort(positions);
        return positions;
      }
    } catch (OutOfMemoryError e) {
      throw tooMany(all);
    }
    throw tooMany(all);
  }

  private static InsufficientMemoryException tooMany(LongArrayList found) {
    long count = found.size();
    found.clear();
    found.trim();
    return new InsufficientMemoryException(
        "at least "
            + count
            + " occurrences are too many to hold; stream them, or raise Java's -Xmx",
        2 * count * Long.BYTES);
  }

  private static long[] following(long[] batch, int filled) {
    Workers.checkInterrupt();
    return filled == batch.length && filled < MAX_BATCH ? new long[filled * 4] : batch;
  }
}
