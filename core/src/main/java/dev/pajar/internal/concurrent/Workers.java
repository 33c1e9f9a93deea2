package dev.pajar.internal.concurrent;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs the parts of a build on threads, and cancels it by interrupt. */
public final class Workers {
  private Workers() {}

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  /** Returns the failure of work that was interrupted. */
  public static CancellationException cancelled() {
    return new CancellationException("interrupted");
  }

  /**
   * Runs workers 0 to {@code threads - 1} at once, the first on this thread, and waits for them
   * all. If one fails or this thread is interrupted, the others are interrupted, and the first
   * failure is thrown.
   */
  public static void run(int threads, IntConsumer worker) {
    if (threads <= 1) {
      worker.accept(0);
    } else {
      new Crew(threads, worker).run();
    }
  }

  /** Runs tasks 0 to {@code tasks - 1}, each on the next thread that is free. */
  public static void forEach(int threads, int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    run(
        Math.min(threads, tasks),
        worker -> {
          for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            checkInterrupt();
            task.accept(i);
          }
        });
  }

  private static final class Crew {
    private final IntConsumer worker;
    private final Thread[] members;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private boolean interruptedLeader;

    Crew(int threads, IntConsumer worker) {
      this.worker = worker;
      members = new Thread[threads];
      members[0] = Thread.currentThread();
      for (int i = 1; i < threads; i++) {
        int id = i;
        members[i] = new Thread(() -> work(id), "pajar-build-" + id);
        members[i].setDaemon(true);
      }
    }

    void run() {
      try {
        for (int i = 1; i < members.length; i++) {
          members[i].start();
        }
        work(0);
      } catch (OutOfMemoryError noMoreThreads) {
        fail(noMoreThreads);
      }
      joinAll();
      Throwable first = failure.get();
      if (first instanceof Error error) {
        throw error;
      }
      if (first != null) {
        throw (RuntimeException) first;
      }
    }

    private void work(int id) {
      try {
        if (failure.get() == null) {
          worker.accept(id);
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }

    private void fail(Throwable cause) {
      if (failure.compareAndSet(null, cause)) {
        for (int i = 1; i < members.length; i++) {
          members[i].interrupt();
        }
        if (!Thread.currentThread().equals(members[0]) && !members[0].isInterrupted()) {
          interruptedLeader = true;
          members[0].interrupt();
        }
      }
    }

    /** Waits for the others. An interrupt from outside stays set; the crew's own does not. */
    private void joinAll() {
      boolean interrupted = false;
      for (int i = 1; i < members.length; ) {
        try {
          members[i].join();
          i++;
        } catch (InterruptedException e) {
          interrupted = true;
          fail(cancelled());
        }
      }
      interrupted |= Thread.interrupted();
      if (interrupted && !interruptedLeader) {
        members[0].interrupt();
      }
    }
  }
}
