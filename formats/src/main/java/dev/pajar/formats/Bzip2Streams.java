package dev.pajar.formats;

import dev.pajar.input.internal.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * The content of bzip2 streams that follow each other. As for the bzip2 program, what follows the
 * last is no error. The library either stops after the first stream, or fails on such bytes.
 */
final class Bzip2Streams extends BulkStream {
  private static final byte[] MAGIC = {'B', 'Z', 'h'};

  private final Packed packed;
  private InputStream current;
  private boolean hasTrailingData;

  Bzip2Streams(Packed packed) throws IOException {
    this.packed = packed;
    this.current = new BZip2CompressorInputStream(packed);
  }

  /** Returns whether something other than zeros followed the last stream. */
  boolean hasTrailingData() {
    return hasTrailingData;
  }

  @Override
  protected int readSome(byte[] into, int offset, int count) throws IOException {
    int read = current.read(into, offset, count);
    while (read < 0 && !hasTrailingData && packed.skipPadding()) {
      byte[] start = packed.readNBytes(MAGIC.length);
      // A part of the magic is a stream that was cut, which the decoder reports.
      hasTrailingData = !Arrays.equals(start, 0, start.length, MAGIC, 0, start.length);
      if (!hasTrailingData) {
        PushbackInputStream next = new PushbackInputStream(packed, MAGIC.length);
        next.unread(start);
        current = new BZip2CompressorInputStream(next);
        read = current.read(into, offset, count);
      }
    }
    return read;
  }
}
