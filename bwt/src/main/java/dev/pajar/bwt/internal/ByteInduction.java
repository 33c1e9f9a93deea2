package dev.pajar.bwt.internal;

import dev.pajar.internal.concurrent.Phase;
import java.util.Arrays;

/**
 * Induces the transform of the text from the order of its LMS suffixes, as Okanohara and Sadakane
 * do: with queues of substrings, and no array of positions.
 *
 * <p>An entry of a queue stands for a suffix. It is the index, in the {@link Dictionary}, of the
 * cell that holds the byte before that suffix; so stepping one byte back is subtracting one. There
 * is one entry for each LMS substring of the text, on its way from that substring's end to its
 * start. In repetitive text neighbouring entries are equal, and move as one run.
 */
final class ByteInduction {
  // A cell of the dictionary is 0 at a boundary, then the end marker, then the bytes.
  private static final int MARKER = 1;
  private static final int FIRST_BYTE = 2;
  private static final int BUCKETS = FIRST_BYTE + 256;

  private static final int ROWS_PER_REPORT = 1 << 20;

  private final PagePool pool;
  private final PagedInts cells;
  private final boolean runLength;

  /** The LMS suffixes in sorted order: S* in the paper. */
  private final RunQueue seeds;

  /** The byte before each LMS suffix: E. */
  private final RunQueue beforeLms;

  // For each bucket: suffixes still to visit (L, then S), L suffixes that follow an S suffix (LS),
  // and the bytes of its L rows (BL) and, last first, of its S rows (BS).
  private final RunQueue[] waiting;
  private final RunQueue[] afterS;
  private final RunQueue[] bytesOfL;
  private final RunQueue[] bytesOfS;

  private final long[] rowsOfL = new long[BUCKETS];
  private final long[] rowsOfS = new long[BUCKETS];

  // The end marker is in no queue. Its row is this far from the start or the end of a bucket.
  private int markerBucket;
  private boolean markerInS;
  private long markerOffset;

  ByteInduction(PagePool pool, PagedInts cells, boolean runLength) {
    this.pool = pool;
    this.cells = cells;
    this.runLength = runLength;
    seeds = new RunQueue(pool, cells.end(), runLength);
    beforeLms = new RunQueue(pool, 0xFF, runLength);
    waiting = queues(cells.end());
    afterS = queues(cells.end());
    bytesOfL = queues(0xFF);
    bytesOfS = queues(0xFF);
  }

  private RunQueue[] queues(long maxValue) {
    RunQueue[] queues = new RunQueue[BUCKETS];
    Arrays.setAll(queues, bucket -> new RunQueue(pool, maxValue, runLength));
    return queues;
  }

  /** Takes the entry of the next LMS suffix, in sorted order. */
  void seed(long entry) {
    seeds.add(entry, 1);
  }

  /** Visits the L suffixes in ascending order. Each LMS or L suffix induces the L before it. */
  void induceL(Phase phase) {
    long seed = seeds.removeFirst();
    for (int bucket = MARKER; bucket < BUCKETS; bucket++) {
      RunQueue queue = waiting[bucket];
      while (!queue.isEmpty()) {
        long entry = queue.removeFirst();
        long count = queue.length();
        int before = (int) cells.get(entry);
        output(bucket, false, before, count, phase);
        if (before >= bucket) {
          waiting[before].add(entry - 1, count);
        } else {
          afterS[bucket].add(entry, count);
        }
      }
      while (seed >= 0 && cells.get(seed + 1) == bucket) {
        int before = (int) cells.get(seed);
        beforeLms.add((long) before - FIRST_BYTE, seeds.length());
        waiting[before].add(seed - 1, seeds.length());
        seed = seeds.isEmpty() ? -1 : seeds.removeFirst();
      }
    }
  }

  /** Visits the S suffixes in descending order. Each S or L suffix induces the S before it. */
  void induceS(Phase phase) {
    for (int bucket = BUCKETS - 1; bucket >= MARKER; bucket--) {
      RunQueue queue = waiting[bucket];
      while (!queue.isEmpty()) {
        long entry = queue.removeFirst();
        long count = queue.length();
        int before = (int) cells.get(entry);
        if (before != Dictionary.BOUNDARY) {
          output(bucket, true, before, count, phase);
          waiting[before].add(entry - 1, count);
          continue;
        }
        for (long left = count; left > 0; left -= beforeLms.length()) {
          before = (int) beforeLms.removeLast(left) + FIRST_BYTE;
          output(bucket, true, before, beforeLms.length(), phase);
        }
      }
      for (RunQueue stack = afterS[bucket]; !stack.isEmpty(); ) {
        long entry = stack.removeLast(Long.MAX_VALUE);
        waiting[(int) cells.get(entry)].add(entry - 1, stack.length());
      }
      queue.release();
      afterS[bucket].release();
    }
    cells.release();
  }

  private void output(int bucket, boolean ofS, int before, long count, Phase phase) {
    long[] rows = ofS ? rowsOfS : rowsOfL;
    long done = rows[bucket];
    if (before == MARKER) {
      markerBucket = bucket;
      markerInS = ofS;
      markerOffset = done;
    } else {
      (ofS ? bytesOfS : bytesOfL)[bucket].add((long) before - FIRST_BYTE, count);
    }
    rows[bucket] = done + count;
    if ((done ^ rows[bucket]) >= ROWS_PER_REPORT) {
      phase.advance((rows[bucket] / ROWS_PER_REPORT - done / ROWS_PER_REPORT) * ROWS_PER_REPORT);
    }
  }

  /** Drains the buckets, in order, into the transform. */
  PagedBytes join() {
    PagedBytes bytes = new PagedBytes(pool, runLength);
    for (int bucket = MARKER; bucket < BUCKETS; bucket++) {
      for (RunQueue queue = bytesOfL[bucket]; !queue.isEmpty(); ) {
        bytes.add((int) queue.removeFirst(), queue.length());
      }
      for (RunQueue stack = bytesOfS[bucket]; !stack.isEmpty(); ) {
        bytes.add((int) stack.removeLast(Long.MAX_VALUE), stack.length());
      }
    }
    return bytes;
  }

  /** Returns the row of the end marker, once both passes are done. */
  long primary() {
    long start = 0;
    for (int bucket = MARKER; bucket < markerBucket; bucket++) {
      start += rowsOfL[bucket] + rowsOfS[bucket];
    }
    long end = start + rowsOfL[markerBucket] + rowsOfS[markerBucket];
    return markerInS ? end - 1 - markerOffset : start + markerOffset;
  }
}
