package dev.pajar.cli;

import java.util.Locale;

/** The time since a command started, for its summary. */
final class Stopwatch {
  static final double NANOS_PER_SECOND = 1e9;

  private final long started = System.nanoTime();

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - started) / NANOS_PER_SECOND);
  }
}
