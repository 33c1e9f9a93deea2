package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Workers;
import java.util.function.LongUnaryOperator;

/**
 * Reads text backwards from the inverse samples. Each stretch between two samples is a lane, and
 * the lanes walk in step.
 */
public final class Extractor {
  private static final int LANES = 128;

  /** Rows of a transform that step back together. */
  public interface Lanes {
    /** Returns the array of rows, one for each lane. */
    long[] rows();

    /** Moves each of the first {@code count} rows one text position back. */
    void stepBack(int count);

    /** Returns the byte that a lane passed in its last step. */
    byte symbol(int lane);
  }

  private final Lanes lanes;
  private final long[] rows;
  private final long textLength;
  private final int distance;
  private final LongUnaryOperator inverse;

  // A lane takes `steps` more steps, and those from `wanted` down land in target[first...].
  private final byte[][] targets;
  private final int[] firsts;
  private final int[] steps;
  private final int[] wanted;
  private int busy;

  /** {@code inverse} takes i to the row of position i * distance; from the text's end on, to 0. */
  public Extractor(Lanes lanes, long textLength, int distance, LongUnaryOperator inverse) {
    this.lanes = lanes;
    this.textLength = textLength;
    this.distance = distance;
    this.inverse = inverse;
    rows = lanes.rows();
    int capacity = rows.length;
    targets = new byte[capacity][];
    firsts = new int[capacity];
    steps = new int[capacity];
    wanted = new int[capacity];
  }

  /** Returns how many lanes are of use for so many stretches. */
  public static int lanesFor(long mostStretches) {
    return (int) Math.min(LANES, mostStretches);
  }

  /** Copies {@code length} bytes of the text, from {@code from}, to {@code into[offset...]}. */
  public void extract(long from, byte[] into, int offset, int length) {
    add(from, into, offset, length);
    flush();
  }

  /** Fills each {@code into[i]} with the text from {@code from[i]}. */
  public void extractAll(long[] from, byte[][] into) {
    for (int i = 0; i < from.length; i++) {
      add(from[i], into[i], 0, into[i].length);
    }
    flush();
  }

  /** Asks for some text, which is in place after {@link #flush}. */
  private void add(long from, byte[] into, int offset, int length) {
    long end = from + length;
    for (long start = from; start < end; ) {
      if (busy == targets.length) {
        flush();
      }
      long sample = start / distance + 1;
      long top = Math.min(sample * distance, textLength);
      rows[busy] = inverse.applyAsLong(sample);
      targets[busy] = into;
      firsts[busy] = offset + (int) (start - from);
      steps[busy] = (int) (top - start);
      wanted[busy++] = (int) (Math.min(top, end) - start);
      start = top;
    }
  }

  /** Reads all that has been asked for. */
  private void flush() {
    Workers.checkInterrupt();
    while (busy > 0) {
      lanes.stepBack(busy);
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
    rows[lane] = rows[busy];
    targets[lane] = targets[busy];
    firsts[lane] = firsts[busy];
    steps[lane] = steps[busy];
    wanted[lane] = wanted[busy];
  }
}
