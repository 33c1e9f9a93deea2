package dev.pajar.bwt.internal;

import dev.pajar.Options;
import dev.pajar.bwt.PhaseCost;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Phase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Accounts for the time and memory of a construction, phase by phase. For one thread. */
final class Profiler {
  private final Options options;
  private final List<PhaseCost> finished = new ArrayList<>();
  private String name = "";
  private long started;
  private long held;
  private long idle;
  private long peak;
  private long garbage;

  Profiler(Options options) {
    this.options = options;
  }

  int threads() {
    return options.threads();
  }

  /** Ends the phase under way, and starts one of that much work. */
  Phase start(String next, long total) {
    endPhase();
    name = next;
    started = System.nanoTime();
    peak = held - idle;
    return new Phase(options, next, total);
  }

  /** Announces an allocation. Freed memory is collected first, so that the two do not add up. */
  void add(long bytes) {
    collect();
    held += bytes;
    peak = Math.max(peak, held - idle);
    Memory.requireWithin(options, held, "the transform of this text");
  }

  /** Records that memory is no longer referred to, or soon will not be. */
  void free(long bytes) {
    held -= bytes;
    garbage += bytes;
  }

  /** Records a change in how much of the memory held is waiting to be used again. */
  void idle(long change) {
    idle += change;
    peak = Math.max(peak, held - idle);
  }

  List<PhaseCost> finish() {
    endPhase();
    return List.copyOf(finished);
  }

  void collect() {
    if (Memory.collect(garbage)) {
      garbage = 0;
    }
  }

  private void endPhase() {
    if (!name.isEmpty()) {
      finished.add(new PhaseCost(name, Duration.ofNanos(System.nanoTime() - started), peak));
    }
  }
}
