package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.RankSequence;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;

/**
 * A k-mer look-up table: the suffix array interval of every string of k common symbols, so that one
 * look-up replaces the first k steps of a backward search. A string is a number in base "how many
 * common symbols", its last byte highest.
 */
final class KmerTable {
  private static final String DEPTH = "depth";
  private static final String RANGES = "ranges";

  private static final int MAX_ENTRIES = 1 << 22;
  private static final int MAX_DEPTH = 22;

  private final long rowCount;
  private final int[] digits;
  private final int base;
  private final int depth;
  private final PackedInts ranges;

  private KmerTable(Rows rows, long depth, PackedInts ranges) {
    Damage.check(depth >= 0 && depth <= MAX_DEPTH, "the table's depth is impossible");
    this.rowCount = rows.textLength() + 1;
    this.digits = new int[256];
    this.base = numberCommonSymbols(rows.symbols(), digits);
    this.depth = (int) depth;
    this.ranges = ranges;
  }

  KmerTable(Rows rows, Sections in) {
    this(rows, in.number(DEPTH), PackedInts.open(in, RANGES));
  }

  /** Builds the deepest table that has at least so many text symbols for each entry. */
  static KmerTable build(Rows rows, int perEntry, Sections.Builder out) {
    int base = numberCommonSymbols(rows.symbols(), new int[256]);

    long budget = Math.min(MAX_ENTRIES, rows.textLength() / perEntry);
    int depth = 0;
    long entries = 1;
    while (base > 1 && entries * base <= budget) {
      entries *= base;
      depth++;
    }
    PackedInts ranges = PackedInts.allocate(2 * entries, rows.textLength() + 1);
    KmerTable table = new KmerTable(rows, depth, ranges);
    table.fill(rows, 0, 0, 0, rows.textLength() + 1);
    out.put(DEPTH, depth);
    ranges.writeTo(out, RANGES);
    return table;
  }

  /** Returns how many symbols are common. */
  int base() {
    return base;
  }

  /** Returns a common symbol's number, or -1. */
  int digit(byte symbol) {
    return digits[symbol & 0xFF];
  }

  /** Sets the rows for as much of the pattern's end as it can, and returns the bytes left. */
  int start(byte[] pattern, Range rows) {
    return start(pattern, 0, pattern.length, rows);
  }

  /** Does the same for the bytes in {@code [from, to)}, and returns where those it took start. */
  int start(byte[] pattern, int from, int to, Range rows) {
    int left = to - depth;
    if (left >= from) {
      long entry = 0;
      int rare = 0;
      for (int i = to - 1; i >= left; i--) {
        int digit = digit(pattern[i]);
        rare |= digit;
        entry = entry * base + digit;
      }
      if (rare >= 0) {
        rows.set(ranges.get(2 * entry), ranges.get(2 * entry + 1));
        return left;
      }
    }
    rows.set(0, rowCount);
    return to;
  }

  private void fill(Rows rows, int length, long entry, long lo, long hi) {
    if (length == depth) {
      ranges.set(2 * entry, lo);
      ranges.set(2 * entry + 1, hi);
      return;
    }
    Range range = new Range();
    for (int symbol = 0; symbol < digits.length; symbol++) {
      if (digits[symbol] >= 0) {
        range.set(lo, hi);
        rows.prepend(symbol, range);
        if (range.lo < range.hi) {
          fill(rows, length + 1, entry * base + digits[symbol], range.lo, range.hi);
        }
      }
    }
  }

  /** Numbers the common symbols, gives the others -1, and returns how many are common. */
  private static int numberCommonSymbols(RankSequence sequence, int[] digits) {
    int common = 0;
    for (int symbol = 0; symbol < digits.length; symbol++) {
      digits[symbol] = sequence.isCommon(symbol) ? common++ : -1;
    }
    return common;
  }
}
