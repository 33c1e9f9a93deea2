package dev.pajar.lz77;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.internal.concurrent.Memory;

/**
 * How the bounded parse divides its memory. It follows from the text's length and the limit alone,
 * so the parse is the same on every machine.
 *
 * @param spacing the mean distance between anchors, a power of two
 * @param window the most bytes that are parsed exactly at once
 */
record Budget(long spacing, int window) {
  /** The most that a byte of a window takes: itself, and the worst case of suffix sorting. */
  private static final int WINDOW_BYTES = 9;

  /** The most that an anchor takes, with its share of the repeats and of the residue's pieces. */
  private static final int ANCHOR_BYTES = 24;

  /** Anchors get at most one part in this many of the memory beside the text. */
  private static final int ANCHOR_SHARE = 4;

  private static final int MIN_SPACING = 64;
  private static final int MIN_SPARE_BYTES = 1 << 16;

  /** With no limit, a window is this part of the text: 1.2 bytes a symbol, typically. */
  private static final int WINDOW_SHARE = 5;

  private static final int SMALL_TEXT = 1 << 26;
  private static final int MAX_WINDOW = 1 << 30;

  /** Divides the memory, or fails if it does not hold the text and a small window. */
  static Budget of(long length, long memory) {
    if (length <= SMALL_TEXT && WINDOW_BYTES * length <= memory) {
      return new Budget(MIN_SPACING, (int) length);
    }
    long spare = memory - length;
    if (spare < MIN_SPARE_BYTES) {
      long needed = Math.min(length + MIN_SPARE_BYTES, WINDOW_BYTES * length);
      throw overLimit("the bounded parse", needed, memory, "");
    }
    long spacing = MIN_SPACING;
    while (length / spacing * ANCHOR_BYTES > spare / ANCHOR_SHARE) {
      spacing *= 2;
    }
    long affordable = (spare - length / spacing * ANCHOR_BYTES) / WINDOW_BYTES;
    long wanted = Math.min(MAX_WINDOW, Math.max(SMALL_TEXT, length / WINDOW_SHARE));
    return new Budget(spacing, (int) Math.min(wanted, affordable));
  }

  /** Returns whether the exact parse fits in the limit, and in the heap as it is now. */
  static boolean allowsExact(long length, long memory) {
    return length <= Memory.MAX_ARRAY_LENGTH
        && WINDOW_BYTES * length <= Math.min(memory, Memory.freeHeap());
  }

  /** Fails unless the exact parse fits in an array and in the limit. */
  static void requireExact(long length, long memory) {
    String otherwise = ", or set parse=bounded";
    if (length > Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalArgumentException(
          "the exact parse takes at most %d bytes, and the text has %d; split it%s"
              .formatted(Memory.MAX_ARRAY_LENGTH, length, otherwise));
    }
    if (WINDOW_BYTES * length > memory) {
      throw overLimit("the exact parse", WINDOW_BYTES * length, memory, otherwise);
    }
  }

  private static InsufficientMemoryException overLimit(
      String work, long needed, long memory, String otherwise) {
    return new InsufficientMemoryException(
        "%s needs %d bytes, and the memory limit is %d; raise the limit%s"
            .formatted(work, needed, memory, otherwise),
        needed);
  }
}
