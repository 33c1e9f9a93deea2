package dev.pajar.internal.concurrent;

import dev.pajar.InsufficientMemoryException;

/**
 * The shares of the heap that work may take when the user sets no limit. Each is decided here, so
 * that it is plain what they come to together. {@link Memory} admits builds.
 */
public enum Budget {
  /** The matches that are being put in order, or that wait for the end of their document. */
  ORDERED_MATCHES(4),
  /** The variants of a plan; and as much again for the matches that it keeps. */
  PLAN(16),
  /** The places of the first matches in long lines. */
  FIRST_MATCHES(10),
  /** A line that is matched whole, or its matches. It grows by copying, on each thread. */
  LINE(4),
  /** The buffers of a scan's threads, and the results that they hold. */
  SCAN(1),
  /** The text of an index that is decoded whole, and the tables for that. */
  DECODED_TEXT(3),

  /** A list of results. */
  RESULTS(1),
  /** The bytes of a file of patterns. */
  PATTERN_FILE(4),
  /** The window of a decompressor, or the forms of one record. */
  DECODER(4);

  private final long bytes;

  Budget(int heapParts) {
    bytes = Runtime.getRuntime().maxMemory() / heapParts;
  }

  public long bytes() {
    return bytes;
  }

  /** Returns how many items of a size fit in this budget and in one array. */
  public int items(int itemBytes) {
    return (int) Math.min(Memory.MAX_ARRAY_LENGTH, bytes / itemBytes);
  }

  /** Fails unless an array of {@code needed} bytes fits. {@code what} is such as "a line". */
  public void require(long needed, String what) {
    if (needed > bytes || needed > Memory.MAX_ARRAY_LENGTH) {
      throw new InsufficientMemoryException(
          what
              + " takes more than the limit of "
              + (items(1) >> 20)
              + " MiB; "
              + (bytes < Memory.MAX_ARRAY_LENGTH ? "raise Java's -Xmx" : "divide the text"),
          needed);
    }
  }
}
