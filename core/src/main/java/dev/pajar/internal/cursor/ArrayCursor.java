package dev.pajar.internal.cursor;

import dev.pajar.spi.Cursor;

/** A cursor over positions that are already known. */
public final class ArrayCursor implements Cursor {
  private final long[] positions;
  private int next;

  /** Reads an array without copying it. */
  public ArrayCursor(long[] positions) {
    this.positions = positions;
  }

  @Override
  public int next(long[] into) {
    int count = Math.min(into.length, positions.length - next);
    System.arraycopy(positions, next, into, 0, count);
    next += count;
    return count;
  }
}
