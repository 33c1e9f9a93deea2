package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.QuadLines.EARLIER_LINES_SHIFT;
import static dev.pajar.fmindex.internal.QuadLines.LINE_DIGITS;
import static dev.pajar.fmindex.internal.QuadLines.PAIRS_PER_LINE;

import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Arrays;

/** Builds {@link QuadLines}. */
final class QuadLinesBuilder implements DigitsBuilder {
  private final Piece[] trees;

  QuadLinesBuilder(int treeCount) {
    trees = new Piece[treeCount];
  }

  @Override
  public TreeEncoder encoder(int tree) {
    trees[tree] = new Piece();
    return new Encoder(trees[tree]);
  }

  @Override
  public Digits writeTo(Sections.Builder out) {
    Storage lines = Piece.join(trees, 0);
    out.put(QuadLines.SECTION, lines);
    return new QuadLines(lines);
  }

  private static final class Encoder implements TreeEncoder {
    private final Piece out;
    private final long[] words = new long[2 * PAIRS_PER_LINE];
    private final int[] earlier = new int[4];
    private int positions;

    Encoder(Piece out) {
      this.out = out;
    }

    @Override
    public int append(byte[] digits, int length) {
      int start = positions;
      Arrays.fill(earlier, 0);
      for (int from = 0; from <= length; from += LINE_DIGITS) {
        for (int i = 0; i < words.length; i++) {
          words[i] = BitPlanes.word(digits, from + i / 2 * Long.SIZE, length, i % 2);
        }
        putLine();
        positions += LINE_DIGITS;
      }
      return start;
    }

    @Override
    public int finish() {
      out.trim();
      return positions;
    }

    private void putLine() {
      for (int digit = 0; digit < earlier.length; digit++) {
        int inOne = count(0, digit);
        int inTwo = inOne + count(1, digit);
        out.putInt((earlier[digit] << EARLIER_LINES_SHIFT) | (inTwo << Byte.SIZE) | inOne);
        earlier[digit] += inTwo + count(2, digit);
      }
      for (long word : words) {
        out.putLong(word);
      }
    }

    private int count(int pair, int digit) {
      return Long.bitCount(QuadLines.matches(words[2 * pair], words[2 * pair + 1], digit));
    }
  }
}
