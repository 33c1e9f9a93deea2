package dev.pajar.hybrid;

import dev.pajar.spi.Engine;
import java.util.Arrays;

/**
 * Decides whether a long pattern occurs where one piece of it does. A verdict is {@link #MATCH}, or
 * the offset in the pattern of a byte that differs.
 */
final class PatternVerifier implements Verifier {

  /** Most false candidates differ this near the piece, so that is compared first. */
  private static final int NEAR = 64;

  private final Engine text;
  private final long textLength;
  private final byte[] pattern;
  private final int pieceOffset;

  PatternVerifier(Engine text, long textLength, byte[] pattern, int pieceOffset) {
    this.text = text;
    this.textLength = textLength;
    this.pattern = pattern;
    this.pieceOffset = pieceOffset;
  }

  @Override
  public long start(long piecePosition) {
    return piecePosition - pieceOffset;
  }

  /** Compares the text around a piece with the pattern. Beyond the text's ends, all differs. */
  @Override
  public int verify(long piecePosition) {
    long start = start(piecePosition);
    if (start < 0 || start > textLength - pattern.length) {
      return start < 0 ? 0 : pattern.length - 1;
    }
    if (pattern.length > 4 * NEAR) {
      int from = Math.min(Math.max(0, pieceOffset - NEAR), pattern.length - 3 * NEAR);
      int verdict = compare(start, from, from + 3 * NEAR);
      if (verdict != MATCH) {
        return verdict;
      }
    }
    return compare(start, 0, pattern.length);
  }

  @Override
  public int ofCopy(long piecePosition, long original, int verdict, Sources sources, long source) {
    long start = start(original);
    boolean inherited =
        verdict == MATCH
            ? sources.covers(source, start, start + pattern.length)
            : sources.covers(source, start + verdict, start + verdict + 1);
    return inherited ? verdict : verify(piecePosition);
  }

  private int compare(long start, int from, int to) {
    byte[] found = new byte[to - from];
    text.extract(start + from, found, 0, found.length);
    int differs = Arrays.mismatch(found, 0, found.length, pattern, from, to);
    return differs < 0 ? MATCH : from + differs;
  }
}
