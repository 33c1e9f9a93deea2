package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.internal.text.Nucleotides;
import java.util.List;

/** Tells patterns that are meant as nucleotides, but would not match as they were meant. */
public final class BasePatterns {
  private static final boolean[] IS_BASE = new boolean[1 << Byte.SIZE];
  private static final String AMBIGUITY_CODES = "RYSWKMBDHVNryswkmbdhvn";
  private static final String SEPARATORS = "\t,;| \"";

  /** The shortest restriction sites have so many bases. */
  private static final int SHORTEST = 4;

  /** Shorter runs of codes or small letters are too often words: "DATA", "tact". */
  private static final int UNLIKE_WORDS = 6;

  /** A table shows itself in its first rows. */
  private static final int ROWS_TRIED = 20;

  static {
    for (int symbol = 0; symbol < IS_BASE.length; symbol++) {
      IS_BASE[symbol] = Nucleotides.isBase(symbol);
    }
  }

  private BasePatterns() {}

  /**
   * Returns whether a pattern is at least half bases, and the rest, if not nothing, IUPAC codes.
   */
  public static boolean hasAmbiguityCodes(byte[] pattern) {
    int bases = bases(pattern, 0, pattern.length);
    return pattern.length >= SHORTEST && bases < pattern.length && 2 * bases >= pattern.length;
  }

  /** Returns whether half the lines of a list have a sequence as one of their columns. */
  static boolean isTable(List<byte[]> lines) {
    List<byte[]> tried = lines.subList(0, Math.min(lines.size(), ROWS_TRIED));
    long rows = tried.stream().filter(BasePatterns::isRow).count();
    return rows > 0 && 2 * rows >= tried.size();
  }

  private static boolean isRow(byte[] line) {
    for (int from = 0, to = 0; from < line.length; from = ++to) {
      while (to < line.length && SEPARATORS.indexOf(line[to]) < 0) {
        to++;
      }
      if (isSequence(line, from, to)) {
        // White space at the end has a warning of its own.
        return new String(line, ISO_8859_1).stripTrailing().length() > to - from;
      }
    }
    return false;
  }

  private static boolean isSequence(byte[] line, int from, int to) {
    int bases = bases(line, from, to);
    int length = to - from;
    return length >= UNLIKE_WORDS
        ? 4 * bases >= 3 * length || (2 * bases >= length && line[to - 1] < 'a')
        : length >= SHORTEST && bases == length && line[to - 1] < 'a';
  }

  /** Returns the number of plain bases, or -1 if some byte is no IUPAC code. */
  private static int bases(byte[] bytes, int from, int to) {
    int bases = 0;
    for (int i = from; i < to; i++) {
      if (IS_BASE[bytes[i] & 0xFF]) {
        bases++;
      } else if (AMBIGUITY_CODES.indexOf(bytes[i]) < 0) {
        return -1;
      }
    }
    return bases;
  }
}
