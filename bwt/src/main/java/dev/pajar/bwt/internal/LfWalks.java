package dev.pajar.bwt.internal;

import dev.pajar.Options;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Visits every row of a transform with its text position, in 2n steps of LF and about a megabyte.
 * One walk from the text's end would wait for each cache miss in turn, so many advance together.
 *
 * <p>This is list ranking with a sparse ruling set. The rows are cut into equal stretches, and a
 * walk starts at one row of each. The first pass takes each walk as far as the start of another.
 * Stitching them in that order gives the position of every start, and the second pass walks again,
 * knowing where it is.
 */
public final class LfWalks {
  /** The rows that one thread advances together. A walk may change lanes between steps. */
  public interface Lanes {
    /** Returns the array that the walks fill. Its length is the number of lanes. */
    long[] rows();

    /** Replaces each of the first {@code count} rows, none of them the primary, by its LF. */
    void stepBack(int count);

    /** Hears, before each step of the second pass, the text position of each of those rows. */
    void visit(long[] positions, int count);
  }

  /** So many walks that lanes are idle only for the last hundredth of a pass. */
  private static final int MAX_WALKS_SHIFT = 16;

  private static final int MIN_STRETCH_SHIFT = 4;
  private static final int STEPS_PER_REPORT = 1 << 16;
  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;
  private static final int PRIMARY = -1;

  private final long textLength;
  private final long primary;
  private final int stretchShift;
  private final long stretchMask;

  // For each walk: its steps, the walk at whose start it ends, and the position of its own start.
  private final long[] lengths;
  private final int[] successors;
  private final long[] startPositions;

  private LfWalks(long textLength, long primary) {
    this.textLength = textLength;
    this.primary = primary;
    int rowBits = Long.SIZE - Long.numberOfLeadingZeros(textLength);
    stretchShift = Math.max(MIN_STRETCH_SHIFT, rowBits - MAX_WALKS_SHIFT);
    stretchMask = (1L << stretchShift) - 1;
    int walks = (int) (textLength >>> stretchShift) + 1;
    lengths = new long[walks];
    successors = new int[walks];
    startPositions = new long[walks];
  }

  /**
   * Visits the positions from {@code textLength}, which is row 0, down to 1, once each and in no
   * order. Position 0 is the primary row. Each thread gets its own lanes for each pass.
   *
   * @throws IllegalArgumentException before any visit, if LF is not one cycle through all the rows
   */
  public static void visitAll(
      long textLength, long primary, Options options, Supplier<Lanes> lanes) {
    if (textLength == 0 && primary == 0) {
      return;
    }
    requireOneCycle(primary > 0 && primary <= textLength);
    LfWalks walks = new LfWalks(textLength, primary);
    walks.pass(false, options, lanes);
    walks.stitch();
    walks.pass(true, options, lanes);
  }

  private void pass(boolean visiting, Options options, Supplier<Lanes> lanes) {
    Phase phase = new Phase(options, visiting ? "walking the text" : "measuring walks", textLength);
    AtomicInteger nextWalk = new AtomicInteger();
    AtomicLong steps = new AtomicLong();
    int threads = (int) Math.min(options.threads(), textLength / STEPS_PER_REPORT + 1);
    Workers.forEach(
        threads, threads, thread -> new Walker(lanes.get(), visiting, nextWalk).run(phase, steps));
  }

  private void stitch() {
    long position = textLength;
    for (int walk = 0; walk != PRIMARY; walk = successors[walk]) {
      requireOneCycle(position > 0);
      startPositions[walk] = position;
      position -= lengths[walk];
    }
    requireOneCycle(position == 0);
  }

  /**
   * Returns where in its stretch a walk starts; for the first, row 0. Evenly spaced starts could
   * all fall in one copy of a repeated text, and leave the other copies to a single walk.
   */
  private long startOffset(long walk) {
    return (walk * GOLDEN_RATIO) >>> (Long.SIZE - stretchShift);
  }

  private static void requireOneCycle(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException(
          "these bytes and this primary row are not the Burrows-Wheeler transform of any text;"
              + " check both");
    }
  }

  /** One thread's part in a pass. */
  private final class Walker {
    private final Lanes lanes;
    private final boolean visiting;
    private final AtomicInteger nextWalk;
    private final long[] rows;
    private final int[] walks;

    /** In the first pass every start counts as position 0, so these are minus the steps taken. */
    private final long[] positions;

    private int count;
    private boolean exhausted;

    Walker(Lanes lanes, boolean visiting, AtomicInteger nextWalk) {
      this.lanes = lanes;
      this.visiting = visiting;
      this.nextWalk = nextWalk;
      rows = lanes.rows();
      walks = new int[rows.length];
      positions = new long[rows.length];
    }

    void run(Phase phase, AtomicLong allSteps) {
      for (long steps = advance(); steps > 0; steps = advance()) {
        Workers.checkInterrupt();
        requireOneCycle(allSteps.addAndGet(steps) <= textLength);
        phase.advance(steps);
      }
    }

    /** Takes enough steps for a report, or all that are left, and returns how many. */
    private long advance() {
      long steps = 0;
      while (steps < STEPS_PER_REPORT && fillLanes()) {
        if (visiting) {
          lanes.visit(positions, count);
        }
        lanes.stepBack(count);
        steps += count;
        retire();
      }
      return steps;
    }

    /** Starts walks in the free lanes, and returns whether any lane is busy. */
    private boolean fillLanes() {
      while (count < rows.length && !exhausted) {
        int walk = nextWalk.getAndIncrement();
        exhausted = walk >= lengths.length;
        long row = ((long) walk << stretchShift) + startOffset(walk);
        if (row <= textLength && row != primary) {
          rows[count] = row;
          walks[count] = walk;
          positions[count++] = startPositions[walk];
        }
      }
      return count > 0;
    }

    /** Frees the lanes that have reached a start or the primary row. */
    private void retire() {
      for (int lane = count - 1; lane >= 0; lane--) {
        long row = rows[lane];
        positions[lane]--;
        requireOneCycle(row > 0 && row <= textLength);
        if (row == primary || (row & stretchMask) == startOffset(row >>> stretchShift)) {
          end(lane, row == primary ? PRIMARY : (int) (row >>> stretchShift));
        }
      }
    }

    private void end(int lane, int successor) {
      if (!visiting) {
        lengths[walks[lane]] = -positions[lane];
        successors[walks[lane]] = successor;
      }
      count--;
      rows[lane] = rows[count];
      walks[lane] = walks[count];
      positions[lane] = positions[count];
    }
  }
}
