package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.PositionLanes;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.Touch;

/**
 * Turns rows into text positions, by walking many back in step to their samples. For one thread.
 */
final class SampleWalks {
  static final int LANES = 256;

  /** So few lanes leave the memory idle, and the next step's misses overlap those of the marks. */
  private static final int FEW_LANES = 8;

  private final Rows rows;
  private final SuffixSamples samples;
  private final PositionLanes lanes;
  private final long[] buckets;
  private final int[] owners;
  private final int[] arrived;

  /** Prepares for up to so many rows at a time. */
  SampleWalks(Rows rows, SuffixSamples samples, long most) {
    this.rows = rows;
    this.samples = samples;
    int capacity = (int) Math.min(LANES, most);
    lanes = rows.symbols().positionLanes(capacity);
    buckets = new long[capacity];
    owners = new int[capacity];
    arrived = new int[capacity];
  }

  /** Replaces each of the first {@code count} rows by its text position. */
  void resolve(long[] found, int count) {
    for (int from = 0; from < count; from += owners.length) {
      Workers.checkInterrupt();
      int walking = Math.min(owners.length, count - from);
      for (int lane = 0; lane < walking; lane++) {
        owners[lane] = from + lane;
        lanes.positions[lane] = found[from + lane];
      }
      for (int steps = 0; walking > 0; steps++) {
        Damage.check(steps < samples.distance(), "a walk finds no sample");
        touch(walking);
        walking = retire(walking, steps, found);
        rows.stepBack(lanes, walking);
      }
    }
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

  /** Lanes that are at a sample leave. Their values are read in a loop of their own. */
  private int retire(int walking, int steps, long[] found) {
    int kept = 0;
    int left = 0;
    for (int lane = 0; lane < walking; lane++) {
      long row = lanes.positions[lane];
      long slot = samples.find(buckets[lane], row);
      if (slot == SuffixSamples.NONE) {
        owners[kept] = owners[lane];
        lanes.positions[kept++] = row;
      } else {
        found[owners[lane]] = slot;
        arrived[left++] = owners[lane];
      }
    }
    for (int i = 0; i < left; i++) {
      found[arrived[i]] = samples.position(found[arrived[i]]) + steps;
    }
    return kept;
  }
}
