package dev.pajar.fmindex.internal;

import static dev.pajar.fmindex.internal.QuadLines.EARLIER_LINES_SHIFT;
import static dev.pajar.fmindex.internal.QuadLines.LINE_BYTES;
import static dev.pajar.fmindex.internal.QuadLines.LINE_DIGITS;
import static dev.pajar.fmindex.internal.QuadLines.PAIRS_PER_LINE;

import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Arrays;

/** Builds {@link QuadLines}. A tree's shape gives its size, so each is written in its place. */
final class QuadLinesBuilder implements DigitsBuilder {
  private final long[] treeStarts;
  private final Storage lines;

  QuadLinesBuilder(HuffmanTree[] trees) {
    treeStarts = new long[trees.length];
    long bytes = 0;
    for (int tree = 0; tree < trees.length; tree++) {
      treeStarts[tree] = bytes;
      for (int node = 0; node < trees[tree].innerNodes(); node++) {
        bytes += (trees[tree].weight(node) / LINE_DIGITS + 1L) * LINE_BYTES;
      }
    }
    lines = Storage.allocate(bytes);
  }

  @Override
  public TreeEncoder encoder(int tree) {
    return new Encoder(treeStarts[tree]);
  }

  @Override
  public Digits writeTo(Sections.Builder out) {
    out.put(QuadLines.SECTION, lines);
    return new QuadLines(lines);
  }

  private final class Encoder implements TreeEncoder {
    private final long[] words = new long[2 * PAIRS_PER_LINE];
    private final int[] earlier = new int[4];
    private long at;
    private int positions;

    Encoder(long at) {
      this.at = at;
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
      return positions;
    }

    private void putLine() {
      for (int digit = 0; digit < earlier.length; digit++) {
        int inOne = count(0, digit);
        int inTwo = inOne + count(1, digit);
        lines.putInt(at, (earlier[digit] << EARLIER_LINES_SHIFT) | (inTwo << Byte.SIZE) | inOne);
        at += Integer.BYTES;
        earlier[digit] += inTwo + count(2, digit);
      }
      for (long word : words) {
        lines.putLong(at, word);
        at += Long.BYTES;
      }
    }

    private int count(int pair, int digit) {
      return Long.bitCount(QuadLines.matches(words[2 * pair], words[2 * pair + 1], digit));
    }
  }
}
