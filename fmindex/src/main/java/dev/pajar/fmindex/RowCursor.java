package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.PositionLanes;
import dev.pajar.internal.documents.Ranks;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Turns the ranks of suffixes into text positions, by walking many rows back in step to their
 * samples.
 */
final class RowCursor implements Cursor {
  private static final int LANES = 256;

  /** Half of these take about as long as waking a thread. */
  private static final int MIN_ROWS_TO_SPLIT = 64;

  /** So few lanes leave the memory idle, and the next step's misses overlap those of the marks. */
  private static final int FEW_LANES = 8;

  private final Rows rows;
  private final SuffixSamples samples;
  private final PositionLanes lanes;
  private final long[] buckets;
  private final Ranks ranks;

  RowCursor(Rows rows, SuffixSamples samples, Ranks ranks) {
    this.rows = rows;
    this.samples = samples;
    this.ranks = ranks;
    int capacity = (int) Math.min(LANES, ranks.span());
    lanes = new PositionLanes(rows.forest(), capacity);
    buckets = new long[capacity];
  }

  @Override
  public int next(long[] into) {
    int count = ranks.take(lanes.positions, Math.min(into.length, buckets.length));
    for (int lane = 0; lane < count; lane++) {
      lanes.positions[lane]++; // From a rank to its row.
    }
    int walking = count;
    for (int steps = 0; walking > 0; steps++) {
      Damage.check(steps < samples.distance(), "a walk finds no sample");
      touch(walking);
      walking = retire(walking, steps, into);
      rows.stepBack(lanes, walking);
    }
    return count;
  }

  @Override
  public @Nullable Cursor split() {
    return ranks.span() < MIN_ROWS_TO_SPLIT ? null : new RowCursor(rows, samples, ranks.split());
  }

  private void touch(int walking) {
    int sum = 0;
    for (int lane = 0; walking <= FEW_LANES && lane < walking; lane++) {
      sum += rows.touch(lanes.positions[lane]);
    }
    for (int lane = 0; lane < walking; lane++) {
      buckets[lane] = samples.bucket(lanes.positions[lane]);
      sum += samples.touch(buckets[lane]);
    }
    Touch.keep(sum);
  }

  /** Lanes that are at a sample leave. Their positions fill {@code into} from the back. */
  private int retire(int walking, int steps, long[] into) {
    int kept = 0;
    int free = walking;
    for (int lane = 0; lane < walking; lane++) {
      long row = lanes.positions[lane];
      long slot = samples.find(buckets[lane], row);
      if (slot == SuffixSamples.NONE) {
        lanes.positions[kept++] = row;
      } else {
        into[--free] = slot;
      }
    }
    for (int i = kept; i < walking; i++) {
      into[i] = samples.position(into[i]) + steps;
    }
    return kept;
  }
}
