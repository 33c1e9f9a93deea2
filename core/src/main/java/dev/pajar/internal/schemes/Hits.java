package dev.pajar.internal.schemes;

import dev.pajar.spi.Cursor;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Some matches of one strand, all of one length.
 *
 * @param length their bytes; if 0, they are known only by their ends, and a position is of the last
 *     byte
 * @param errors those of each, or {@link #UNKNOWN}
 * @param count how many there are, or {@link #UNKNOWN}
 */
public record Hits(int length, int errors, long count, Supplier<Cursor> positions) {
  public static final int UNKNOWN = -1;

  /** Sorts the matches of a strand by their lengths and errors. */
  public static final class Builder {
    // A strand's matches are of very few kinds.
    private final LongArrayList kinds = new LongArrayList(1);
    private final List<LongArrayList> positions = new ArrayList<>(1);

    /** Adds the match in {@code [start, end)} of the text. */
    public void add(long start, long end, int errors) {
      long kind = ((end - start) << Integer.SIZE) | Integer.toUnsignedLong(errors);
      int known = kinds.indexOf(kind);
      if (known < 0) {
        known = kinds.size();
        kinds.add(kind);
        positions.add(new LongArrayList(1));
      }
      positions.get(known).add(Math.min(start, end - 1));
    }

    public List<Hits> build() {
      Hits[] hits = new Hits[kinds.size()];
      for (int i = 0; i < hits.length; i++) {
        long[] all = positions.get(i).toLongArray();
        hits[i] =
            new Hits(
                (int) (kinds.getLong(i) >>> Integer.SIZE),
                (int) kinds.getLong(i),
                all.length,
                () -> Cursor.of(all));
      }
      return List.of(hits);
    }
  }
}
