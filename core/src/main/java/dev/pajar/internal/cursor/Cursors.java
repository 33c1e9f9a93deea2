package dev.pajar.internal.cursor;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Cursor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The ways to drain a cursor. */
public final class Cursors {
  /** Batches start small, so that a caller who wants few occurrences pays for few. */
  static final int FIRST_BATCH = 16;

  private static final int MAX_BATCH = 1024;

  private Cursors() {}

  /** Returns the positions of a cursor that pass a test, which any thread may run. */
  public static Cursor filter(Cursor cursor, LongPredicate keeps) {
    return new Cursor() {
      @Override
      public int next(long[] into) {
        for (int found = cursor.next(into); found > 0; found = cursor.next(into)) {
          int kept = 0;
          for (int i = 0; i < found; i++) {
            if (keeps.test(into[i])) {
              into[kept++] = into[i];
            }
          }
          if (kept > 0) {
            return kept;
          }
          Workers.checkInterrupt();
        }
        return 0;
      }

      @Override
      public @Nullable Cursor split() {
        Cursor half = cursor.split();
        return half == null ? null : filter(half, keeps);
      }
    };
  }

  /** Counts what a cursor has left, on this thread. */
  public static long count(Cursor cursor) {
    return count(cursor, new Team(null, 1));
  }

  /** Counts what a cursor has left, on a team, which it closes. */
  public static long count(Cursor cursor, Team team) {
    try (team) {
      Drain<long[]> drain = new Drain<>(team, () -> new long[1]);
      drain.run(
          cursor,
          (sum, batch, count) -> {
            sum[0] += count;
            return true;
          });
      long total = 0;
      for (long[] sum : drain.states()) {
        total += sum[0];
      }
      return total;
    }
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

  /** Returns all that a cursor has left, ascending, on this thread. */
  public static long[] sorted(Cursor cursor) {
    return sorted(cursor, new Team(null, 1));
  }

  /** Returns all that a cursor has left, ascending, on a team, which it closes. */
  public static long[] sorted(Cursor cursor, Team team) {
    long[] all = sortedUpTo(cursor, team, Memory.MAX_ARRAY_LENGTH);
    if (all == null) {
      throw tooMany(Memory.MAX_ARRAY_LENGTH);
    }
    return all;
  }

  /** Returns the same, or null if there are more than a limit. */
  public static long @Nullable [] sortedUpTo(Cursor cursor, Team team, long limit) {
    AtomicLong total = new AtomicLong();
    try (team) {
      return gatherAndSort(cursor, team, total, Math.min(limit, Memory.MAX_ARRAY_LENGTH));
    } catch (OutOfMemoryError e) {
      throw tooMany(total.get());
    }
  }

  private static long @Nullable [] gatherAndSort(
      Cursor cursor, Team team, AtomicLong total, long limit) {
    Drain<PositionBuffer> drain = new Drain<>(team, PositionBuffer::new);
    Drain.Step<PositionBuffer> keep =
        (buffer, batch, count) -> {
          buffer.add(batch, 0, count);
          return total.addAndGet(count) <= limit;
        };
    return drain.run(cursor, keep) ? BucketSort.sorted(drain.states(), team) : null;
  }

  private static InsufficientMemoryException tooMany(long count) {
    return new InsufficientMemoryException(
        "at least "
            + count
            + " occurrences are too many to hold; stream them, or raise Java's -Xmx",
        2 * count * Long.BYTES);
  }

  static long[] following(long[] batch, int filled) {
    Workers.checkInterrupt();
    return filled == batch.length && filled < MAX_BATCH ? new long[filled * 4] : batch;
  }
}
