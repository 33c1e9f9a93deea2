package dev.pajar.online.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Holds the fastest filter that this JVM has ready.
 *
 * <p>Vector code is far slower than a plain loop until the optimising compiler has compiled it. So
 * scans begin with the word filter. Once they have read enough, one daemon thread loads the vector
 * filter and races the two on a text of its own, until the vector filter wins and takes over. It
 * never does where there is no such compiler, or no vector unit.
 */
final class Filters {
  /**
   * Loading and compiling take 0.3 s of a processor, and then save 0.07 s a GB. Where no processor
   * is likely to be idle, that waits until the word filter has lost as much.
   */
  private static final long BYTES_BEFORE_VECTORS =
      Runtime.getRuntime().availableProcessors() > 2 ? 256L << 20 : 4L << 30;

  private static final int COURSE_BYTES = 1 << 12;

  /** Laps with no pause, which make the filter hot enough to be compiled. */
  private static final int EAGER_LAPS = 600;

  /** The later laps mostly wait for the compiler, for some ten seconds in all. */
  private static final int MAX_LAPS = 10_000;

  private static final long PAUSE_NANOS = 1_000_000;

  /** One lap may be won by luck, when the other side loses its processor. */
  private static final int WINS_IN_A_ROW = 3;

  private static final AtomicLong SCANNED = new AtomicLong();
  private static volatile Filter fastest = new WordFilter();

  private Filters() {}

  /** Notes that so many more bytes were filtered, and returns the filter for the next ones. */
  static Filter after(long bytes) {
    if (bytes > 0 && SCANNED.get() < BYTES_BEFORE_VECTORS) {
      long before = SCANNED.getAndAdd(bytes);
      if (before < BYTES_BEFORE_VECTORS && before + bytes >= BYTES_BEFORE_VECTORS) {
        Thread thread = new Thread(null, new WarmUp(), "pajar-vector-warm-up", 0, false);
        thread.setDaemon(true);
        thread.start();
      }
    }
    return fastest;
  }

  private static final class WarmUp implements Runnable {
    private final byte[] course = new byte[COURSE_BYTES + 2 * Filter.MAX_STEP];
    private final Probes byTwo = new Probes(new byte[] {1, 1}, new int[] {0, 0, 1, 1}, true);
    private final Probes byFour = new Probes(new byte[] {1, 1}, new int[] {0, 0, 1, 1}, false);

    /** The course has hits, near misses and gaps, so that the compiler leaves out no branch. */
    WarmUp() {
      for (int at = 0; at < COURSE_BYTES; at += 397) {
        course[at] = 1;
        course[at + 1] = (byte) (at % 2);
      }
    }

    @Override
    public void run() {
      Optional<Filter> vector = VectorModule.loadFilter();
      if (vector.isPresent() && overtakes(vector.get())) {
        fastest = vector.get();
      }
    }

    private boolean overtakes(Filter vector) {
      int wins = 0;
      for (int lap = 0; lap < MAX_LAPS && wins < WINS_IN_A_ROW; lap++) {
        wins = lapNanos(vector) < lapNanos(fastest) ? wins + 1 : 0;
        if (lap >= EAGER_LAPS && wins == 0) {
          LockSupport.parkNanos(PAUSE_NANOS);
        }
      }
      return wins == WINS_IN_A_ROW;
    }

    private long lapNanos(Filter filter) {
      long start = System.nanoTime();
      runCourse(filter, byTwo);
      runCourse(filter, byFour);
      return System.nanoTime() - start;
    }

    private void runCourse(Filter filter, Probes probes) {
      int at = 0;
      while (at < COURSE_BYTES) {
        at = filter.skip(course, at, COURSE_BYTES, probes) + 1;
      }
    }
  }
}
