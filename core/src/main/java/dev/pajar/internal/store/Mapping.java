package dev.pajar.internal.store;

import dev.pajar.internal.concurrent.Workers;
import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A whole file, mapped read-only. It holds no descriptor. A window starts every GiB and is nearly
 * two long, so that a page of storage lies in one window wherever it starts.
 */
final class Mapping {
  private static final int STRIDE_SHIFT = Pages.MAX_SHIFT;

  private final MappedByteBuffer[] windows;
  private final long length;

  Mapping(FileChannel channel) throws IOException {
    length = channel.size();
    windows = new MappedByteBuffer[(int) (length >>> STRIDE_SHIFT) + 1];
    for (int i = 0; i < windows.length; i++) {
      long start = (long) i << STRIDE_SHIFT;
      windows[i] =
          channel.map(MapMode.READ_ONLY, start, Math.min(Integer.MAX_VALUE, length - start));
    }
  }

  static Mapping of(Path file) throws IOException {
    FileText.regularAttributes(file);
    try (FileChannel channel = FileChannel.open(file)) {
      return new Mapping(channel);
    } catch (ClosedByInterruptException e) {
      throw Workers.cancelled();
    }
  }

  long length() {
    return length;
  }

  Pages slice(long from, long sliceLength) {
    Objects.checkFromIndexSize(from, sliceLength, length);
    int shift = Pages.shift();
    MappedByteBuffer[] pages = Pages.table(sliceLength, shift);
    for (int i = 0; i < pages.length; i++) {
      long start = from + ((long) i << shift);
      int inWindow = (int) (start & ((1L << STRIDE_SHIFT) - 1));
      pages[i] =
          windows[(int) (start >>> STRIDE_SHIFT)].slice(
              inWindow, Pages.pageLength(i, sliceLength, shift));
    }
    return new Pages(pages, sliceLength, shift);
  }
}
