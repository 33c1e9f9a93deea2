package dev.pajar.internal.scan;

import dev.pajar.Text;
import dev.pajar.internal.text.Newlines;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The lines of a source up to the end of the current chunk, by their offsets. What lies before the
 * chunk is read again from a source of known length. Of a stream it must have been kept.
 */
final class History {
  /** Looking for a newline before the chunk reads so much at a time. */
  private static final int BLOCK_BYTES = 1 << 13;

  private final Backlog backlog = new Backlog();
  private final byte[] block;
  private long blockStart;
  private int blockLength;

  /** The backlog is next searched for lines to drop when it has grown to this size. */
  private long trimAt;

  History(int chunkBytes) {
    block = new byte[Math.min(BLOCK_BYTES, chunkBytes)];
  }

  /** Forgets the source. */
  void clear() throws IOException {
    backlog.restart(0);
    blockLength = 0;
    trimAt = 0;
  }

  /** Keeps, past the end of a chunk of a stream, just what there is of a range. */
  void keepRange(Chunk chunk, long from, long to) throws IOException {
    if (from >= chunk.offset()) {
      backlog.restart(from);
    } else if (from - backlog.start() > backlog.size() / 2) {
      backlog.dropBefore(from);
    }
    if (to > chunk.offset()) {
      int end = (int) Math.min(chunk.length(), to - chunk.offset());
      backlog.append(chunk.bytes(), (int) Math.max(0, from - chunk.offset()), end);
    }
  }

  /** Keeps, past the end of a chunk of a stream, its last line and so many before that. */
  void keepLines(Chunk chunk, long lineStart, int before) throws IOException {
    // Going back through the backlog only when it has doubled keeps the time linear.
    boolean trims = backlog.size() >= trimAt;
    long floor = trims ? backlog.start() : chunk.offset();
    long needed = back(chunk, lineStart, before, floor);
    if (needed > chunk.offset()) {
      backlog.restart(needed);
      trimAt = 0;
    } else if (trims) {
      backlog.dropBefore(needed);
      trimAt = 2 * backlog.size();
    }
    backlog.append(chunk.bytes(), (int) Math.max(0, needed - chunk.offset()), chunk.length());
  }

  /** Returns the start of the line that is so many before the one at {@code lineStart}. */
  long back(Chunk chunk, long lineStart, long lines) {
    return back(chunk, lineStart, lines, backlog.start());
  }

  private long back(Chunk chunk, long lineStart, long lines, long floor) {
    long start = lineStart;
    for (long line = 0; line < lines && start > floor; line++) {
      start = lineStart(chunk, start - 1, floor);
    }
    return start;
  }

  private long lineStart(Chunk chunk, long lineEnd, long floor) {
    long end = lineEnd;
    if (end > chunk.offset()) {
      int newline = Newlines.last(chunk.bytes(), 0, (int) (end - chunk.offset()));
      if (newline != Newlines.NONE) {
        return chunk.offset() + newline + 1;
      }
      end = chunk.offset();
    }
    for (; end > floor; end = blockStart) {
      if (!blockHolds(end - 1)) {
        load(chunk, Math.max(floor, end - block.length), end);
      }
      int newline = Newlines.last(block, 0, (int) (end - blockStart));
      if (newline != Newlines.NONE) {
        return blockStart + newline + 1;
      }
    }
    return floor;
  }

  /** Returns the end of a line that is complete. */
  long lineEnd(Chunk chunk, long lineStart) {
    long at = lineStart;
    for (; at < chunk.offset(); at = blockStart + blockLength) {
      if (!blockHolds(at)) {
        load(chunk, at, Math.min(chunk.offset(), at + block.length));
      }
      int newline = Newlines.first(block, (int) (at - blockStart), blockLength);
      if (newline != Newlines.NONE) {
        return blockStart + newline;
      }
    }
    int newline = Newlines.first(chunk.bytes(), (int) (at - chunk.offset()), chunk.length());
    return chunk.offset() + (newline == Newlines.NONE ? chunk.length() : newline);
  }

  /** Returns a view of a range, which lasts as long as the chunk. */
  Text text(Chunk chunk, long start, long end) {
    return new Text() {
      @Override
      public long length() {
        return end - start;
      }

      @Override
      public void read(long from, byte[] into, int offset, int count) {
        Objects.checkFromIndexSize(from, count, length());
        long at = start + from;
        int earlier = (int) Math.max(0, Math.min(count, chunk.offset() - at));
        if (earlier > 0) {
          readEarlier(chunk, at, into, offset, earlier);
        }
        if (earlier < count) {
          int index = (int) (at + earlier - chunk.offset());
          System.arraycopy(chunk.bytes(), index, into, offset + earlier, count - earlier);
        }
      }
    };
  }

  private boolean blockHolds(long position) {
    return position >= blockStart && position < blockStart + blockLength;
  }

  private void load(Chunk chunk, long from, long to) {
    blockStart = from;
    blockLength = (int) (to - from);
    readEarlier(chunk, from, block, 0, blockLength);
  }

  private void readEarlier(Chunk chunk, long position, byte[] into, int offset, int count) {
    try {
      if (chunk.source().length() == Source.UNKNOWN) {
        backlog.read(position, into, offset, count);
        return;
      }
      for (int done = 0; done < count; ) {
        int read = chunk.reader().read(position + done, into, offset + done, count - done);
        if (read < 0) {
          throw new EOFException("a file was truncated while it was being read; try again");
        }
        done += read;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
