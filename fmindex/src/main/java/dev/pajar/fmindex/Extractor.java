package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.PositionLanes;
import dev.pajar.internal.Workers;

/**
 * Reads text backwards from the inverse samples. Each stretch between two samples is a lane, and
 * the lanes walk in step.
 */
final class Extractor {
  private static final int LANES = 128;

  private final Rows rows;
  private final InverseSamples inverse;
  private final PositionLanes lanes;

  // A lane takes `steps` more steps, and those from `wanted` down land in target[first...].
  private final byte[][] targets;
  private final int[] firsts;
  private final int[] steps;
  private final int[] wanted;
  private int busy;

  Extractor(Rows rows, InverseSamples inverse, long mostStretches) {
    this.rows = rows;
    this.inverse = inverse;
    int capacity = (int) Math.min(LANES, mostStretches);
    lanes = new PositionLanes(rows.forest(), capacity);
    targets = new byte[capacity][];
    firsts = new int[capacity];
    steps = new int[capacity];
    wanted = new int[capacity];
  }

  /** Asks for some text, which is in place after {@link #flush}. */
  void add(long from, byte[] into, int offset, int length) {
    long end = from + length;
    for (long start = from; start < end; ) {
      if (busy == targets.length) {
        flush();
      }
      long sample = start / inverse.distance() + 1;
      long top = Math.min(sample * inverse.distance(), rows.textLength());
      lanes.positions[busy] = inverse.row(sample);
      targets[busy] = into;
      firsts[busy] = offset + (int) (start - from);
      steps[busy] = (int) (top - start);
      wanted[busy++] = (int) (Math.min(top, end) - start);
      start = top;
    }
  }

  void flush() {
    Workers.checkInterrupt();
    while (busy > 0) {
      rows.stepBack(lanes, busy);
      for (int lane = busy - 1; lane >= 0; lane--) {
        int index = --steps[lane];
        if (index < wanted[lane]) {
          targets[lane][firsts[lane] + index] = lanes.symbol(lane);
        }
        if (index == 0) {
          replaceByLast(lane);
        }
      }
    }
  }

  private void replaceByLast(int lane) {
    busy--;
    lanes.positions[lane] = lanes.positions[busy];
    targets[lane] = targets[busy];
    firsts[lane] = firsts[busy];
    steps[lane] = steps[busy];
    wanted[lane] = wanted[busy];
  }
}
