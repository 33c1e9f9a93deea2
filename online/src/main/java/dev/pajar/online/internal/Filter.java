package dev.pajar.online.internal;

/** Skips the starts at which a pattern cannot match, many at a step. It holds no state. */
interface Filter {
  /** The most starts that one step tries: the bytes of the widest vector that is used. */
  int MAX_STEP = 64;

  /**
   * Passes no start at which all the probes hold, and stops at none before {@code to} unless the
   * first two hold there. It may try {@link #MAX_STEP} - 1 starts from {@code to} on, so the text
   * must have the bytes that those probe.
   *
   * @return the start at which it stopped, from {@code from} to below {@code to + MAX_STEP}
   */
  int skip(byte[] text, int from, int to, Probes probes);
}
