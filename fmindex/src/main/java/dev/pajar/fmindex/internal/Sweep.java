package dev.pajar.fmindex.internal;

import dev.pajar.internal.concurrent.Workers;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Decodes a window of the text with a walk from each of its inverse samples, all in step. The walks
 * are kept in the order of their rows, so each step sweeps the index from end to end, where an
 * {@link Extractor} jumps about in it. LF keeps the order of the rows that have the same symbol, so
 * one counting sort restores the order after a step.
 */
final class Sweep {
  /** A walk is its row, and below that its number in the window. */
  private static final int WALK_BITS = 22;

  static final int MAX_WALKS = 1 << WALK_BITS;
  static final long MAX_ROWS = 1L << (Long.SIZE - 1 - WALK_BITS);

  /** The memory of a walk, beside its bytes of text. */
  static final int WALK_BYTES = 2 * Long.BYTES + 1;

  private final int walks;
  private final int distance;

  /** Byte j of walk i is at {@code j * walks + i}, so that a step writes to few pages. */
  private final byte[] columns;

  /** Decodes the text between so many samples, from a first one on. */
  Sweep(
      Extractor.Lanes lanes, LongUnaryOperator inverse, int distance, long firstSample, int walks) {
    this.walks = walks;
    this.distance = distance;
    columns = new byte[Math.multiplyExact(walks, distance)];
    long[] sorted = new long[walks];
    for (int walk = 0; walk < walks; walk++) {
      sorted[walk] = (inverse.applyAsLong(firstSample + walk + 1) << WALK_BITS) | walk;
    }
    Arrays.sort(sorted);
    long[] stepped = new long[walks];
    byte[] symbols = new byte[walks];
    for (int column = distance - 1; column >= 0; column--) {
      Workers.checkInterrupt();
      int[] counts = new int[1 << Byte.SIZE];
      for (int from = 0; from < walks; from += lanes.rows().length) {
        step(
            lanes,
            from,
            Math.min(lanes.rows().length, walks - from),
            sorted,
            stepped,
            symbols,
            counts);
      }
      distribute(stepped, symbols, counts, sorted, column * walks);
    }
  }

  private static void step(
      Extractor.Lanes lanes,
      int from,
      int count,
      long[] sorted,
      long[] stepped,
      byte[] symbols,
      int[] counts) {
    long[] rows = lanes.rows();
    for (int lane = 0; lane < count; lane++) {
      rows[lane] = sorted[from + lane] >>> WALK_BITS;
    }
    lanes.stepBack(count);
    for (int lane = 0; lane < count; lane++) {
      byte symbol = lanes.symbol(lane);
      stepped[from + lane] = (rows[lane] << WALK_BITS) | (sorted[from + lane] & (MAX_WALKS - 1));
      symbols[from + lane] = symbol;
      counts[symbol & 0xFF]++;
    }
  }

  /** Writes each walk's symbol to a column, and puts the walks in order again. */
  private void distribute(long[] stepped, byte[] symbols, int[] counts, long[] sorted, int column) {
    for (int symbol = 0, start = 0; symbol < counts.length; symbol++) {
      int count = counts[symbol];
      counts[symbol] = start;
      start += count;
    }
    for (int i = 0; i < stepped.length; i++) {
      sorted[counts[symbols[i] & 0xFF]++] = stepped[i];
      columns[column + (int) (stepped[i] & (MAX_WALKS - 1))] = symbols[i];
    }
  }

  /** Copies bytes from an offset in the window. */
  void read(int from, byte[] into, int offset, int length) {
    for (int first = 0; first < Math.min(distance, length); first++) {
      int at = (from + first) % distance * walks + (from + first) / distance;
      for (int i = first; i < length; i += distance) {
        into[offset + i] = columns[at++];
      }
    }
  }
}
