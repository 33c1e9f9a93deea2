package dev.pajar.online;

/**
 * Recognises one pattern in bytes that arrive in chunks. It keeps its state between calls and never
 * looks back, so a match may straddle any number of chunks. One thread uses it at a time.
 */
interface Automaton {
  /** What {@link #find} returns when it has read all that it was given, and no match ended. */
  int NO_MATCH = -1;

  /**
   * Reads {@code chunk[from, to)} until a match ends.
   *
   * @return the index after the match's last byte, which is where to resume, or {@link #NO_MATCH}
   */
  int find(byte[] chunk, int from, int to);

  /** Reads all of {@code chunk[from, to)}, and returns how many matches end there. */
  default int count(byte[] chunk, int from, int to) {
    int count = 0;
    for (int at = find(chunk, from, to); at != NO_MATCH; at = find(chunk, at, to)) {
      count++;
    }
    return count;
  }

  /** Returns an automaton that has read nothing. It shares this one's tables, but not its state. */
  Automaton fresh();
}
