package dev.pajar.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  private final Phaser allStarted = new Phaser(3);
  private final AtomicInteger stopped = new AtomicInteger();

  @Test
  void workersRunAtOnceTheFirstOnTheCallersThread() {
    Thread[] threads = new Thread[3];
    Workers.run(
        3,
        worker -> {
          allStarted.arriveAndAwaitAdvance();
          threads[worker] = Thread.currentThread();
        });
    assertThat(threads)
        .startsWith(Thread.currentThread())
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 1000})
  void eachTaskRunsOnce(int tasks) {
    for (int threads : List.of(1, 3)) {
      ConcurrentLinkedQueue<Integer> done = new ConcurrentLinkedQueue<>();
      Workers.forEach(threads, tasks, done::add);
      assertThat(done.stream().sorted().toList())
          .isEqualTo(IntStream.range(0, tasks).boxed().toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aFailureStopsTheOthersAndLeavesNoInterrupt(int failing) {
    Error failure = new StackOverflowError();
    assertThatThrownBy(
            () ->
                Workers.run(
                    3,
                    worker -> {
                      allStarted.arriveAndAwaitAdvance();
                      if (worker == failing) {
                        throw failure;
                      }
                      workUntilCancelled();
                    }))
        .isSameAs(failure);
    assertThat(stopped).hasValue(2);
    assertThat(Thread.interrupted()).isFalse();
  }

  /** The caller is interrupted while it works, or when it only waits for the others. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInterruptStopsAllAndStaysSet(boolean callerWorks) {
    assertThrows(
        CancellationException.class,
        () ->
            Workers.run(
                3,
                worker -> {
                  allStarted.arriveAndAwaitAdvance();
                  if (worker == 0) {
                    Thread.currentThread().interrupt();
                  }
                  if (worker > 0 || callerWorks) {
                    workUntilCancelled();
                  }
                }));
    assertThat(stopped).hasValue(callerWorks ? 3 : 2);
    assertThat(Thread.interrupted()).isTrue();
  }

  private void workUntilCancelled() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    stopped.incrementAndGet();
    Workers.checkInterrupt();
  }
}
