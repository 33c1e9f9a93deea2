package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;

/**
 * Makes an automaton of an algorithm that looks at whole windows of m bytes. It keeps the last m -
 * 1 bytes, and searches them joined to the start of the next chunk before it searches that chunk.
 */
final class Windows implements Automaton {
  static final int NONE = -1;

  /** Finds the first match that lies wholly in {@code text[from, to)}. It holds no state. */
  @FunctionalInterface
  interface Search {
    /** Returns the match's start, or {@link #NONE}. */
    int first(byte[] text, int from, int to);
  }

  private final int length;
  private final Search search;

  /** The bytes kept from earlier chunks, then the first of this one. */
  private final byte[] seam;

  private int kept;
  private int seamEnd;
  private boolean inChunk;
  private int chunkStart;

  /** The next start to try, counted from the start of the seam. */
  private long next;

  Windows(int length, Search search) {
    this.length = length;
    this.search = search;
    seam = new byte[Math.multiplyExact(2, length - 1)];
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    if (!inChunk) {
      inChunk = true;
      chunkStart = from;
      next = 0;
      seamEnd = kept + Math.min(length - 1, to - from);
      System.arraycopy(chunk, from, seam, kept, seamEnd - kept);
    }
    int start = next < kept ? search.first(seam, (int) next, seamEnd) : NONE;
    if (start != NONE) {
      next = start + 1L;
      return chunkStart + start - kept + length;
    }
    start = search.first(chunk, chunkStart + (int) Math.max(0, next - kept), to);
    if (start != NONE) {
      next = start + 1L - chunkStart + kept;
      return start + length;
    }
    keepTail(chunk, to);
    return NO_MATCH;
  }

  private void keepTail(byte[] chunk, int to) {
    boolean chunkIsEnough = to - chunkStart >= length - 1;
    kept = Math.min(length - 1, seamEnd);
    System.arraycopy(
        chunkIsEnough ? chunk : seam, (chunkIsEnough ? to : seamEnd) - kept, seam, 0, kept);
    inChunk = false;
  }

  @Override
  public int back() {
    return length;
  }

  @Override
  public int span() {
    return length;
  }

  @Override
  public void reset() {
    kept = 0;
    inChunk = false;
  }

  @Override
  public Windows fresh() {
    return new Windows(length, search);
  }
}
