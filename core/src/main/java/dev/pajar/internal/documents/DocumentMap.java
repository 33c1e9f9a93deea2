package dev.pajar.internal.documents;

import dev.pajar.internal.succinct.PackedInts;

/**
 * The document of each text position, for a build that asks about all of them. The text is cut into
 * more equal cells than there are documents, so most positions are settled by one table.
 */
public final class DocumentMap {
  private static final int CELLS_PER_DOCUMENT = 4;
  private static final int MIN_CELLS = 1 << 16;
  private static final int MAX_CELLS = 1 << 30;

  private final long[] starts;
  private final int cellShift;

  /** The document in which each cell starts, and then the last document. */
  private final int[] cells;

  DocumentMap(Joined text) {
    starts = new long[documents(text)];
    for (int document = 0; document < starts.length; document++) {
      starts[document] = text.starts().get(document);
    }
    cellShift = cellShift(text);
    cells = new int[cellCount(text)];
    int document = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      while (document + 1 < starts.length && starts[document + 1] <= (long) cell << cellShift) {
        document++;
      }
      cells[cell] = document;
    }
  }

  static int documents(Joined text) {
    return Math.toIntExact(text.starts().size() - 1);
  }

  static long bytes(Joined text) {
    return (long) Long.BYTES * documents(text) + (long) Integer.BYTES * cellCount(text);
  }

  private static int cellShift(Joined text) {
    long most = Math.min(MAX_CELLS, MIN_CELLS + (long) CELLS_PER_DOCUMENT * documents(text));
    return PackedInts.widthOf(text.length() / most);
  }

  private static int cellCount(Joined text) {
    return (int) (text.length() >>> cellShift(text)) + 2;
  }

  /** Returns the number of documents. */
  public int size() {
    return starts.length;
  }

  /** Returns the document of a position. Any thread may ask. */
  public int documentOf(long position) {
    int cell = (int) (position >>> cellShift);
    int low = cells[cell];
    int high = cells[cell + 1];
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
