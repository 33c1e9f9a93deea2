package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * A parallel loop with an ordered section: numbered turns that threads prepare at the same time,
 * play one at a time and in order, and finish at the same time again.
 */
final class Turns {
  /** A turn takes some tens of microseconds, so a thread spins about that long before it sleeps. */
  private static final int SPINS = 1 << 12;

  /** What one thread does with the turns that it draws. */
  interface Player {
    /** Runs while earlier turns may still be playing. */
    void prepare(int turn);

    /** Runs alone, and sees all that earlier turns wrote as they played. */
    void play(int turn);

    /** Runs while later turns may be playing, but not those from a {@link #window} later on. */
    void finish(int turn);
  }

  private final AtomicInteger drawn = new AtomicInteger();
  private volatile int current;

  /** For each turn of a window, one more than the last that has finished in its place. */
  private final AtomicIntegerArray finished;

  private Turns(int threads) {
    finished = new AtomicIntegerArray(window(threads));
  }

  /** Returns after how many turns one that plays is sure to see all that another wrote. */
  static int window(int threads) {
    return 2 * threads;
  }

  /** Plays the turns {@code [0, count)}, with a player for each thread. */
  static void run(int threads, int count, Supplier<Player> players) {
    Turns turns = new Turns(threads);
    Workers.run(threads, worker -> turns.work(players.get(), count));
  }

  private void work(Player player, int count) {
    for (int turn = drawn.getAndIncrement(); turn < count; turn = drawn.getAndIncrement()) {
      Workers.checkInterrupt();
      player.prepare(turn);
      await(turn);
      int place = turn % finished.length();
      while (finished.get(place) <= turn - finished.length()) {
        Workers.checkInterrupt();
        LockSupport.parkNanos(1);
      }
      player.play(turn);
      begin(turn + 1);
      player.finish(turn);
      finished.set(place, turn + 1);
    }
  }

  private void await(int turn) {
    for (int spin = 0; spin < SPINS && current != turn; spin++) {
      Thread.onSpinWait();
    }
    if (current != turn) {
      sleepUntil(turn);
    }
  }

  /** If a worker fails, the others are interrupted, so none waits for a turn that never comes. */
  private synchronized void sleepUntil(int turn) {
    while (current != turn) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        Workers.checkInterrupt();
      }
    }
  }

  private synchronized void begin(int turn) {
    current = turn;
    notifyAll();
  }
}
