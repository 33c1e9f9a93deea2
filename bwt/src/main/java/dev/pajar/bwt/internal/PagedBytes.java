package dev.pajar.bwt.internal;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Objects;

/**
 * A transform in pooled pages, plain or run-length coded, that can be read from anywhere.
 *
 * <p>In the run-length form a cell below 256 is a byte, and any other is 256 plus how many more
 * times the byte before it occurs. Runs stop at every 16,384th position, whose cell is recorded.
 */
final class PagedBytes implements Text {
  private static final int MORE = 256;
  private static final int MAX_MORE = 255;
  private static final int BLOCK_SHIFT = 14;
  private static final int BLOCK_MASK = (1 << BLOCK_SHIFT) - 1;

  private final PagedInts cells;
  private final boolean runLength;
  private final LongArrayList blockStarts = new LongArrayList();
  private long length;
  private int lastByte;

  /** What the last cell adds to its run; 0 if it is a byte. */
  private int lastMore;

  PagedBytes(PagePool pool, boolean runLength) {
    this.runLength = runLength;
    cells = new PagedInts(pool, runLength ? MORE + MAX_MORE : 0xFF);
  }

  void add(int value, long count) {
    for (long end = length + count; length < end; ) {
      boolean startsBlock = (length & BLOCK_MASK) == 0;
      if (startsBlock) {
        Workers.checkInterrupt();
        blockStarts.add(cells.end());
      }
      if (!runLength || startsBlock || value != lastByte) {
        cells.add(value);
        lastByte = value;
        lastMore = 0;
        length++;
      } else {
        extendRun(Math.min(end, (length | BLOCK_MASK) + 1) - length);
      }
    }
  }

  private void extendRun(long most) {
    if (lastMore % MAX_MORE == 0) {
      cells.add(MORE);
      lastMore = 0;
    }
    int step = (int) Math.min(most, MAX_MORE - lastMore);
    lastMore += step;
    length += step;
    cells.set(cells.end() - 1, (long) MORE + lastMore);
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long from, byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, length);
    Objects.checkFromIndexSize(offset, count, into.length);
    if (count == 0) {
      return;
    }
    long cell = blockStarts.getLong((int) (from >>> BLOCK_SHIFT));
    byte value = 0;
    for (long done = -(from & BLOCK_MASK); done < count; ) {
      int held = (int) cells.get(cell++);
      if (held < MORE) {
        value = (byte) held;
        into[offset + (int) Math.max(0, done++)] = value;
      } else {
        int start = (int) Math.max(0, done);
        done += held - MORE;
        int end = (int) Math.max(0, Math.min(count, done));
        Arrays.fill(into, offset + start, offset + end, value);
      }
    }
  }
}
