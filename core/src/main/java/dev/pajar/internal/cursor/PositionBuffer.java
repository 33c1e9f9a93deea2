package dev.pajar.internal.cursor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One thread's positions, in eight bytes each. It grows by whole chunks, and so moves nothing. */
public final class PositionBuffer {
  /** A chunk is also the least work that a sort gives to a thread. */
  static final int MAX_CHUNK = 1 << 10;

  private final List<long[]> chunks = new ArrayList<>();
  private long[] last = {};
  private int filled;
  private long size;

  // The bits that are 1, and those that are 0, in some position.
  private long ones;
  private long zeros;

  /** Adds {@code count} positions, none negative, from {@code positions[from]}. */
  public void add(long[] positions, int from, int count) {
    long any = 0;
    long all = -1;
    for (int i = from; i < from + count; i++) {
      any |= positions[i];
      all &= positions[i];
    }
    ones |= any;
    zeros |= ~all;
    size += count;
    for (int done = 0; done < count; ) {
      if (filled == last.length) {
        last = new long[(int) Math.min(MAX_CHUNK, size)];
        filled = 0;
        chunks.add(last);
      }
      int copied = Math.min(count - done, last.length - filled);
      System.arraycopy(positions, from + done, last, filled, copied);
      filled += copied;
      done += copied;
    }
  }

  long size() {
    return size;
  }

  /** Returns the bits in which two of the positions differ. */
  long varyingBits() {
    return ones & zeros;
  }

  /** Takes the chunks of another buffer, which is not used again. */
  void absorb(PositionBuffer other) {
    trim();
    chunks.addAll(other.chunks());
    other.chunks.clear();
    size += other.size;
    ones |= other.ones;
    zeros |= other.zeros;
  }

  /** Returns the chunks, all of them full. Clearing the list frees them. */
  List<long[]> chunks() {
    trim();
    return chunks;
  }

  private void trim() {
    if (filled < last.length) {
      last = Arrays.copyOf(last, filled);
      chunks.set(chunks.size() - 1, last);
    }
  }
}
