package dev.pajar.hybrid;

import dev.pajar.internal.text.Borders;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;

/**
 * Finds a pattern by extracting the whole text and running Knuth-Morris-Pratt over it, in linear
 * time. It is for a long pattern all of whose pieces are common, such as a periodic one, where
 * verifying them would take quadratic time.
 */
final class ScanCursor implements Cursor {
  private static final int CHUNK_BYTES = 1 << 20;

  private final Engine text;
  private final long textLength;
  private final byte[] pattern;
  private final int[] failure;
  private final byte[] chunk;
  private long position;
  private int matched;

  ScanCursor(Engine text, long textLength, byte[] pattern) {
    this.text = text;
    this.textLength = textLength;
    this.pattern = pattern;
    failure = Borders.failureTable(pattern);
    chunk = new byte[(int) Math.min(CHUNK_BYTES, textLength)];
  }

  @Override
  public int next(long[] into) {
    int count = 0;
    while (count < into.length && position < textLength) {
      int offset = (int) (position % CHUNK_BYTES);
      if (offset == 0) {
        text.extract(position, chunk, 0, (int) Math.min(chunk.length, textLength - position));
      }
      matched = Borders.step(pattern, failure, matched, chunk[offset]);
      position++;
      if (matched == pattern.length) {
        matched = failure[matched];
        into[count++] = position - pattern.length;
      }
    }
    return count;
  }
}
