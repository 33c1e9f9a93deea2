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
  private final long[] walked;
  private final int[] listed;
  private final int[] arrived;

  /** Prepares for up to so many rows at a time. */
  SampleWalks(Rows rows, SuffixSamples samples, long most) {
    this.rows = rows;
    this.samples = samples;
    int capacity = (int) Math.min(LANES, most);
    lanes = rows.symbols().positionLanes(capacity);
    buckets = new long[capacity];
    owners = new int[capacity];
    walked = new long[capacity];
    listed = new int[capacity];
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
        System.arraycopy(lanes.positions, 0, walked, 0, walking);
        rows.toPositions(lanes.positions, walking);
        int candidates = lanes.listMarked(walking, listed);
        touch(walking, candidates);
        walking = retire(walking, candidates, steps, found);
        lanes.lf(walking);
        Rows.toRows(lanes.positions, walking);
      }
    }
  }

  private void touch(int walking, int candidates) {
    int sum = 0;
    for (int lane = 0; walking <= FEW_LANES && lane < walking; lane++) {
      sum += rows.touch(walked[lane]);
    }
    for (int i = 0; i < candidates; i++) {
      buckets[i] = samples.bucket(walked[listed[i]]);
    }
    for (int i = 0; i < candidates; i++) {
      sum += samples.touch(buckets[i]);
    }
    Touch.keep(sum);
  }

  /**
   * Lanes that are at a sample leave, and the last takes their place. Their values are read in a
   * loop of their own.
   */
  private int retire(int walking, int candidates, int steps, long[] found) {
    int kept = walking;
    int left = 0;
    for (int i = candidates - 1; i >= 0; i--) {
      int lane = listed[i];
      long slot = samples.find(buckets[i], walked[lane]);
      if (slot != SuffixSamples.NONE) {
        found[owners[lane]] = slot;
        arrived[left++] = owners[lane];
        owners[lane] = owners[--kept];
        lanes.positions[lane] = lanes.positions[kept];
      }
    }
    for (int i = 0; i < left; i++) {
      found[arrived[i]] = samples.position(found[arrived[i]]) + steps;
    }
    return kept;
  }
}
