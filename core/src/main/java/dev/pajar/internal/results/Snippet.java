package dev.pajar.internal.results;

import dev.pajar.Text;

/**
 * A range of bytes to show of a line that is too long. An index and a scan both choose it here, so
 * they agree: first a {@link #window}, from positions alone, and then its {@link #characters}.
 */
public record Snippet(long from, long to) {
  private static final int MAX_CONTINUATIONS = 3;
  private static final int CONTINUATION_MASK = 0xC0;
  private static final int CONTINUATION = 0x80;

  /**
   * Returns the part to read of a line of over {@code width} bytes: that many around a match, and
   * the next, which tells whether they end a character. A wider match keeps its start.
   */
  public static Snippet window(long lineLength, long match, int matchLength, int width) {
    long centred = match - Math.max(0, width - matchLength) / 2;
    long from = Math.max(0, Math.min(centred, lineLength - width));
    return new Snippet(from, width == 0 ? from : Math.min(lineLength, from + width + 1));
  }

  /** Returns what to show of a line that is at hand, around a match. */
  public static Snippet of(Text line, long match, int matchLength, int width) {
    Snippet window = window(line.length(), match, matchLength, width);
    return window.characters(line.slice(window.from(), window.length()), width);
  }

  /** Given the bytes of this window, returns its part that is whole characters within the width. */
  public Snippet characters(Text bytes, int width) {
    long end = boundary(bytes, Math.min(width, length()), -1);
    long start = from == 0 ? 0 : boundary(bytes, 0, 1);
    return new Snippet(from + Math.min(start, end), from + end);
  }

  /** Returns the number of bytes. */
  public long length() {
    return to - from;
  }

  /**
   * Returns the nearest place between UTF-8 characters, from a position forward (1) or back (-1).
   * Where the bytes are not UTF-8, that may be the position itself.
   */
  public static long boundary(Text text, long position, int direction) {
    byte[] one = new byte[1];
    for (int steps = 0; steps <= MAX_CONTINUATIONS; steps++) {
      long at = position + (long) steps * direction;
      if (at < 0 || at >= text.length()) {
        return Math.max(0, at);
      }
      text.read(at, one, 0, 1);
      if ((one[0] & CONTINUATION_MASK) != CONTINUATION) {
        return at;
      }
    }
    return position;
  }
}
