package dev.pajar.internal.store;

import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Steps;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An engine that searches a kernel of its text, and copies what it finds there. */
public interface KernelEngine extends Engine {
  /** The steps of a kernel. Its ranges count the occurrences in the kernel alone. */
  interface Kernel {
    Steps steps();

    /** Returns the costs of the kernel's own index. */
    Costs costs();

    /** Returns the length up to which every string of the text is in the kernel. */
    int reach();

    /**
     * Returns the occurrences in the text of a range's string, of some length, whose windows pass.
     */
    Cursor locate(Steps.Range range, int length, @Nullable Window window);
  }

  /**
   * A test of the bytes around an occurrence. A copy that holds them all is not tested again.
   *
   * @param before how many of them precede the occurrence; beyond the text they are newlines
   */
  record Window(int before, int length, Predicate<byte[]> test) {
    /** Returns some bytes of a text, with newlines for those beyond its ends. */
    public static byte[] read(Engine text, long textLength, long from, int length) {
      byte[] bytes = new byte[length];
      Arrays.fill(bytes, (byte) '\n');
      long start = Math.max(0, from);
      long end = Math.min(textLength, from + length);
      if (start < end) {
        text.extract(start, bytes, (int) (start - from), (int) (end - start));
      }
      return bytes;
    }
  }

  /** Returns the kernel, or null if it has no steps. */
  @Nullable Kernel kernel();

  /** Returns the same for any engine. */
  static @Nullable Kernel kernel(Engine engine) {
    return engine instanceof KernelEngine copying ? copying.kernel() : null;
  }
}
