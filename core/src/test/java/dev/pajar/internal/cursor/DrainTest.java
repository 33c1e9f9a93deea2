package dev.pajar.internal.cursor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.pajar.internal.concurrent.Team;
import dev.pajar.spi.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Parallel locate, on cursors, positions and pools that are as awkward as the rules allow. */
@Timeout(60)
class DrainTest {
  private static final long[] MANY = new Random(1).longs(100_000, 0, 1L << 40).toArray();

  @Test
  void sortsAnyDistributionOnAnyNumberOfThreads() {
    Random random = new Random(2);
    for (int size : new int[] {0, 1, 95, 96, 5000, 16_384, 16_385, 120_000}) {
      for (LongStream shape :
          List.of(
              random.longs(size, 0, Long.MAX_VALUE),
              random.longs(size, 0, 7),
              random.longs(size, (1L << 32) - size - 1, (1L << 32) + size),
              random.longs(size).map(bits -> bits >>> 1 >>> random.nextInt(63)),
              LongStream.range(0, size).map(i -> i == 9 ? 1L << 50 : size - i),
              LongStream.range(0, size).map(i -> 77),
              LongStream.range(0, size))) {
        long[] positions = shape.toArray();
        long[] expected = LongStream.of(positions).sorted().toArray();
        for (int threads : new int[] {1, 2, 3, 8, 32}) {
          assertArrayEquals(expected, Cursors.sorted(erratic(positions), new Team(null, threads)));
          assertThat(Cursors.count(erratic(positions), new Team(null, threads))).isEqualTo(size);
        }
      }
    }
  }

  @Test
  void needsNoThreadOfThePool() throws Exception {
    List<Runnable> neverRun = new ArrayList<>();
    checkOn(neverRun::add);
    assertThat(neverRun).hasSize(7);
    neverRun.forEach(Runnable::run);
    checkOn(Runnable::run);
    checkOn(
        task -> {
          throw new RejectedExecutionException();
        });
    ExecutorService own = Executors.newSingleThreadExecutor();
    own.submit(() -> checkOn(own)).get();
    own.shutdown();
  }

  @Test
  void fewOccurrencesStayOnTheCallingThread() {
    List<Runnable> asked = new ArrayList<>();
    assertThat(Cursors.sorted(erratic(new long[100]), new Team(asked::add, 8))).hasSize(100);
    assertThat(asked).isEmpty();
  }

  @Test
  void workThatOneCursorOwnsReachesEveryThread() {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    CountDownLatch all = new CountDownLatch(3);
    Cursor gift =
        into -> {
          // One more gift may be made just as the third arrives, and any thread may take it.
          if (all.getCount() > 0) {
            seen.add(Thread.currentThread());
            all.countDown();
            assertThatCode(all::await).doesNotThrowAnyException();
          }
          return 0;
        };
    Cursors.count(giving(gift, () -> all.getCount() > 0), new Team(null, 4));
    assertThat(seen).hasSize(3).doesNotContain(Thread.currentThread());
    assertThat(seen).allMatch(Thread::isDaemon);
  }

  @Test
  void aFailureStopsTheOthersAndIsThrown() {
    RuntimeException failure = new IllegalStateException("broken");
    checkStops(
        () -> {
          throw failure;
        },
        IllegalStateException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void anInterruptStopsEveryThread() {
    checkStops(Thread.currentThread()::interrupt, CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Two threads hang in a cursor until they are interrupted, and a third causes trouble. */
  private static void checkStops(Runnable trouble, Class<? extends Exception> expected) {
    AtomicInteger arrived = new AtomicInteger();
    AtomicInteger inside = new AtomicInteger();
    Cursor hanging =
        into -> {
          inside.incrementAndGet();
          try {
            if (arrived.incrementAndGet() == 3) {
              trouble.run();
            }
            while (!Thread.currentThread().isInterrupted()) {
              LockSupport.park();
            }
            throw new CancellationException();
          } finally {
            inside.decrementAndGet();
          }
        };
    assertThatThrownBy(() -> Cursors.count(giving(hanging, () -> true), new Team(null, 4)))
        .isExactlyInstanceOf(expected);
    assertThat(inside).hasValue(0);
  }

  private static void checkOn(Executor pool) {
    assertArrayEquals(
        LongStream.of(MANY).sorted().toArray(), Cursors.sorted(erratic(MANY), new Team(pool, 8)));
  }

  /** Goes on while a condition holds. It refuses to split at first, and then gives each time. */
  private static Cursor giving(Cursor gift, BooleanSupplier goesOn) {
    return new Cursor() {
      private int refusals;

      @Override
      public int next(long[] into) {
        return goesOn.getAsBoolean() ? 1 : 0;
      }

      @Override
      public @Nullable Cursor split() {
        return refusals++ < 1000 ? null : gift;
      }
    };
  }

  private static Cursor erratic(long[] positions) {
    return new Erratic(positions, 0, positions.length);
  }

  /** Gives batches of any size. A split fails, or hands over nothing, everything or any share. */
  private static final class Erratic implements Cursor {
    private final long[] positions;
    private final Random random;
    private int from;
    private int to;

    Erratic(long[] positions, int from, int to) {
      this.positions = positions;
      this.random = new Random(31L * from + to);
      this.from = from;
      this.to = to;
    }

    @Override
    public int next(long[] into) {
      int count = Math.min(to - from, 1 + random.nextInt(into.length));
      System.arraycopy(positions, from, into, 0, count);
      from += count;
      return count;
    }

    @Override
    public @Nullable Cursor split() {
      int choice = random.nextInt(5);
      if (choice < 2) {
        return null;
      }
      int end = to;
      to = choice == 2 ? to : choice == 3 ? from : random.nextInt(from, to + 1);
      return new Erratic(positions, to, end);
    }
  }
}
