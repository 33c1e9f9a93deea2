package dev.pajar.fmindex;

import dev.pajar.fmindex.internal.Range;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Sections;
import org.jspecify.annotations.Nullable;

/**
 * Software prefetching for backward search over DNA. It predicts the rows that a search will visit,
 * by interpolating in a sampled LF mapping, and reads their cache lines at once, so that one
 * pattern's misses overlap. It changes no answer.
 *
 * <p>It holds LF at every 2,048th row for each of the few common symbols, which is small enough to
 * stay cached. Between those rows a transform with short runs is so even that interpolation is off
 * by a few rows, and each later step shrinks that error fourfold.
 */
final class LfPrefetcher {
  /** How many steps one {@link #touch} covers. */
  static final int STEPS = 16;

  private static final String SECTION = "forecast";
  private static final int MAX_SYMBOLS = 4;
  private static final int SPACING_SHIFT = 11;
  private static final long SPACING_MASK = (1 << SPACING_SHIFT) - 1;

  /** The index of a shorter text stays cached. */
  private static final int MIN_TEXT_LENGTH = 1 << 18;

  private final Rows rows;
  private final KmerTable symbols;
  private final PackedInts lfSamples;

  private LfPrefetcher(Rows rows, KmerTable symbols, PackedInts lfSamples) {
    this.rows = rows;
    this.symbols = symbols;
    this.lfSamples = lfSamples;
  }

  /** Returns null if the text is not of the kind that has these samples. */
  static @Nullable LfPrefetcher open(Rows rows, KmerTable symbols, Sections in) {
    return in.has(SECTION) ? new LfPrefetcher(rows, symbols, PackedInts.open(in, SECTION)) : null;
  }

  static void build(Rows rows, KmerTable symbols, Sections.Builder out) {
    long n = rows.textLength();
    if (n < MIN_TEXT_LENGTH || symbols.base() == 0 || symbols.base() > MAX_SYMBOLS) {
      return;
    }
    long count = ((n + 1) >>> SPACING_SHIFT) + 2;
    PackedInts lfSamples = PackedInts.allocate(count * MAX_SYMBOLS, n + 1);
    Range range = new Range();
    for (int symbol = 0; symbol < 256; symbol++) {
      int digit = symbols.digit((byte) symbol);
      for (long i = 0; digit >= 0 && i < count; i++) {
        range.set(0, Math.min(n + 1, i << SPACING_SHIFT));
        rows.prepend(symbol, range);
        long lf = 1 + rows.symbols().smaller(symbol) + range.hi - range.lo;
        lfSamples.set(i * MAX_SYMBOLS + digit, lf);
      }
    }
    lfSamples.writeTo(out, SECTION);
  }

  /** Touches the lines for the next steps of a search that is at a row, with some bytes left. */
  void touch(byte[] pattern, int left, long row) {
    long guess = row;
    int sum = 0;
    for (int i = left - 1; i >= Math.max(0, left - STEPS); i--) {
      sum += rows.touch(guess);
      int digit = symbols.digit(pattern[i]);
      if (digit < 0) {
        break;
      }
      long at = (guess >>> SPACING_SHIFT) * MAX_SYMBOLS + digit;
      long below = lfSamples.get(at);
      long rise = lfSamples.get(at + MAX_SYMBOLS) - below;
      guess = below + ((rise * (guess & SPACING_MASK)) >> SPACING_SHIFT);
    }
    Touch.keep(sum);
  }
}
