package dev.pajar.internal.store;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps any number of texts in one {@link ScratchFile}, for work that reads them more than once.
 *
 * <p>One thread appends; while it does not, any number may read. The last bytes stay in memory, so
 * a little text needs no file.
 */
public final class SpoolFile implements Closeable {
  private static final int CHUNK_BYTES = 1 << 18;

  /** Texts up to this long are read through {@link #blocks}: one system call serves many. */
  private static final int SHORT_BYTES = 1 << 11;

  private static final int BLOCK_BYTES = 1 << 14;
  private static final int CACHED_BLOCKS = 61;

  /**
   * The bytes from a multiple of the block size, with those of any short text that starts there.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Block(long start, byte[] bytes) {}

  private final Path beside;

  /** Threads race for the slots, which is harmless as a block is immutable. */
  private final @Nullable Block[] blocks = new Block[CACHED_BLOCKS];

  private @Nullable ScratchFile file;
  private long written;
  private byte[] tail = new byte[0];
  private int tailLength;
  private boolean closed;

  /** Makes a spool in the directory of a file, which is the one that a failure to write names. */
  public SpoolFile(Path beside) {
    this.beside = beside;
  }

  /** Returns the argument for a spool in the temporary directory. */
  public static Path temporary() {
    return Path.of(System.getProperty("java.io.tmpdir"), "pajar-input");
  }

  /** Returns the number of bytes appended. */
  public long length() {
    return written + tailLength;
  }

  /** Appends {@code chunk[from, to)}. */
  public void append(byte[] chunk, int from, int to) throws IOException {
    for (int at = from; at < to; ) {
      if (tailLength == CHUNK_BYTES) {
        writeTail();
      }
      int step = Math.min(to - at, CHUNK_BYTES - tailLength);
      if (tailLength + step > tail.length) {
        tail = Arrays.copyOf(tail, Math.min(CHUNK_BYTES, 2 * (tailLength + step)));
      }
      System.arraycopy(chunk, at, tail, tailLength, step);
      tailLength += step;
      at += step;
    }
  }

  /** Returns a stream that appends. */
  public OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        append(bytes, offset, offset + length);
      }
    };
  }

  /** Returns what has been appended, from an offset on. It lasts until a clear or a close. */
  public Text textFrom(long start) {
    return text(start, length() - start);
  }

  /** Returns a range of what has been appended. */
  public Text text(long start, long length) {
    return new Region(this, start, length);
  }

  /** Drops what has been appended. */
  public void clear() throws IOException {
    if (file != null && written > 0) {
      file.clear();
    }
    Arrays.fill(blocks, null);
    written = 0;
    tailLength = 0;
  }

  /** Throws {@link IllegalStateException} after a close. */
  public void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the documents are gone; build before closing their reader");
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    if (file != null) {
      file.close();
    }
  }

  private void writeTail() throws IOException {
    try {
      if (file == null) {
        file = ScratchFile.in(Objects.requireNonNull(beside.toAbsolutePath().getParent()));
      }
      file.write(written, ByteBuffer.wrap(tail, 0, tailLength));
    } catch (IOException e) {
      Workers.checkInterrupt();
      throw AtomicFile.failureOf(beside, e);
    }
    written += tailLength;
    tailLength = 0;
  }

  private void readShort(long from, byte[] into, int offset, int count) {
    long start = from - from % BLOCK_BYTES;
    int slot = (int) (from / BLOCK_BYTES % CACHED_BLOCKS);
    Block block = blocks[slot];
    if (block == null || block.start != start || from + count > start + block.bytes.length) {
      byte[] bytes = new byte[(int) Math.min(BLOCK_BYTES + SHORT_BYTES, length() - start)];
      read(start, bytes, 0, bytes.length);
      block = new Block(start, bytes);
      blocks[slot] = block;
    }
    System.arraycopy(block.bytes, (int) (from - start), into, offset, count);
  }

  private void read(long from, byte[] into, int offset, int count) {
    int inFile = (int) Math.max(0, Math.min(count, written - from));
    try {
      for (int done = 0; done < inFile; ) {
        ByteBuffer room =
            ByteBuffer.wrap(into, offset + done, Math.min(CHUNK_BYTES, inFile - done));
        int step = room.remaining();
        Objects.requireNonNull(file).read(from + done, room);
        done += step;
      }
    } catch (IOException e) {
      Workers.checkInterrupt();
      throw new UncheckedIOException(e);
    }
    if (inFile < count) {
      System.arraycopy(
          tail, (int) (from + inFile - written), into, offset + inFile, count - inFile);
    }
  }

  /** A range of a spool. */
  public record Region(SpoolFile spool, long start, long length) implements Text {
    /** Returns whether this range starts where another ends. */
    public boolean follows(Region other) {
      return spool.equals(other.spool) && start == other.start + other.length;
    }

    @Override
    public void read(long from, byte[] into, int offset, int count) {
      Objects.checkFromIndexSize(from, count, length);
      Objects.checkFromIndexSize(offset, count, into.length);
      spool.checkOpen();
      if (length <= SHORT_BYTES) {
        spool.readShort(start + from, into, offset, count);
      } else {
        spool.read(start + from, into, offset, count);
      }
    }
  }
}
