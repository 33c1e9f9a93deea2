package dev.pajar.fmindex.rindex;

import dev.pajar.fmindex.internal.ScratchArray;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/**
 * Builds a {@link MoveTable}. It marks the starts of the intervals in a bitmap, and cuts those that
 * are too long. Then it balances: it cuts an interval wherever its image has passed a few more
 * marks. The new marks may crowd other images, so it does that twice, which leaves very few long
 * moves.
 */
final class MoveTableBuilder {
  private static final int MARKS_PER_IMAGE = 8;
  private static final int BALANCING_ROUNDS = 2;
  private static final int BLOCK_WORDS = 8;
  private static final int INTERRUPT_MASK = (1 << 16) - 1;

  /**
   * The table's entries are about so many for each interval, beside those of the longest length.
   */
  private static final double GROWTH = 1.3;

  private final long size;
  private final ScratchArray starts;
  private final ScratchArray images;
  private final Storage marks;
  private long count;

  /** Prepares for a function on the values below a size, of up to so many intervals. */
  MoveTableBuilder(long size, long intervals) {
    this.size = size;
    starts = new ScratchArray(intervals + 1, size);
    images = new ScratchArray(intervals, size);
    marks = Storage.allocate(((size >>> 6) + BLOCK_WORDS) * Long.BYTES);
  }

  /** Returns about how many entries a table has. */
  static long entries(long size, long intervals) {
    return (long) (GROWTH * intervals) + (size >>> MoveTable.OFFSET_BITS);
  }

  /** Returns what a builder holds, beside its table. */
  static long bytes(long size, long intervals) {
    return 2 * intervals * ScratchArray.bytesEach(size) + size / Byte.SIZE + size / Long.SIZE;
  }

  /** Adds the next interval, which ends where the one after it starts. */
  void add(long start, long image) {
    starts.set(count, start);
    images.set(count++, image);
  }

  void writeTo(Sections.Builder out) {
    starts.set(count, size);
    for (long i = 0; i < count; i++) {
      for (long at = starts.get(i); at < starts.get(i + 1); at += 1 << MoveTable.OFFSET_BITS) {
        mark(at);
      }
    }
    mark(size);
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      balance();
    }
    long blocks = (size >>> 6) / BLOCK_WORDS + 1;
    ScratchArray before = new ScratchArray(blocks, size + 1);
    long total = 0;
    for (long word = 0; word <= size >>> 6; total += Long.bitCount(word(word++))) {
      if (word % BLOCK_WORDS == 0) {
        before.set(word / BLOCK_WORDS, total);
      }
    }
    if (PackedInts.widthOf(total) + MoveTable.OFFSET_BITS + MoveTable.START_BITS
        > PackedInts.MAX_WIDTH) {
      throw new IllegalArgumentException("the text has too many runs for layout=move; use fm");
    }
    fill(before, total, out);
  }

  private void balance() {
    for (long i = 0; i < count; i++) {
      checkInterrupt(i);
      long start = starts.get(i);
      long length = starts.get(i + 1) - start;
      long image = images.get(i);
      int passed = 0;
      for (long at = image;
          length > MARKS_PER_IMAGE && (at = nextMark(at + 1)) < image + length; ) {
        if (isMarked(start + at - image)) {
          passed = 0;
        } else if (++passed == MARKS_PER_IMAGE) {
          mark(start + at - image);
          passed = 0;
        }
      }
    }
  }

  private void fill(ScratchArray before, long total, Sections.Builder out) {
    PackedInts entries =
        PackedInts.allocate(total, (MoveTable.startOf(total) << MoveTable.START_BITS) - 1);
    PackedInts bases = PackedInts.allocate(((total - 1) >>> MoveTable.BASE_SHIFT) + 1, size);
    long interval = 0;
    for (long entry = 0, start = -1; entry < total; entry++) {
      checkInterrupt(entry);
      start = nextMark(start + 1);
      interval += start == starts.get(interval + 1) ? 1 : 0;
      long aim =
          start == size
              ? 0
              : pointerTo(images.get(interval) + start - starts.get(interval), before);
      entries.set(entry, (aim << MoveTable.START_BITS) | (start & MoveTable.START_MASK));
      if (entry % (1 << MoveTable.BASE_SHIFT) == 0) {
        bases.set(entry >>> MoveTable.BASE_SHIFT, start);
      }
    }
    entries.writeTo(out, MoveTable.ENTRIES);
    bases.writeTo(out, MoveTable.BASES);
  }

  private long pointerTo(long value, ScratchArray before) {
    long word = value >>> 6;
    long bits = word(word) & (-1L >>> ~value);
    long rank = before.get(word / BLOCK_WORDS) + Long.bitCount(bits);
    for (long earlier = word & -BLOCK_WORDS; earlier < word; earlier++) {
      rank += Long.bitCount(word(earlier));
    }
    while (bits == 0) {
      bits = word(--word);
    }
    long start = (word << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
    return MoveTable.startOf(rank - 1) + value - start;
  }

  /** Returns the first mark from a value on. The size is marked, so there is one. */
  private long nextMark(long from) {
    long word = from >>> 6;
    long bits = word(word) & (-1L << from);
    while (bits == 0) {
      bits = word(++word);
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  private long word(long index) {
    return marks.getLong(index * Long.BYTES);
  }

  private boolean isMarked(long value) {
    return ((word(value >>> 6) >>> value) & 1) != 0;
  }

  private void mark(long value) {
    marks.putLong((value >>> 6) * Long.BYTES, word(value >>> 6) | (1L << value));
  }

  private static void checkInterrupt(long step) {
    if ((step & INTERRUPT_MASK) == 0) {
      Workers.checkInterrupt();
    }
  }
}
