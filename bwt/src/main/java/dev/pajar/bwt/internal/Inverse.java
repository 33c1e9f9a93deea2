package dev.pajar.bwt.internal;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.spi.Storage;

/**
 * Restores a text from its transform, in linear time and 3.125 bytes a symbol: an {@link LfTable},
 * and the text, which many {@link LfWalks} fill at once.
 */
public final class Inverse {
  private Inverse() {}

  /** Row 0 is the empty suffix, which is the whole text only if that is empty. */
  public static boolean isPrimary(long row, long textLength) {
    return textLength == 0 ? row == 0 : row >= 1 && row <= textLength;
  }

  /** See {@link dev.pajar.bwt.Bwt#invert}. */
  public static Text of(Transform transform, Options options) {
    return of(transform, options, LfTable.PAGE_SHIFT);
  }

  static Text of(Transform transform, Options options, int pageShift) {
    long n = transform.bytes().length();
    if (n == 0) {
      return Text.of(new byte[0]);
    }
    long tableBytes = LfTable.bytes(n);
    Memory.require(options, tableBytes + n, tableBytes, "the inverse of this transform");
    LfTable table = new LfTable(transform, options, pageShift);
    Storage text = Storage.allocate(n);
    LfWalks.visitAll(n, transform.primary(), options, () -> new Writer(table, text));
    return text;
  }

  /** The byte of a row is the one before its position. */
  private static final class Writer implements LfWalks.Lanes {
    /** The walks that a thread advances together. */
    private static final int LANES = 64;

    private final LfTable table;
    private final Storage text;
    private final long[] rows = new long[LANES];
    private final long[] steps = new long[LANES];

    Writer(LfTable table, Storage text) {
      this.table = table;
      this.text = text;
    }

    @Override
    public long[] rows() {
      return rows;
    }

    @Override
    public void stepBack(int count) {
      table.lookUp(rows, steps, count);
      for (int i = 0; i < count; i++) {
        rows[i] = LfTable.row(steps[i]);
      }
    }

    @Override
    public void visit(long[] positions, int count) {
      table.lookUp(rows, steps, count);
      for (int i = 0; i < count; i++) {
        text.putByte(positions[i] - 1, LfTable.value(steps[i]));
      }
    }
  }
}
