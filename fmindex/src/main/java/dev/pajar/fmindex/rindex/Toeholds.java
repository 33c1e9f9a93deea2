package dev.pajar.fmindex.rindex;

import com.google.common.math.LongMath;
import dev.pajar.fmindex.internal.PositionLanes;
import dev.pajar.fmindex.internal.ScratchArray;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The suffix array samples of the toehold lemma, subsampled: the rows whose text positions are
 * stored, from which phi can start: at most one for each run, and one for each {@link #REACH} rows.
 *
 * <p>A search needs the position of the last row of some image. Where images are short, they share
 * a toehold: each such row has one at it or fewer than {@code REACH} rows below, and phi climbs the
 * rest.
 */
final class Toeholds {
  /** A locate climbs half as many rows to its start, and the toeholds take a fifth of the index. */
  static final int REACH = 48;

  private static final String ROWS = "rows";
  private static final String POSITIONS = "positions";
  private static final int LANES = 256;

  /** With move tables, a long run has a toehold in about every so many rows. */
  private static final int CHAIN_ROWS = 512;

  private final EliasFano rows;
  private final PackedInts positions;

  Toeholds(Sections in) {
    rows = EliasFano.open(in, ROWS);
    positions = PackedInts.open(in, POSITIONS);
  }

  /** Returns the size of what {@link #build} writes, or more. */
  static long bytes(long textLength, long runCount) {
    long count = Math.min(runCount, textLength / REACH + 1);
    return count * 2 * PackedInts.widthOf(textLength) / Byte.SIZE;
  }

  /** Writes the toeholds to a group of their own. It overwrites {@code scratch}, one for a run. */
  static void build(Runs runs, ScratchArray lasts, ScratchArray scratch, Sections.Builder out) {
    findImageEnds(runs, lasts, scratch);
    long[] count = {0};
    choose(runs, image -> count[0]++);
    EliasFano.Builder rows = new EliasFano.Builder(count[0], runs.textLength());
    PackedInts positions = PackedInts.allocate(count[0], runs.textLength());
    long[] added = {0};
    choose(
        runs,
        image -> {
          rows.add(lastRow(runs, image));
          positions.set(added[0]++, scratch.get(image));
        });
    rows.build().writeTo(out, ROWS);
    positions.writeTo(out, POSITIONS);
  }

  /** The last row of an image is one text position before the last row of its run. */
  private static void findImageEnds(Runs runs, ScratchArray lasts, ScratchArray byImage) {
    PositionLanes lanes = runs.heads().positionLanes(LANES);
    for (long first = 0; first < runs.count(); first += LANES) {
      Workers.checkInterrupt();
      int count = (int) Math.min(LANES, runs.count() - first);
      for (int lane = 0; lane < count; lane++) {
        lanes.positions[lane] = first + lane;
      }
      lanes.lf(count);
      for (int lane = 0; lane < count; lane++) {
        byImage.set(lanes.positions[lane], lasts.get(first + lane) - 1);
      }
    }
  }

  /**
   * Chooses, greedily, the last image that is in reach of the first one still without a toehold.
   */
  private static void choose(Runs runs, LongConsumer chosen) {
    for (long image = 0; image < runs.count(); image++) {
      long limit = lastRow(runs, image) + REACH;
      while (image + 1 < runs.count() && lastRow(runs, image + 1) < limit) {
        image++;
      }
      chosen.accept(image);
    }
  }

  private static long lastRow(Runs runs, long image) {
    return runs.imageRow(image + 1) - 1;
  }

  /**
   * Writes these toeholds with the pointers of a table in place of their positions. It adds some of
   * the inverse samples, which cut long runs into chains that can climb in step.
   */
  void writeTo(
      Sections.Builder out, MoveTable phi, PackedInts inverse, int distance, long textLength) {
    long stride = LongMath.divide(CHAIN_ROWS, distance, RoundingMode.CEILING);
    long[] moreRows = new long[Math.toIntExact(inverse.size() / stride)];
    long[] morePositions = new long[moreRows.length];
    Arrays.setAll(moreRows, i -> inverse.get(i * stride));
    Arrays.setAll(morePositions, i -> i * stride * distance);
    LongArrays.radixSort(moreRows, morePositions);
    long count =
        positions.size()
            + Arrays.stream(moreRows).filter(row -> row(firstFrom(row)) != row).count();
    EliasFano.Builder allRows = new EliasFano.Builder(count, textLength);
    PackedInts pointers = PackedInts.allocate(count, MoveTable.startOf(phi.size()));
    int next = 0;
    for (long toehold = 0, added = 0; toehold < positions.size(); toehold++) {
      long row = row(toehold);
      for (; next < moreRows.length && moreRows[next] <= row; next++) {
        if (moreRows[next] < row) {
          allRows.add(moreRows[next]);
          pointers.set(added++, phi.pointerTo(morePositions[next]));
        }
      }
      allRows.add(row);
      pointers.set(added++, phi.pointerTo(positions.get(toehold)));
    }
    allRows.build().writeTo(out, ROWS);
    pointers.writeTo(out, POSITIONS);
  }

  /** Returns the first toehold at a row or below it. The last row always has one. */
  long firstFrom(long row) {
    return rows.rank(row);
  }

  long row(long toehold) {
    return rows.get(toehold);
  }

  /** Returns a toehold's text position, as a state of {@link PhiSteps}. */
  long state(long toehold) {
    return positions.get(toehold);
  }
}
