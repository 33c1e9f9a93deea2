package dev.pajar.internal.concurrent;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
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
      runAtOnce(threads, worker);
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

  private static void runAtOnce(int threads, IntConsumer worker) {
    FirstFailure failure = new FirstFailure();
    Thread[] helpers = new Thread[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      int id = i + 1;
      helpers[i] = new Thread(() -> work(id, worker, failure), "pajar-build-" + id);
      helpers[i].setDaemon(true);
    }
    try {
      for (Thread helper : helpers) {
        helper.start();
      }
    } catch (OutOfMemoryError noMoreThreads) {
      failure.record(noMoreThreads);
    }
    work(0, worker, failure);
    joinAll(helpers, failure);
    failure.rethrow();
  }

  private static void work(int id, IntConsumer worker, FirstFailure failure) {
    try {
      failure.enlist();
      if (!failure.hasHappened()) {
        worker.accept(id);
      }
    } catch (RuntimeException | Error e) {
      failure.record(e);
    } finally {
      failure.leave();
    }
  }

  /** An interrupt meanwhile cancels the helpers, and stays set. */
  private static void joinAll(Thread[] helpers, FirstFailure failure) {
    for (Thread helper : helpers) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        failure.record(cancelled());
        Thread.currentThread().interrupt();
        Uninterruptibles.joinUninterruptibly(helper);
      }
    }
  }
}
