package dev.pajar.internal.concurrent;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import java.nio.file.Path;
import java.util.function.Function;

/** Refuses work that cannot fit, before it starts, with the size that it needs. */
public final class Memory {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final long MIB = 1 << 20;

  private static final long WORTH_COLLECTING = 32 * MIB;

  /** Less than this is lost in the JVM's own memory, so the system is not asked for it. */
  private static final long WORTH_ASKING = 32 * MIB;

  private static final String BUILD = "this build";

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

  /** Returns whether {@code bytes} more fit in the limit, the heap and the machine or container. */
  public static boolean fits(Options options, long bytes) {
    if (bytes > options.memory() || bytes > Runtime.getRuntime().maxMemory()) {
      return false;
    }
    return hasRoom(bytes) || (collect(bytes) && hasRoom(bytes));
  }

  private static boolean hasRoom(long bytes) {
    return bytes <= freeHeap() && (bytes < WORTH_ASKING || bytes <= available());
  }

  /** Fails unless {@code bytes} more fit in the limit, the heap and the machine or container. */
  public static void require(Options options, long bytes, String work) {
    require(options, bytes, bytes, work);
  }

  /** As {@link #require(Options, long, String)}, if only {@code heapBytes} lie in the heap. */
  public static void require(Options options, long bytes, long heapBytes, String work) {
    requireWithin(options, bytes, work);
    requireHeap(heapBytes, work);
    if (bytes < WORTH_ASKING || bytes <= available()) {
      return;
    }
    System.gc();
    // The system counts the free part of the heap as taken.
    long room = available() + Runtime.getRuntime().freeMemory();
    if (bytes > room) {
      throw new InsufficientMemoryException(
          "%s needs %d MiB of memory, and this machine or container has %d free; free some, or use a larger one"
              .formatted(work, mebibytes(bytes), room / MIB),
          bytes);
    }
  }

  /**
   * Fails unless a build fits whose need is an {@code estimate}, which may be twice the truth. A
   * limit must hold all of it. The machine, which a user cannot so easily raise, must hold half.
   * Either way the refusal names the whole, so that a second try has enough.
   */
  public static void requireEstimate(Options options, long estimate) {
    requireWithin(options, estimate, BUILD);
    if (!fits(options, estimate / 2)) {
      require(options, estimate, BUILD);
    }
  }

  private static long available() {
    return SystemMemory.available(Path.of("/"));
  }

  /** Fails if work of {@code bytes} is over the limit of the options. */
  public static void requireWithin(Options options, long bytes, String work) {
    if (bytes > options.memory()) {
      throw overLimit(options, bytes, work);
    }
  }

  /**
   * Runs part of a build in what the limit leaves beside {@code heldBytes}. If that is too little,
   * the refusal gives the need of the whole.
   */
  public static <T> T beside(Options options, long heldBytes, Function<Options, T> part) {
    if (options.memory() == Long.MAX_VALUE) {
      return part.apply(options);
    }
    long left = Math.max(1, options.memory() - heldBytes);
    try {
      return part.apply(options.memory(left));
    } catch (InsufficientMemoryException e) {
      if (e.needed() <= left) {
        throw e;
      }
      InsufficientMemoryException whole = overLimit(options, e.needed() + heldBytes, BUILD);
      whole.initCause(e);
      throw whole;
    }
  }

  /** Returns the failure of a build that was admitted, and then found the heap full. */
  public static InsufficientMemoryException ranOut(OutOfMemoryError cause) {
    long heap = Runtime.getRuntime().maxMemory();
    InsufficientMemoryException failure =
        new InsufficientMemoryException(
            "this build ran out of its heap of %d MiB; run Java with -Xmx%dm"
                .formatted(mebibytes(heap), 2 * mebibytes(heap)),
            2 * heap);
    failure.initCause(cause);
    return failure;
  }

  private static InsufficientMemoryException overLimit(Options options, long bytes, String work) {
    return new InsufficientMemoryException(
        work
            + " needs "
            + mebibytes(bytes)
            + " MiB, and the memory limit is "
            + describeLimit(options.memory())
            + "; raise the limit",
        bytes);
  }

  /** Returns a limit as a refusal names it. */
  public static String describeLimit(long bytes) {
    return bytes < MIB ? bytes + " bytes" : bytes / MIB + " MiB";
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

  public static InsufficientMemoryException noRoomOutsideHeap(long bytes) {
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
