package dev.pajar.internal.schemes;

/**
 * The state of a search at one range, in a long, so that a step adds constants to it.
 *
 * <pre>
 * probe, 22 | search, 8 | deleted, 1 | inserted, 1 | calm, 6 | errors, 8 | depth, 9 | taken, 9
 * </pre>
 *
 * <p>It has taken so many positions of the pattern, and is as deep as its string is long. Calm
 * counts the latest steps that cost no error and lost no occurrence. The flags tell the latest
 * edit.
 */
final class Node {
  static final int MAX_ERRORS = 254;
  static final int MAX_CALM = 63;

  static final long TAKEN = 1;
  static final long DEPTH = 1L << 9;
  static final long ERROR = 1L << 18;
  static final long CALM = 1L << 26;
  static final long INSERTED = 1L << 32;
  static final long DELETED = 1L << 33;

  private Node() {}

  static long root(int probe, int search) {
    return ((long) probe << 42) | ((long) search << 34);
  }

  static int probe(long node) {
    return (int) (node >>> 42);
  }

  static int search(long node) {
    return (int) (node >>> 34) & 0xFF;
  }

  static int taken(long node) {
    return (int) node & 0x1FF;
  }

  static int depth(long node) {
    return ((int) node >>> 9) & 0x1FF;
  }

  static int errors(long node) {
    return ((int) node >>> 18) & 0xFF;
  }

  static int calm(long node) {
    return (int) node >>> 26;
  }

  /** Returns a node with no calm steps and no latest edit. */
  static long reset(long node) {
    return node & ~((MAX_CALM * CALM) | INSERTED | DELETED);
  }
}
