package dev.pajar.fmindex.internal;

import dev.pajar.spi.Sections;

/** How a {@link WaveletForest} trades space for time. */
public enum Layout {
  /** Trees of four children to a node over blocks of 64 Ki symbols, in {@link QuadLines}. */
  FAST(2, 16),

  /** Binary trees over blocks of 256 Ki symbols, in {@link RunBits}. */
  COMPACT(1, 18);

  final int digitBits;
  final int blockShift;

  Layout(int digitBits, int blockShift) {
    this.digitBits = digitBits;
    this.blockShift = blockShift;
  }

  static Layout withDigitBits(long digitBits) {
    return digitBits == FAST.digitBits ? FAST : COMPACT;
  }

  DigitsBuilder builder(HuffmanTree[] trees, long symbols, long runs) {
    return this == FAST
        ? new QuadLinesBuilder(trees)
        : new RunBitsBuilder(trees.length, symbols, runs);
  }

  Digits open(Sections in) {
    return this == FAST ? new QuadLines(in) : new RunBits(in);
  }
}
