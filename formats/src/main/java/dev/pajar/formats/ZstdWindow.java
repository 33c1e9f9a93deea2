package dev.pajar.formats;

import static dev.pajar.formats.Bits.MARGIN;
import static dev.pajar.formats.Bits.check;

import java.io.IOException;
import java.util.Arrays;

/**
 * The latest output of a frame. It grows with the output, whatever size the frame states. Once it
 * holds a whole window, the next block starts again at the front, so no block is ever split:
 *
 * <pre>| newer output | free | older output | unused |
 * 0            end                    lap</pre>
 */
final class ZstdWindow {
  private static final int SHORT_COPY = 16;
  private static final String TOO_LONG = "a block is too long";

  byte[] bytes = new byte[0];
  int end;
  private int lap;
  private int blockEnd;
  private long size;

  void startFrame(long windowSize) {
    size = windowSize;
    end = 0;
    lap = 0;
  }

  /** Makes room for a block at {@link #end}. */
  void startBlock(int maxBytes) throws Refusal {
    if (end > size + MARGIN) {
      lap = end;
      end = 0;
    }
    blockEnd = end + maxBytes;
    if (blockEnd + MARGIN > bytes.length) {
      if (blockEnd + MARGIN > Refusal.memoryLimit()) {
        throw Refusal.tooLarge("its window");
      }
      long most = Math.min(size + maxBytes + 2 * MARGIN, Refusal.memoryLimit());
      bytes = Arrays.copyOf(bytes, (int) Math.min(most, 4L * blockEnd + MARGIN));
    }
  }

  /** Appends from an array that has a margin after its data. */
  void append(byte[] from, int at, int length) throws IOException {
    check(length <= blockEnd - end, TOO_LONG);
    if (length <= SHORT_COPY) {
      Bits.copy16(from, at, bytes, end);
    } else {
      System.arraycopy(from, at, bytes, end, length);
    }
    end += length;
  }

  void fill(byte value, int length) {
    Arrays.fill(bytes, end, end + length, value);
    end += length;
  }

  /** Appends what started {@code offset} bytes ago, which may run into what is being appended. */
  void repeat(int offset, int length) throws IOException {
    check(length <= blockEnd - end, TOO_LONG);
    check(offset > 0 && offset <= size && offset - end <= lap, "a match starts before the window");
    if (length <= SHORT_COPY && offset >= Long.BYTES && offset <= end) {
      Bits.copy16(bytes, end - offset, bytes, end);
      end += length;
    } else {
      repeatAny(end - offset, end + length);
    }
  }

  private void repeatAny(int source, int stop) {
    if (source < 0) {
      int older = Math.min(-source, stop - end);
      System.arraycopy(bytes, lap + source, bytes, end, older);
      end += older;
    }
    // Each pass copies all the periods so far, and so doubles them.
    for (int from = Math.max(source, 0); end < stop; ) {
      int count = Math.min(end - from, stop - end);
      System.arraycopy(bytes, from, bytes, end, count);
      end += count;
    }
  }
}
