package dev.pajar.fmindex.internal;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Arrays;

/**
 * A hybrid bit vector, compressed by its runs. A rank reads one directory entry and decodes part of
 * one chunk.
 *
 * <p>The bits are cut into chunks of 256 or 1,024, and each takes the best of three forms: uniform,
 * with no data; plain; or the lengths of its runs, alternately of the first bit and of the other,
 * each kind in an exponential Golomb code of an order of its own. Chunks make up groups of 16,384
 * bits, and a tree starts on a new group.
 *
 * <pre>
 * a group, 64 bits:  offset of its data, 40 | ones before it in the tree, 24
 * a chunk, 32 bits:  ones before it in the group, 14 | offset in the group's data, 11 | form, 7
 * a form, 7 bits:    order for the other bit, 3 | order for the first bit, 3 | first bit, 1
 * a run of length l, with x = l - 1 + 2^order, of b + 1 bits, lowest bit first:
 *                    b - order zeros | a one | the low b bits of x
 * </pre>
 */
final class RunBits extends Digits {
  static final String GROUPS = "groups";
  static final String CHUNKS = "chunks";
  static final String DATA = "bits";
  static final String CHUNK_SHIFT = "chunk-shift";

  static final int GROUP_SHIFT = 14;
  static final int GROUP_OFFSET_SHIFT = 24;
  static final int CHUNK_ONES_SHIFT = 18;
  static final int CHUNK_OFFSET_SHIFT = 7;
  static final int FIRST_ORDER_SHIFT = 1;
  static final int OTHER_ORDER_SHIFT = 4;
  static final int MIN_CHUNK_SHIFT = 8;
  static final int MAX_CHUNK_SHIFT = 10;

  /** The next order is not one: it marks the two forms below. */
  static final int MAX_ORDER = 6;

  static final int UNIFORM = 7 << OTHER_ORDER_SHIFT;
  static final int PLAIN = UNIFORM | (1 << FIRST_ORDER_SHIFT);

  private static final long GROUP_ONES_MASK = (1L << GROUP_OFFSET_SHIFT) - 1;
  private static final int CHUNK_OFFSET_MASK = (1 << (CHUNK_ONES_SHIFT - CHUNK_OFFSET_SHIFT)) - 1;
  private static final int FORM_MASK = (1 << CHUNK_OFFSET_SHIFT) - 1;
  private static final int ORDER_MASK = 7;

  /** No code has more zeros than this. It keeps the runs of damaged data positive. */
  private static final long ZEROS_STOP = 1L << (MAX_CHUNK_SHIFT + 1);

  // A scan returns: the bit at the second offset | ones before that, 12 | ones before the first, 12
  private static final int COUNT_BITS = 12;
  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

  private final Storage groups;
  private final Storage chunks;
  private final Storage data;
  private final int chunkShift;
  private final int chunkMask;

  RunBits(Storage groups, Storage chunks, Storage data, long chunkShift) {
    Damage.check(
        chunkShift >= MIN_CHUNK_SHIFT && chunkShift <= MAX_CHUNK_SHIFT, "invalid chunk size");
    this.groups = groups;
    this.chunks = chunks;
    this.data = data;
    this.chunkShift = (int) chunkShift;
    this.chunkMask = (1 << chunkShift) - 1;
  }

  RunBits(Sections in) {
    this(in.storage(GROUPS), in.storage(CHUNKS), in.storage(DATA), in.number(CHUNK_SHIFT));
  }

  @Override
  long rank(int digit, long at) {
    long group = group(at);
    int chunk = chunk(at);
    int scan = scan(group, chunk, 0, (int) at & chunkMask);
    return ofDigit(digit, at, onesBefore(group, chunk) + secondCount(scan));
  }

  @Override
  void rank(int digit, Range range) {
    long lo = range.lo;
    long hi = range.hi;
    if ((lo ^ hi) >>> chunkShift != 0) {
      range.set(rank(digit, lo), rank(digit, hi));
      return;
    }
    long group = group(lo);
    int chunk = chunk(lo);
    int scan = scan(group, chunk, (int) lo & chunkMask, (int) hi & chunkMask);
    long before = onesBefore(group, chunk);
    range.set(
        ofDigit(digit, lo, before + (scan & COUNT_MASK)),
        ofDigit(digit, hi, before + secondCount(scan)));
  }

  @Override
  long digitAndRank(long at) {
    long group = group(at);
    int chunk = chunk(at);
    int scan = scan(group, chunk, 0, (int) at & chunkMask);
    int digit = (scan >>> (2 * COUNT_BITS)) & 1;
    return (ofDigit(digit, at, onesBefore(group, chunk) + secondCount(scan)) << RANK_SHIFT) | digit;
  }

  @Override
  int decode(long at, int count, byte[] into) {
    int skipped = (int) at & chunkMask;
    for (int done = 0; done < skipped + count; done += chunkMask + 1) {
      int chunk = chunk(at + done);
      int form = chunk & FORM_MASK;
      long offset = dataOffset(group(at + done), chunk);
      int end = Math.min(skipped + count, done + chunkMask + 1);
      if (form < UNIFORM) {
        decodeRuns(offset, form, into, done, end);
      } else if (form == PLAIN) {
        for (int i = 0; i < end - done; i++) {
          into[done + i] = (byte) ((data.getByte(offset + (i >>> 3)) >>> (i & 7)) & 1);
        }
      } else {
        Arrays.fill(into, done, end, (byte) (form & 1));
      }
    }
    return skipped;
  }

  private void decodeRuns(long offset, int form, byte[] into, int from, int to) {
    long cursor = offset * Byte.SIZE;
    for (int at = from, run = 0; at < to; run++) {
      int order = (form >>> (run % 2 == 0 ? FIRST_ORDER_SHIFT : OTHER_ORDER_SHIFT)) & ORDER_MASK;
      long window = data.getLong(cursor >>> 3) >>> (cursor & 7);
      int zeros = Long.numberOfTrailingZeros(window | ZEROS_STOP);
      int end = Math.min(to, at + runLength(window, zeros, order));
      Arrays.fill(into, at, end, (byte) ((form ^ run) & 1));
      at = end;
      cursor += 2L * zeros + order + 1;
    }
  }

  @Override
  long offset(long at) {
    return dataOffset(group(at), chunk(at));
  }

  @Override
  int load(long offset) {
    return data.getByte(offset);
  }

  private long group(long at) {
    return groups.getLong((at >>> GROUP_SHIFT) * Long.BYTES);
  }

  private int chunk(long at) {
    return chunks.getInt((at >>> chunkShift) * Integer.BYTES);
  }

  private static long onesBefore(long group, int chunk) {
    return (group & GROUP_ONES_MASK) + (chunk >>> CHUNK_ONES_SHIFT);
  }

  private static long dataOffset(long group, int chunk) {
    return (group >>> GROUP_OFFSET_SHIFT) + ((chunk >>> CHUNK_OFFSET_SHIFT) & CHUNK_OFFSET_MASK);
  }

  private static int secondCount(int scan) {
    return (scan >>> COUNT_BITS) & COUNT_MASK;
  }

  /** Returns {@code ones} for a one and {@code at - ones} for a zero, with no branch. */
  private static long ofDigit(int digit, long at, long ones) {
    return ones + ((at - 2 * ones) & (digit - 1L));
  }

  private static int result(int onesToFirst, int onesToSecond, int bit) {
    return onesToFirst | (onesToSecond << COUNT_BITS) | (bit << (2 * COUNT_BITS));
  }

  /** Counts the ones of a chunk before two offsets, the first no greater than the second. */
  private int scan(long group, int chunk, int first, int second) {
    int form = chunk & FORM_MASK;
    if (form < UNIFORM) {
      return scanRuns(dataOffset(group, chunk), form, first, second);
    }
    if (form == PLAIN) {
      return scanPlain(dataOffset(group, chunk), first, second);
    }
    int bit = form & 1;
    return result(first * bit, second * bit, bit);
  }

  private int scanPlain(long offset, int first, int second) {
    int ones = 0;
    int toFirst = 0;
    for (int covered = 0; ; covered += Long.SIZE) {
      long word = data.getLong(offset + covered / Byte.SIZE);
      toFirst = covered <= first ? ones + Long.bitCount(word & ~(-1L << first)) : toFirst;
      if (covered + Long.SIZE > second) {
        int toSecond = ones + Long.bitCount(word & ~(-1L << second));
        return result(toFirst, toSecond, (int) (word >>> second) & 1);
      }
      ones += Long.bitCount(word);
    }
  }

  /** Decodes two runs from each load, and counts the bits that equal the chunk's first. */
  private int scanRuns(long offset, int form, int first, int second) {
    int sameOrder = (form >>> FIRST_ORDER_SHIFT) & ORDER_MASK;
    int otherOrder = form >>> OTHER_ORDER_SHIFT;
    long cursor = offset * Byte.SIZE;
    int covered = 0;
    int same = 0;
    int toFirst = 0;
    while (true) {
      long window = data.getLong(cursor >>> 3) >>> (cursor & 7);
      int zeros = Long.numberOfTrailingZeros(window | ZEROS_STOP);
      int sameRun = runLength(window, zeros, sameOrder);
      int used = 2 * zeros + sameOrder + 1;
      window >>>= used;
      zeros = Long.numberOfTrailingZeros(window | ZEROS_STOP);
      int end = covered + sameRun + runLength(window, zeros, otherOrder);
      toFirst = covered <= first ? same + Math.min(first - covered, sameRun) : toFirst;
      if (end > second) {
        int firstBit = form & 1;
        int toSecond = same + Math.min(second - covered, sameRun);
        // 1 if the second position is before the end of that run, and otherwise 0.
        int inSameRun = (second - covered - sameRun) >>> 31;
        return result(
            (int) ofDigit(firstBit, first, toFirst),
            (int) ofDigit(firstBit, second, toSecond),
            firstBit ^ inSameRun ^ 1);
      }
      covered = end;
      same += sameRun;
      cursor += used + 2L * zeros + otherOrder + 1;
    }
  }

  private static int runLength(long code, int zeros, int order) {
    int top = 1 << (zeros + order);
    return ((int) (code >>> (zeros + 1)) & (top - 1)) + top - (1 << order) + 1;
  }
}
