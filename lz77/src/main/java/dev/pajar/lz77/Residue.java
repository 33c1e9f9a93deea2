package dev.pajar.lz77;

import dev.pajar.Text;
import java.util.Arrays;

/**
 * What is left of a text without its long repeats, as a view that takes 8 bytes a repeat.
 *
 * <p>Piece k lies between repeats k - 1 and k, and takes a margin from each. So a phrase that runs
 * over a seam still sorts beside its true source.
 *
 * <pre>
 * text:    | piece 0 |m|   repeat 0   |m| piece 1 |m|   repeat 1   |m| piece 2 |
 * residue: | piece 0 |m|m| piece 1 |m|m| piece 2 |
 * </pre>
 */
final class Residue implements Text {
  /** Less than half of the shortest repeat, so that pieces are disjoint. */
  private static final int MARGIN = 16;

  private final Text text;
  private final Repeats repeats;

  /** Where each piece starts in the residue, and then the residue's length. */
  private final long[] offsets;

  Residue(Text text, Repeats repeats) {
    this.text = text;
    this.repeats = repeats;
    offsets = new long[repeats.size() + 2];
    for (int piece = 0; piece <= repeats.size(); piece++) {
      long end = piece == repeats.size() ? text.length() : repeats.start(piece) + MARGIN;
      offsets[piece + 1] = offsets[piece] + end - start(piece);
    }
  }

  @Override
  public long length() {
    return offsets[offsets.length - 1];
  }

  @Override
  public void read(long from, byte[] into, int offset, int length) {
    int done = 0;
    for (int piece = pieceAt(from); done < length; piece++) {
      long at = from + done;
      int step = (int) Math.min(length - done, offsets[piece + 1] - at);
      text.read(start(piece) + at - offsets[piece], into, offset + done, step);
      done += step;
    }
  }

  /** Returns the offset in the residue of a position of the text, which lies in that piece. */
  long offsetOf(long position, int piece) {
    return offsets[piece] + position - start(piece);
  }

  /** Returns the position in the text of an offset in the residue. */
  long positionOf(long offset) {
    int piece = pieceAt(offset);
    return start(piece) + offset - offsets[piece];
  }

  private int pieceAt(long offset) {
    int found = Arrays.binarySearch(offsets, offset);
    return found >= 0 ? found : -found - 2;
  }

  private long start(int piece) {
    return piece == 0 ? 0 : repeats.end(piece - 1) - MARGIN;
  }
}
