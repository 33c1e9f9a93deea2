package dev.pajar.fmindex.rindex;

import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.SelectBits;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Sections;

/**
 * The move structure of Nishimoto and Tabei: a function that moves intervals whole, as LF and phi
 * do, in one cache miss and no search. A value is held as a <em>pointer</em>: the entry of its
 * interval above its offset in that. Pointers compare as their values do.
 *
 * <pre>
 * entries  the pointer to the image of its start | the low 16 bits of its start
 * bases    the start of every 64th entry
 * </pre>
 *
 * <p>No interval is longer than 1,024, so those 16 bits tell a start from its base. One more entry
 * gives the last its end. An image may reach into later intervals, which a move goes through one by
 * one, and {@link MoveTableBuilder} keeps those few.
 */
final class MoveTable {
  static final String ENTRIES = "entries";
  static final String BASES = "bases";
  static final int OFFSET_BITS = 10;
  static final int START_BITS = 16;
  static final int BASE_SHIFT = START_BITS - OFFSET_BITS;
  static final int START_MASK = (1 << START_BITS) - 1;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  private final PackedInts entries;
  private final PackedInts bases;

  MoveTable(Sections in) {
    entries = PackedInts.open(in, ENTRIES);
    bases = PackedInts.open(in, BASES);
    Damage.check(
        entries.size() > 1 && bases.size() == (size() >>> BASE_SHIFT) + 1,
        "a move table has the wrong length");
  }

  static long entryOf(long pointer) {
    return pointer >>> OFFSET_BITS;
  }

  static long startOf(long entry) {
    return entry << OFFSET_BITS;
  }

  /** Returns the number of intervals. */
  long size() {
    return entries.size() - 1;
  }

  /** Returns the pointer to the last value of an entry. */
  long endOf(long entry) {
    return startOf(entry) + lengthOf(entries.get(entry), entries.get(entry + 1)) - 1;
  }

  long valueOf(long pointer) {
    long entry = entryOf(pointer);
    long base = bases.get(entry >>> BASE_SHIFT);
    return base + ((entries.get(entry) - base) & START_MASK) + (pointer & OFFSET_MASK);
  }

  /** Finds the pointer to a value, by binary search. */
  long pointerTo(long value) {
    long block = SelectBits.firstAbove(bases, 1, bases.size(), value) - 1;
    long entry = block << BASE_SHIFT;
    long base = bases.get(block);
    for (long left = Math.min(1 << BASE_SHIFT, size() - entry); left > 1; left -= left >>> 1) {
      long middle = entry + (left >>> 1);
      entry = ((entries.get(middle) - base) & START_MASK) <= value - base ? middle : entry;
    }
    return startOf(entry) + value - valueOf(startOf(entry));
  }

  long move(long pointer) {
    return land(aim(pointer), pointer);
  }

  /** The first half of a move: returns the pointer to the image of the interval's start. */
  long aim(long pointer) {
    return entries.get(entryOf(pointer)) >>> START_BITS;
  }

  /** Reads what {@link #land} reads first. */
  long touch(long aim) {
    return entries.touch(entryOf(aim) + 1);
  }

  /** The second half of a move: goes on from its aim by the pointer's offset. */
  long land(long aim, long pointer) {
    return advance(aim, (int) pointer & OFFSET_MASK);
  }

  /** Returns the pointer to a value that is a little greater. */
  long advance(long pointer, int distance) {
    long entry = entryOf(pointer);
    int offset = ((int) pointer & OFFSET_MASK) + distance;
    int start = (int) entries.get(entry);
    while (true) {
      int next = (int) entries.get(entry + 1);
      int length = lengthOf(start, next);
      if (offset < length) {
        return startOf(entry) + offset;
      }
      offset -= length;
      start = next;
      entry++;
    }
  }

  /**
   * Moves some pointers so many times. Before each move, it writes their values to an array, from a
   * place on. Between moves a lane holds its aim above its offset, and has touched that aim.
   */
  void walk(long[] pointers, int count, int rounds, long[] values, int at) {
    for (int lane = 0; lane < count; lane++) {
      pointers[lane] <<= OFFSET_BITS;
    }
    for (int round = 0; round < rounds; round++) {
      emitAndAim(pointers, count, values, at + round * count);
      long sum = 0;
      for (int lane = 0; count > 1 && lane < count; lane++) {
        sum += entries.touch(entryOf(pointers[lane] >>> OFFSET_BITS) + 1);
      }
      Touch.keep(sum);
    }
    for (int lane = 0; lane < count; lane++) {
      pointers[lane] = land(pointers[lane] >>> OFFSET_BITS, pointers[lane]);
    }
  }

  /**
   * It is {@link #land}, {@link #valueOf} and {@link #aim} in one, and so reads each entry once.
   */
  private void emitAndAim(long[] lanes, int count, long[] values, int at) {
    for (int lane = 0; lane < count; lane++) {
      long aim = lanes[lane] >>> OFFSET_BITS;
      long entry = entryOf(aim);
      long offset = (aim & OFFSET_MASK) + (lanes[lane] & OFFSET_MASK);
      long word = entries.get(entry);
      long next = entries.get(entry + 1);
      while (offset >= lengthOf(word, next)) {
        offset -= lengthOf(word, next);
        word = next;
        next = entries.get(++entry + 1);
      }
      long base = bases.get(entry >>> BASE_SHIFT);
      values[at + lane] = base + ((word - base) & START_MASK) + offset;
      lanes[lane] = ((word >>> START_BITS) << OFFSET_BITS) | offset;
    }
  }

  private static int lengthOf(long word, long next) {
    return ((int) (next - word - 1) & OFFSET_MASK) + 1;
  }

  /** Moves some pointers. Their cache misses overlap. */
  void moveAll(long[] pointers, int count) {
    long sum = 0;
    for (int lane = 0; lane < count; lane++) {
      sum += touch(aim(pointers[lane]));
    }
    Touch.keep(sum);
    for (int lane = 0; lane < count; lane++) {
      pointers[lane] = move(pointers[lane]);
    }
  }
}
