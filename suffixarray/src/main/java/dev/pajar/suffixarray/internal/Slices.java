package dev.pajar.suffixarray.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import dev.pajar.internal.concurrent.Workers;
import java.util.Arrays;

/** Runs a loop over a range in slices, on several threads, and heeds interrupts between slices. */
record Slices(int threads) {
  /** Long enough to repay starting a thread, and a multiple of the 64 bits of a word. */
  static final int LENGTH = 1 << 16;

  /** The body of a loop over {@code [from, to)}. */
  interface Loop {
    void run(int from, int to);
  }

  Slices {
    if (threads < 1) {
      throw new IllegalArgumentException("invalid thread count " + threads + "; give 1 or more");
    }
  }

  /** Returns the number of slices in a range of the given length. */
  static int count(int length) {
    return IntMath.divide(length, LENGTH, CEILING);
  }

  /** Returns the number of threads that a range of the given length can keep busy. */
  int threadsFor(int length) {
    return Math.max(1, Math.min(threads, count(length)));
  }

  /** Covers {@code [0, length)} in no fixed order. Each slice starts at a multiple of LENGTH. */
  void forEach(int length, Loop loop) {
    Workers.forEach(threadsFor(length), count(length), slice -> run(slice, length, loop));
  }

  /** Covers {@code [0, length)} from left to right, on the calling thread. */
  static void inBlocks(int length, int blockLength, Loop loop) {
    for (int left = length; left > 0; left -= blockLength) {
      Workers.checkInterrupt();
      loop.run(length - left, length - left + Math.min(blockLength, left));
    }
  }

  /** Sets {@code array[0, length)} to zero. */
  void clear(int[] array, int length) {
    forEach(length, (from, to) -> Arrays.fill(array, from, to, 0));
  }

  private static void run(int slice, int length, Loop loop) {
    Workers.checkInterrupt();
    int from = slice * LENGTH;
    loop.run(from, from + Math.min(LENGTH, length - from));
  }
}
