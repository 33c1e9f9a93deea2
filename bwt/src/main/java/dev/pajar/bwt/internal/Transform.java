package dev.pajar.bwt.internal;

import dev.pajar.Text;
import dev.pajar.bwt.PhaseCost;
import java.util.List;

/** What a construction makes: see {@link dev.pajar.bwt.Bwt}. */
public record Transform(Text bytes, long primary, List<PhaseCost> profile) {
  /**
   * Returns how many of a transform's bytes come before a row. The end marker, in the primary row,
   * is not stored, so each later row lies one place earlier. The sign bit stands in for a branch,
   * which would be mispredicted.
   */
  public static long storedIndex(long row, long primary) {
    return row - ((primary - row) >>> (Long.SIZE - 1));
  }
}
