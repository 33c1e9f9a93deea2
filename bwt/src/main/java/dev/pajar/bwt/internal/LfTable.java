package dev.pajar.bwt.internal;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import java.util.Arrays;

/**
 * The LF mapping and the byte of each row, in 2.125 bytes a row and two loads a step.
 *
 * <p>In a block of 2^15 bytes, the occurrences of each value are cut into groups of up to 128. That
 * makes at most 512 groups, and LF maps each of them to consecutive rows.
 *
 * <pre>
 * cell, for each byte  its group in the block (9 bits) | its place in the group (7)
 * group                the row that LF maps its first byte to (56 bits) | the value (8)
 * </pre>
 */
final class LfTable {
  /** Cells lie in arrays of 2^26, which are few enough for their headers to stay in the cache. */
  static final int PAGE_SHIFT = 26;

  static final int BLOCK_SHIFT = 15;

  private static final int BLOCK_BYTES = 1 << BLOCK_SHIFT;
  private static final int PLACE_BITS = 7;
  private static final int GROUP_BITS = Character.SIZE - PLACE_BITS;
  private static final int GROUP_BYTES = 1 << PLACE_BITS;
  private static final int VALUES = 1 << Byte.SIZE;
  private static final int VALUE_MASK = VALUES - 1;

  /** A multiple of the blocks of a file, so that each of those is decoded once. */
  private static final int TASK_BYTES = BwtFile.BLOCK_BYTES;

  private final long primary;
  private final int pageShift;
  private final int inPage;
  private final char[][] cells;
  private final long[] groups;

  /** Reads a transform, which is not empty, once. */
  LfTable(Transform transform, Options options, int pageShift) {
    long n = transform.bytes().length();
    Phase phase = new Phase(options, "reading the transform", n);
    this.primary = transform.primary();
    this.pageShift = pageShift;
    inPage = (1 << pageShift) - 1;
    cells = new char[(int) ((n - 1) >>> pageShift) + 1][];
    Arrays.setAll(cells, i -> new char[(int) Math.min(inPage + 1L, n - ((long) i << pageShift))]);
    groups = new long[Math.toIntExact(groupCount(n))];
    Workers.forEach(
        options.threads(),
        (int) LongMath.divide(n, TASK_BYTES, CEILING),
        task -> phase.advance(cutBlocks(transform.bytes(), (long) task * TASK_BYTES)));
    turnSizesIntoRows();
  }

  static long bytes(long textLength) {
    return textLength * Character.BYTES + groupCount(textLength) * Long.BYTES;
  }

  private static long groupCount(long textLength) {
    return ((textLength + BLOCK_BYTES - 1) >>> BLOCK_SHIFT) << GROUP_BITS;
  }

  /** Looks up rows other than the primary, for {@link #row} and {@link #value}. Misses overlap. */
  void lookUp(long[] rows, long[] steps, int count) {
    for (int i = 0; i < count; i++) {
      long index = Transform.storedIndex(rows[i], primary);
      char cell = cells[(int) (index >>> pageShift)][(int) index & inPage];
      steps[i] = ((index >>> BLOCK_SHIFT) << Character.SIZE) | cell;
    }
    for (int i = 0; i < count; i++) {
      long place = steps[i] & (GROUP_BYTES - 1);
      steps[i] = groups[(int) (steps[i] >>> PLACE_BITS)] + (place << Byte.SIZE);
    }
  }

  /** Returns the row of the suffix that is one byte longer. */
  static long row(long step) {
    return step >>> Byte.SIZE;
  }

  /** Returns that byte. */
  static byte value(long step) {
    return (byte) step;
  }

  private int cutBlocks(Text transform, long from) {
    byte[] bytes =
        transform.slice(from, Math.min(TASK_BYTES, transform.length() - from)).toByteArray();
    for (int at = 0; at < bytes.length; at += BLOCK_BYTES) {
      cutIntoGroups(bytes, at, Math.min(bytes.length, at + BLOCK_BYTES), from + at);
    }
    return bytes.length;
  }

  /** Fills the cells of a block. Its groups get their sizes, in place of their rows. */
  private void cutIntoGroups(byte[] bytes, int from, int to, long index) {
    int[] counts = new int[VALUES];
    for (int i = from; i < to; i++) {
      counts[bytes[i] & VALUE_MASK]++;
    }
    int firstGroup = (int) (index >>> BLOCK_SHIFT) << GROUP_BITS;
    int group = 0;
    int[] nextCell = new int[VALUES];
    for (int value = 0; value < VALUES; value++) {
      nextCell[value] = group << PLACE_BITS;
      for (int left = counts[value]; left > 0; left -= GROUP_BYTES) {
        groups[firstGroup + group++] = ((long) Math.min(left, GROUP_BYTES) << Byte.SIZE) | value;
      }
    }
    char[] page = cells[(int) (index >>> pageShift)];
    int shift = ((int) index & inPage) - from;
    for (int i = from; i < to; i++) {
      page[shift + i] = (char) nextCell[bytes[i] & VALUE_MASK]++;
    }
  }

  /** The rows of a value follow the empty suffix and those of all smaller values. */
  private void turnSizesIntoRows() {
    long[] nextRow = new long[VALUES + 1];
    nextRow[0] = 1;
    for (long group : groups) {
      nextRow[((int) group & VALUE_MASK) + 1] += group >>> Byte.SIZE;
    }
    for (int value = 1; value < VALUES; value++) {
      nextRow[value] += nextRow[value - 1];
    }
    for (int i = 0; i < groups.length; i++) {
      int value = (int) groups[i] & VALUE_MASK;
      long size = groups[i] >>> Byte.SIZE;
      groups[i] = (nextRow[value] << Byte.SIZE) | value;
      nextRow[value] += size;
    }
  }
}
