package dev.pajar.bench;

import dev.pajar.Parallelism;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Reads, in place of an operation's time on two threads, the part of it in which they did not both
 * run: twice the time on the clock, less the processor time of each. That includes pauses for
 * garbage collection. It leaves out the brief spin of a thread that has just run out of work.
 */
final class TimeAlone implements Side {
  private final ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
  private final Side operation;
  private volatile long secondThread = -1;

  TimeAlone(Function<Parallelism, Side> operation) {
    this.operation =
        operation.apply(Parallelism.of(Executors.newSingleThreadExecutor(this::newThread), 2));
  }

  @Override
  public Reading run(Path input) throws IOException {
    long secondBefore = secondThreadNanos();
    long idleBefore = System.nanoTime() - clocks.getCurrentThreadCpuTime();
    Reading reading = operation.run(input);
    long firstIdle = System.nanoTime() - clocks.getCurrentThreadCpuTime() - idleBefore;
    long secondIdle = reading.nanos() - (secondThreadNanos() - secondBefore);
    return new Reading(Math.max(0, firstIdle + secondIdle), reading.checksum());
  }

  private long secondThreadNanos() {
    return secondThread < 0 ? 0 : clocks.getThreadCpuTime(secondThread);
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    secondThread = thread.getId();
    return thread;
  }
}
