package dev.pajar.hybrid;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.Group;
import dev.pajar.internal.text.Gear;
import dev.pajar.internal.text.Novelty;
import java.util.List;

/** Refuses a build before its parse, if the parse or the index of the kernel will not fit. */
final class MemoryCheck {
  /** With this much for each byte of the kernel, it and any index of ours fit. */
  private static final int AMPLE_BYTES = 16;

  /** A copy may also end where nothing is new, as its source was not the best for what follows. */
  private static final double KERNEL_PER_NEW_BYTE = 1.5;

  /** The kernel, and the tables of the copies around it. */
  private static final double HELD_PER_KERNEL_BYTE = 1.5;

  /** With less than this part of the text to work in, the parse misses many repeats. */
  private static final int WINDOW_SHARE = 4;

  /** A short text needs twice its length for that, up to this many bytes. */
  private static final long SHORT_WINDOW_BYTES = 1 << 24;

  private MemoryCheck() {}

  static void check(Text text, int maxPattern, PatternIndex inner, Options innerOptions) {
    long n = text.length();
    if (Memory.fits(innerOptions, AMPLE_BYTES * n)) {
      return;
    }
    // A byte stays in the kernel if it is new together with the M - 1 bytes on each side of it.
    double reach = Math.max(1, 2.0 * maxPattern / Gear.WIDTH);
    double novelty = Novelty.estimate(List.of(text), Gear.WIDTH, innerOptions);
    long kernel = (long) (n * Math.min(1, KERNEL_PER_NEW_BYTE * reach * novelty));
    long parsing = n + Math.max(n / WINDOW_SHARE, Math.min(2 * n, SHORT_WINDOW_BYTES));
    if (!Memory.fits(innerOptions, Math.max(parsing, AMPLE_BYTES * kernel))) {
      long held = (long) (HELD_PER_KERNEL_BYTE * kernel);
      long indexing = held + leastMemory(inner, text.slice(0, kernel), innerOptions);
      Memory.requireEstimate(innerOptions, Math.max(parsing, indexing));
    }
  }

  /** The start of a text stands in for its kernel, since it too has little to copy from. */
  private static long leastMemory(PatternIndex inner, Text standIn, Options options) {
    try {
      inner.construct(standIn, options.memory(1).progress((phase, done, total) -> {}), new Group());
      return 0;
    } catch (InsufficientMemoryException refusal) {
      return refusal.needed();
    }
  }
}
