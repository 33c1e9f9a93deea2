package dev.pajar.internal.concurrent;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one query: the owner, which made the team, and others borrowed from a pool while
 * there are tasks. The owner runs each task that no other has taken, and waits only for those that
 * are running. So a pool that never lends a thread costs speed, and cannot cause a deadlock.
 */
@SuppressWarnings("ThreadPriorityCheck") // A spin yields, as threads may outnumber processors.
public final class Team implements AutoCloseable {
  /** An idle thread spins this long for the next phase: twice the time to wake one from sleep. */
  private static final long SPIN_NANOS = 200_000;

  private final @Nullable Executor pool;
  private final int threads;
  private final Thread owner = Thread.currentThread();
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unfinished = new AtomicInteger();

  /** Threads asked of the pool and not given back. A refusal counts, and so is not repeated. */
  private final AtomicInteger requested = new AtomicInteger();

  private final FirstFailure failure = new FirstFailure();
  private volatile boolean closed;

  /** Makes a team of at most {@code threads}. With no pool, it borrows pajar's own threads. */
  public Team(@Nullable Executor pool, int threads) {
    this.pool = pool;
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /** Returns whether a thread has no task, running or waiting. */
  public boolean wantsWork() {
    return unfinished.get() < threads;
  }

  /** Throws if a task has failed or the owner is interrupted. Long tasks call it often. */
  public void checkCancelled() {
    if (failure.hasHappened() || owner.isInterrupted()) {
      throw Workers.cancelled();
    }
  }

  /** Runs a task on the owner, waits for all that it forks, and throws the first failure. */
  public void run(Runnable task) {
    unfinished.incrementAndGet();
    perform(task);
    while (unfinished.get() > 0) {
      Runnable next = waiting.poll();
      if (next != null) {
        perform(next);
      } else {
        awaitChange();
      }
    }
    failure.rethrow();
  }

  /** Runs parts 0 to {@code parts - 1}, the first on the owner, and waits for them. */
  public void forEach(int parts, IntConsumer part) {
    run(
        () -> {
          for (int i = 1; i < parts; i++) {
            int number = i;
            fork(() -> part.accept(number));
          }
          part.accept(0);
        });
  }

  /** Offers a task to any thread. Only a running task may call it. */
  public void fork(Runnable task) {
    unfinished.incrementAndGet();
    try {
      waiting.add(task);
    } catch (OutOfMemoryError e) {
      unfinished.decrementAndGet();
      throw e;
    }
    wakeOwner();
    if (reserveThread()) {
      new Loan().request();
    }
  }

  /** Sends idle threads back to the pool at once. */
  @Override
  public void close() {
    closed = true;
  }

  private boolean reserveThread() {
    return requested.getAndUpdate(count -> Math.min(count + 1, threads - 1)) < threads - 1;
  }

  private void perform(Runnable task) {
    try {
      if (!failure.hasHappened()) {
        task.run();
      }
    } catch (Throwable e) {
      failure.record(e);
    } finally {
      if (unfinished.decrementAndGet() == 0) {
        wakeOwner();
      }
    }
  }

  private void wakeOwner() {
    if (!owner.equals(Thread.currentThread())) {
      LockSupport.unpark(owner);
    }
  }

  private void awaitChange() {
    long start = System.nanoTime();
    while (unfinished.get() > 0 && waiting.isEmpty()) {
      if (!failure.hasHappened() && owner.isInterrupted()) {
        failure.record(Workers.cancelled());
      }
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.park(this);
      }
    }
  }

  /** The stay of one thread of the pool. */
  private final class Loan implements Runnable {
    private volatile @Nullable Thread requester;

    void request() {
      requester = Thread.currentThread();
      try {
        (pool == null ? OwnPool.THREADS : pool).execute(this);
      } catch (RejectedExecutionException | OutOfMemoryError noThread) {
        // The threads that the team has take the task.
      } finally {
        requester = null;
      }
    }

    @Override
    public void run() {
      Thread self = Thread.currentThread();
      if (closed || self.equals(requester)) {
        return; // A pool that runs a task on the thread that gave it has none to lend.
      }
      try {
        failure.enlist();
        do {
          work();
          requested.decrementAndGet();
        } while (!waiting.isEmpty() && reserveThread());
      } catch (OutOfMemoryError e) {
        failure.record(e);
      } finally {
        failure.leave();
      }
    }

    private void work() {
      long idleSince = System.nanoTime();
      while (!closed && System.nanoTime() - idleSince < SPIN_NANOS) {
        Runnable task = waiting.poll();
        if (task == null) {
          Thread.yield();
        } else {
          perform(task);
          idleSince = System.nanoTime();
        }
      }
    }
  }

  /** Loaded by the first query that has work to share. */
  private static final class OwnPool {
    static final Executor THREADS =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), OwnPool::daemon);

    private static Thread daemon(Runnable work) {
      Thread thread = new Thread(null, work, "pajar-query", 0, /* inheritThreadLocals= */ false);
      thread.setDaemon(true);
      return thread;
    }
  }
}
