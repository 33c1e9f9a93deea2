package dev.pajar.internal.cursor;

import dev.pajar.internal.concurrent.Team;
import dev.pajar.spi.Cursor;
import java.util.Collection;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * Empties cursors on a team, into at most one state for each thread.
 *
 * <p>This is work stealing on request: only its own thread may touch a cursor, so after each batch
 * that thread looks whether another is idle, and if so splits the cursor for it. It looks until the
 * cursor ends, so work that turns up late or in one place still spreads.
 *
 * @param <S> what a thread gathers into. One thread uses it at a time, so it needs no lock.
 */
public final class Drain<S> {
  /** A query with fewer occurrences may well be nearly done, so it stays alone twice as long. */
  private static final int SOLO_OCCURRENCES = 128;

  /** About what it costs to wake a thread. A query that has taken less stays on one. */
  private static final long HAND_OVER_NANOS = 30_000;

  /** Enough for an index to overlap its cache misses. An idle thread waits for one batch. */
  private static final int SLOW_BATCH = 256;

  /** Takes a batch of positions, which it may overwrite, and returns whether to go on. */
  @FunctionalInterface
  public interface Step<S> {
    boolean take(S state, long[] batch, int count);
  }

  private final Team team;
  private final Supplier<S> newState;
  private final Queue<S> states = new ConcurrentLinkedQueue<>();
  private volatile boolean stopped;

  /** Makes a drain for the owner of a team. */
  public Drain(Team team, Supplier<S> newState) {
    this.team = team;
    this.newState = newState;
  }

  /** Empties a cursor. It returns false if a step stopped it, now or in an earlier run. */
  public boolean run(Cursor cursor, Step<S> step) {
    team.run(() -> empty(cursor, step, /* shared= */ false));
    return !stopped;
  }

  /** Returns what the runs so far have gathered. */
  public Collection<S> states() {
    return states;
  }

  private void empty(Cursor cursor, Step<S> step, boolean shared) {
    S free = states.poll();
    S state = free == null ? newState.get() : free;
    long[] batch = new long[shared ? SLOW_BATCH : Cursors.FIRST_BATCH];
    long found = 0;
    long start = team.threads() > 1 ? System.nanoTime() : 0;
    while (!stopped) {
      int count = cursor.next(batch);
      if (count == 0) {
        break;
      }
      if (!step.take(state, batch, count)) {
        stopped = true;
        break;
      }
      team.checkCancelled();
      found += count;
      boolean slow = false;
      if (team.threads() > 1 && found >= Cursors.FIRST_BATCH) {
        long nanos = System.nanoTime() - start;
        shared |= nanos >= (found >= SOLO_OCCURRENCES ? HAND_OVER_NANOS : 2 * HAND_OVER_NANOS);
        slow = nanos / found * SLOW_BATCH >= HAND_OVER_NANOS;
      }
      if (!slow || batch.length < SLOW_BATCH) {
        batch = Cursors.following(batch, count);
      }
      Cursor half = shared && team.wantsWork() ? cursor.split() : null;
      if (half != null) {
        team.fork(() -> empty(half, step, /* shared= */ true));
      }
    }
    states.add(state);
  }
}
