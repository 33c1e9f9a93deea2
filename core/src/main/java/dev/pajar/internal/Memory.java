package dev.pajar.internal;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;

/** Refuses work that cannot fit, before it starts, with the size that it needs. */
public final class Memory {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final long MIB = 1 << 20;

  private static final long WORTH_COLLECTING = 32 * MIB;

  private Memory() {}

  /** Fails unless the heap can take {@code bytes} more. {@code work} is such as "sorting". */
  public static void requireHeap(long bytes, String work) {
    if (bytes <= freeHeap()) {
      return;
    }
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    if (bytes > freeHeap()) {
      long needed = runtime.maxMemory() - freeHeap() + bytes;
      // A collector cannot fill its heap to the brim with large arrays.
      long advised = mebibytes(needed + needed / 2) + 16;
      throw new InsufficientMemoryException(
          work
              + " needs a heap of "
              + mebibytes(needed)
              + " MiB, and this one has "
              + mebibytes(runtime.maxMemory())
              + "; run Java with -Xmx"
              + advised
              + "m",
          needed);
    }
  }

  /** Returns whether {@code bytes} more fit in the limit of the options, and in the heap. */
  public static boolean fits(Options options, long bytes) {
    return bytes <= options.memory() && bytes <= freeHeap();
  }

  /** Fails unless {@code bytes} more fit in the limit of the options, and in the heap. */
  public static void require(Options options, long bytes, String work) {
    requireWithin(options, bytes, work);
    requireHeap(bytes, work);
  }

  /** Fails if work of {@code bytes} is over the limit of the options. */
  public static void requireWithin(Options options, long bytes, String work) {
    if (bytes > options.memory()) {
      throw new InsufficientMemoryException(
          work
              + " needs "
              + mebibytes(bytes)
              + " MiB of memory, and the limit is "
              + options.memory() / MIB
              + "; raise the limit",
          bytes);
    }
  }

  /**
   * Collects the garbage if there is much of it, and returns whether it did. Only a collection
   * frees storage, or lets a heap shrink before the next phase of a build grows it.
   */
  public static boolean collect(long garbageBytes) {
    if (garbageBytes < WORTH_COLLECTING) {
      return false;
    }
    System.gc();
    return true;
  }

  /** Returns how many more bytes the heap can take, counting garbage as used. */
  public static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  static InsufficientMemoryException noRoomOutsideHeap(long bytes) {
    return new InsufficientMemoryException(
        "the index needs "
            + mebibytes(bytes)
            + " MiB more outside the heap; raise Java's -XX:MaxDirectMemorySize, or -Xmx",
        bytes);
  }

  private static long mebibytes(long bytes) {
    return (bytes + MIB - 1) / MIB;
  }
}
