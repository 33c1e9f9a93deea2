package dev.pajar.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Runs jobs on some threads, and gives their results to a sink in order, on the thread that submits
 * them. One job at most waits for a thread. With one thread, that is the caller's.
 */
final class OrderedJobs<R> implements AutoCloseable {
  private final int threads;
  private final Predicate<R> sink;
  private final ExecutorService pool;
  private final Queue<Future<R>> pending = new ArrayDeque<>();
  private boolean isWanted = true;

  OrderedJobs(int threads, Predicate<R> sink) {
    this.threads = threads;
    this.sink = sink;
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Returns whether the sink wants more. A job's failure is thrown in its turn. */
  boolean submit(Supplier<R> job) {
    if (threads == 1) {
      isWanted = sink.test(job.get());
    } else {
      pending.add(pool.submit(job::get));
      deliver(threads);
    }
    return isWanted;
  }

  /** Delivers the results that are left. */
  void finish() {
    deliver(0);
  }

  /** Cancels the jobs that are left, and waits until they no longer read their targets. */
  @Override
  public void close() {
    pool.shutdownNow();
    Uninterruptibles.awaitTerminationUninterruptibly(pool);
  }

  private void deliver(int left) {
    while (isWanted && pending.size() > left) {
      try {
        isWanted = sink.test(Uninterruptibles.getUninterruptibly(pending.remove()));
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw new IllegalStateException(e);
      }
    }
  }
}
