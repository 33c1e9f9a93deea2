package dev.pajar.internal.pattern;

/** The active positions of a nondeterministic automaton, which all advance at once. */
interface Simulation {
  /** Reads one character, and returns whether a last position is then active. */
  boolean step(int character);

  /**
   * Reads one or more ASCII characters. It stops at the latest when a last position is active, or
   * the next byte is not ASCII.
   *
   * @return the index of the first byte not read
   */
  default int run(byte[] chunk, int from, int to) {
    int at = from;
    while (at < to && chunk[at] >= 0) {
      if (step(chunk[at++])) {
        break;
      }
    }
    return at;
  }

  /**
   * Returns the lowest active last position that is at least {@code from}, or {@link Bits#NONE}.
   */
  int nextAccepting(int from);

  /** Returns the fewest errors with which an active last position was reached. */
  default int errors(int position) {
    return 0;
  }

  /** Returns to the start of a line. */
  void reset();

  /** Returns a simulation at the start of a line, which shares this one's tables. */
  Simulation fresh();
}
