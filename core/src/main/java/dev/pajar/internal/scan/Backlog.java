package dev.pajar.internal.scan;

import dev.pajar.Text;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;

/** The latest bytes of a stream, by their offsets: in memory, or in a temporary file if many. */
final class Backlog {
  private static final int COPY_BYTES = 1 << 16;

  private SpoolFile spool = newSpool();
  private long start;

  long start() {
    return start;
  }

  long size() {
    return spool.length();
  }

  /** Drops everything. The next byte to come has this offset. */
  void restart(long offset) throws IOException {
    start = offset;
    if (size() > 0) {
      spool.close();
      spool = newSpool();
    }
  }

  void append(byte[] bytes, int from, int to) throws IOException {
    spool.append(bytes, from, to);
  }

  /** Drops what lies before an offset, by copying the rest. */
  void dropBefore(long offset) throws IOException {
    if (offset == start) {
      return;
    }
    try (SpoolFile old = spool) {
      Text rest = old.textFrom(offset - start);
      spool = newSpool();
      start = offset;
      byte[] block = new byte[(int) Math.min(COPY_BYTES, rest.length())];
      for (long done = 0; done < rest.length(); done += block.length) {
        int count = (int) Math.min(block.length, rest.length() - done);
        rest.read(done, block, 0, count);
        append(block, 0, count);
      }
    }
  }

  void read(long position, byte[] into, int offset, int count) {
    spool.textFrom(0).read(position - start, into, offset, count);
  }

  private static SpoolFile newSpool() {
    return new SpoolFile(SpoolFile.temporary());
  }
}
