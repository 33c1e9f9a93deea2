package dev.pajar;

import dev.pajar.internal.concurrent.Threads;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one query may use, for {@link Searcher#withParallelism} and {@link
 * DocumentIndex#withParallelism}. The calling thread is one of them, and works alone until there is
 * evidently enough to share. Answers are the same for any number. Immutable.
 */
public final class Parallelism {
  static final Parallelism ONE = new Parallelism(null, 1);

  private final Threads threads;

  private Parallelism(@Nullable Executor pool, int threads) {
    this.threads = new Threads(pool, Options.checkedThreads(threads));
  }

  /**
   * Uses daemon threads of pajar's own, which start on demand and end after a second idle.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 1,024
   */
  public static Parallelism of(int threads) {
    return new Parallelism(null, threads);
  }

  /**
   * Uses up to {@code threads - 1} threads of a pool. A query never waits for one to come free, so
   * the pool may be busy, reject tasks or be the caller's own, if its {@code execute} returns.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 1,024
   */
  public static Parallelism of(Executor pool, int threads) {
    return new Parallelism(Objects.requireNonNull(pool), threads);
  }

  Threads threads() {
    return threads;
  }

  @Override
  public String toString() {
    return threads.count() + (threads.count() == 1 ? " thread" : " threads");
  }
}
