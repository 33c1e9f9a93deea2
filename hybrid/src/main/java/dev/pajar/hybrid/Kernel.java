package dev.pajar.hybrid;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.spi.Storage;

/**
 * Makes the kernel: the text with the middle of each copy cut out. With M - 1 bytes left at each
 * end, it still holds every string of up to M bytes that is not inside a copy.
 *
 * <p>No separator marks a cut, so all 256 values stay ordinary. A match that spans one lies within
 * the two ends of that copy, and {@link Copies#primary} rejects it with the others there.
 */
final class Kernel {
  private static final int WINDOW_BYTES = 1 << 18;

  private final Text text;
  private final Storage kernel;
  private final Phase phase;
  private final byte[] window;
  private long windowStart;
  private long windowEnd;
  private long written;

  private Kernel(Text text, long length, Options options) {
    this.text = text;
    kernel = Storage.allocate(length);
    phase = new Phase(options, "cutting the kernel", text.length());
    window = new byte[(int) Math.min(WINDOW_BYTES, text.length())];
  }

  static Text cut(Text text, CopyList copies, Options options) {
    Kernel cutter = new Kernel(text, text.length() - copies.cutBytes(), options);
    long from = 0;
    for (int copy = 0; copy < copies.size(); copy++) {
      long middleStart = copies.start(copy) + copies.edge();
      cutter.keep(from, middleStart);
      from = middleStart + copies.middle(copy);
    }
    cutter.keep(from, text.length());
    return cutter.kernel;
  }

  private void keep(long from, long to) {
    for (long at = from; at < to; ) {
      if (at >= windowEnd) {
        phase.advance(at - windowStart);
        windowStart = at;
        windowEnd = Math.min(text.length(), at + window.length);
        text.read(at, window, 0, (int) (windowEnd - at));
      }
      int count = (int) (Math.min(to, windowEnd) - at);
      kernel.write(written, window, (int) (at - windowStart), count);
      written += count;
      at += count;
    }
  }
}
