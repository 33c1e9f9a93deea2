package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.Range;
import dev.pajar.fmindex.internal.WaveletForest;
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

  /** A symbol is common if it is at least this fraction of the text. Part of the format. */
  private static final int COMMON_ONE_IN = 256;

  // Text symbols for each entry: at most 0.06 bytes a symbol when fast, and 0.002 when compact.
  private static final int SYMBOLS_PER_FAST_ENTRY = 128;
  private static final int SYMBOLS_PER_COMPACT_ENTRY = 4096;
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
    this.base = numberCommonSymbols(rows.forest(), digits);
    this.depth = (int) depth;
    this.ranges = ranges;
  }

  KmerTable(Rows rows, Sections in) {
    this(rows, in.number(DEPTH), PackedInts.open(in, RANGES));
  }

  static KmerTable build(Rows rows, boolean compact, Sections.Builder out) {
    int base = numberCommonSymbols(rows.forest(), new int[256]);
    int perEntry = compact ? SYMBOLS_PER_COMPACT_ENTRY : SYMBOLS_PER_FAST_ENTRY;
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
    int left = pattern.length - depth;
    if (left >= 0) {
      long entry = 0;
      int rare = 0;
      for (int i = pattern.length - 1; i >= left; i--) {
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
    return pattern.length;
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
  private static int numberCommonSymbols(WaveletForest forest, int[] digits) {
    int common = 0;
    for (int symbol = 0; symbol < digits.length; symbol++) {
      digits[symbol] = forest.count(symbol) > forest.length() / COMMON_ONE_IN ? common++ : -1;
    }
    return common;
  }
}
