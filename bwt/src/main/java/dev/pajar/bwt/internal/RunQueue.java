package dev.pajar.bwt.internal;

/**
 * A chunked queue of values that is filled at the back and drained from either end, a run of equal
 * values at a time. In the plain form every run has length one.
 *
 * <p>In the run-length form the low bit of a cell says whether it is a value or, for the value just
 * before it, a length. A lone value has no length, so text without runs costs one bit more for each
 * value, and not double.
 */
final class RunQueue {
  private static final long IS_LENGTH = 1;
  private static final int MIN_MAX_RUN = 255;

  private final PagedInts cells;
  private final boolean runLength;
  private final long maxRun;

  // The last run, which is not in the cells while it may still grow.
  private long openValue;
  private long openLength;

  private long length;

  RunQueue(PagePool pool, long maxValue, boolean runLength) {
    this.runLength = runLength;
    maxRun = Math.max(maxValue, MIN_MAX_RUN);
    cells = new PagedInts(pool, runLength ? (maxRun << 1) | IS_LENGTH : maxValue);
  }

  boolean isEmpty() {
    return openLength == 0 && cells.isEmpty();
  }

  void add(long value, long count) {
    if (!runLength) {
      for (long i = 0; i < count; i++) {
        cells.add(value);
      }
      return;
    }
    if (value != openValue) {
      closeRun();
      openValue = value;
    }
    openLength += count;
  }

  /** Removes the first run, and returns its value. */
  long removeFirst() {
    length = 1;
    if (!runLength) {
      return cells.removeFirst();
    }
    if (cells.isEmpty()) {
      return removeOpenRun();
    }
    long value = cells.removeFirst() >>> 1;
    if (!cells.isEmpty() && (cells.first() & IS_LENGTH) != 0) {
      length = cells.removeFirst() >>> 1;
    }
    return value;
  }

  /** Removes the last run, or as much of it as {@code most}, and returns its value. */
  long removeLast(long most) {
    if (!runLength) {
      length = 1;
      return cells.removeLast();
    }
    if (openLength == 0) {
      long cell = cells.removeLast();
      boolean isLength = (cell & IS_LENGTH) != 0;
      openLength = isLength ? cell >>> 1 : 1;
      openValue = (isLength ? cells.removeLast() : cell) >>> 1;
    }
    length = Math.min(most, openLength);
    openLength -= length;
    return openValue;
  }

  /** Returns the length of the run that was removed last. */
  long length() {
    return length;
  }

  /** Gives up the memory. The queue is not used again. */
  void release() {
    cells.release();
  }

  private long removeOpenRun() {
    length = openLength;
    openLength = 0;
    return openValue;
  }

  private void closeRun() {
    while (openLength > 0) {
      long piece = Math.min(openLength, maxRun);
      cells.add(openValue << 1);
      if (piece > 1) {
        cells.add((piece << 1) | IS_LENGTH);
      }
      openLength -= piece;
    }
  }
}
