package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.SampledRows;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;

/**
 * The row of every text position that is a multiple of a distance.
 *
 * <p>If those positions are all among the {@link SuffixSamples} too, the low ten bits of each row
 * can be left out, and found again by a search of the few samples in those 1,024 rows.
 */
final class InverseSamples {
  private static final String DISTANCE = "distance";
  private static final String DROPPED = "dropped-bits";
  private static final String ROWS = "rows";
  private static final int DROPPED_BITS = 10;

  private final SuffixSamples samples;
  private final int distance;
  private final boolean abbreviated;
  private final PackedInts rows;

  InverseSamples(Sections in, SuffixSamples samples) {
    this.samples = samples;
    distance = Math.toIntExact(in.number(DISTANCE));
    abbreviated = in.number(DROPPED) == DROPPED_BITS;
    rows = PackedInts.open(in, ROWS);
    Damage.check(distance > 0, "the sampling distance is impossible");
  }

  static void build(SampledRows sampled, boolean abbreviate, Sections.Builder out) {
    int dropped = abbreviate ? DROPPED_BITS : 0;
    out.put(DISTANCE, sampled.distance());
    out.put(DROPPED, dropped);
    sampled.pack(dropped).writeTo(out, ROWS);
  }

  int distance() {
    return distance;
  }

  /** Returns the row of position {@code sample * distance}; from the text's end on, row 0. */
  long row(long sample) {
    if (sample >= rows.size()) {
      return 0;
    }
    long stored = rows.get(sample);
    return abbreviated
        ? samples.rowOf(sample * distance, stored << DROPPED_BITS, 1 << DROPPED_BITS)
        : stored;
  }
}
