package dev.pajar.fmindex;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import dev.pajar.Options;
import dev.pajar.bwt.internal.LfWalks;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.DoclistBuilder;
import dev.pajar.internal.documents.DocumentMap;
import dev.pajar.internal.succinct.PackedInts;

/**
 * Finds the document of every suffix with no suffix array. Walks meet the suffixes in no order, so
 * their documents are noted in a window of ranks, which is then read in order. If memory is short
 * the window takes a byte a symbol, and the text is walked once for each byte of a document number.
 */
final class DocumentWalks {
  private static final int LANES = 256;
  private static final int PAGE_SHIFT = 16;
  private static final int PAGE_SLOTS = 1 << PAGE_SHIFT;

  private final Rows rows;
  private final DocumentMap map;
  private final int width;
  private final long windowRanks;

  /** In the heap, where it takes the place of the transform even if the heap does not shrink. */
  private final byte[][] pages;

  /** Takes the largest window that fits beside {@code heldBytes}. */
  DocumentWalks(Rows rows, DocumentMap map, Options options, long heldBytes) {
    this.rows = rows;
    this.map = map;
    width = IntMath.divide(PackedInts.widthOf(map.size() - 1), Byte.SIZE, CEILING);
    long n = rows.textLength();
    int passes = 1;
    while (passes < width && !Memory.fits(options, heldBytes + n * width / passes)) {
      passes++;
    }
    windowRanks = LongMath.divide(n, passes, CEILING);
    int pageCount = Math.toIntExact((windowRanks + PAGE_SLOTS - 1) >>> PAGE_SHIFT);
    pages = new byte[pageCount][(int) Math.min(PAGE_SLOTS, windowRanks) * width];
  }

  /** Returns the size of the smallest window. */
  static long leastBytes(long textLength) {
    return textLength;
  }

  void feed(DoclistBuilder doclist, Options options) {
    long n = rows.textLength();
    for (long from = 0; from < n; from += windowRanks) {
      long first = from;
      note(0, rows.primary() - 1 - first);
      LfWalks.visitAll(n, rows.primary(), options, () -> new NotingLanes(first));
      read(Math.min(windowRanks, n - first), doclist);
    }
  }

  /** Threads may fill different slots at once. */
  private void note(long position, long slot) {
    if (slot >= 0 && slot < windowRanks) {
      int document = map.documentOf(position);
      byte[] page = pages[(int) (slot >>> PAGE_SHIFT)];
      int at = (int) (slot & (PAGE_SLOTS - 1)) * width;
      for (int i = 0; i < width; i++) {
        page[at + i] = (byte) (document >>> (i * Byte.SIZE));
      }
    }
  }

  private void read(long slots, DoclistBuilder doclist) {
    int[] documents = new int[(int) Math.min(PAGE_SLOTS, slots)];
    for (long from = 0; from < slots; from += PAGE_SLOTS) {
      Workers.checkInterrupt();
      byte[] page = pages[(int) (from >>> PAGE_SHIFT)];
      int count = (int) Math.min(PAGE_SLOTS, slots - from);
      for (int slot = 0; slot < count; slot++) {
        int document = 0;
        for (int i = 0; i < width; i++) {
          document |= Byte.toUnsignedInt(page[slot * width + i]) << (i * Byte.SIZE);
        }
        documents[slot] = document;
      }
      doclist.add(documents, count);
    }
  }

  private final class NotingLanes extends RowLanes implements LfWalks.Lanes {
    /** Row 0 is the empty suffix, which has no rank. */
    private final long firstRow;

    NotingLanes(long firstRank) {
      super(rows, LANES);
      firstRow = firstRank + 1;
    }

    @Override
    public void visit(long[] positions, int count) {
      for (int i = 0; i < count; i++) {
        note(positions[i], rows()[i] - firstRow);
      }
    }
  }
}
