package dev.pajar.fmindex.rindex;

/**
 * Phi, which takes the text position of a row to that of the row above. A layout holds a position
 * in a form of its own, which is called a state.
 */
interface PhiSteps {
  long stateOf(long position);

  long positionOf(long state);

  /** Returns phi of a state. */
  long of(long state);

  /**
   * Writes the positions of some states to an array from a place on, and replaces the states by
   * their phi, so many times over. Their cache misses overlap.
   */
  void step(long[] states, int count, int rounds, long[] positions, int at);
}
