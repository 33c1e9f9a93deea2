package dev.pajar.internal.concurrent;

import dev.pajar.Options;
import dev.pajar.ProgressListener;

/** One phase of a build, which any of its threads may advance. */
public final class Phase {
  private final ProgressListener listener;
  private final String name;
  private final long total;
  private long done;

  /** Starts a phase of {@code total} units of work. */
  public Phase(Options options, String name, long total) {
    this.listener = options.progress();
    this.name = name;
    this.total = total;
    listener.update(name, 0, total);
    Workers.checkInterrupt();
  }

  /** Starts a phase whose progress is not measured. */
  public static void start(Options options, String name) {
    options.progress().update(name, 0, 1);
    Workers.checkInterrupt();
  }

  /** Reports some more units as done, and checks for an interrupt. */
  public synchronized void advance(long units) {
    Workers.checkInterrupt();
    if (units > 0) {
      done = Math.min(total, done + units);
      listener.update(name, done, total);
    }
  }
}
