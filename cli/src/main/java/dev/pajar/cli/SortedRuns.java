package dev.pajar.cli;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An external merge sort of printed lines, by document and offset. Each batch of patterns prints
 * one run, which is in that order already. The runs go to a temporary file in chunks, and the merge
 * holds one chunk of each. Of equal lines, that of the earlier run comes first.
 *
 * <pre>
 * a line in a chunk:  document, 4 | offset, 8 | length, 4 | bytes
 * </pre>
 */
final class SortedRuns implements Closeable {
  private static final int CHUNK_BYTES = 1 << 15;
  private static final int HEADER_BYTES = 16;

  private record Chunk(long position, int length) {}

  /** The lines of one batch. One thread at a time writes it, and then the merge reads it. */
  final class Run extends OutputStream {
    private final Queue<Chunk> chunks = new ArrayDeque<>();
    private @Nullable Output printing = out.into(this);
    private ByteBuffer buffer = ByteBuffer.allocate(2 * CHUNK_BYTES).position(HEADER_BYTES);
    private int lineStart;
    private long lines;

    // The run's place among the others, and the key of its next line.
    private int order;
    private int document;
    private long offset;

    /** Returns where a line is printed. */
    Output out() {
      return Objects.requireNonNull(printing);
    }

    /** Ends the line just printed, and returns how many there are. */
    long endLine(int itsDocument, long itsOffset) {
      out().flush();
      int length = buffer.position() - lineStart - HEADER_BYTES;
      buffer.putInt(lineStart, itsDocument).putLong(lineStart + Integer.BYTES, itsOffset);
      buffer.putInt(lineStart + Integer.BYTES + Long.BYTES, length);
      lineStart = buffer.position();
      if (lineStart >= CHUNK_BYTES) {
        spill();
      }
      buffer.position(lineStart + HEADER_BYTES);
      return ++lines;
    }

    /** Writes what is left, and gives back the buffers. */
    Run finish() {
      spill();
      buffer = ByteBuffer.allocate(0);
      printing = null;
      return this;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      if (buffer.remaining() < length + HEADER_BYTES) {
        buffer = ByteBuffer.allocate(2 * (buffer.position() + length)).put(buffer.flip());
      }
      buffer.put(bytes, from, length);
    }

    private void spill() {
      if (lineStart > 0) {
        chunks.add(append(buffer.slice(0, lineStart)));
      }
      lineStart = 0;
    }

    /** Reads the key of the next line, if there is one. */
    private boolean advance() throws IOException {
      if (!buffer.hasRemaining()) {
        Chunk chunk = chunks.poll();
        if (chunk == null) {
          return false;
        }
        buffer = buffer.capacity() < chunk.length ? ByteBuffer.allocate(chunk.length) : buffer;
        buffer.clear().limit(chunk.length);
        while (buffer.hasRemaining()) {
          if (file.read(buffer, chunk.position + buffer.position()) < 0) {
            throw new EOFException("a temporary file was truncated; try again");
          }
        }
        buffer.flip();
      }
      document = buffer.getInt();
      offset = buffer.getLong();
      return true;
    }

    private void printLine() {
      int length = buffer.getInt();
      out.write(buffer.array(), buffer.position(), length);
      buffer.position(buffer.position() + length);
    }

    private int compareKeys(Run other) {
      if (document != other.document) {
        return Integer.compare(document, other.document);
      }
      return offset != other.offset ? Long.compare(offset, other.offset) : order - other.order;
    }
  }

  private final Output out;
  private final FileChannel file;
  private final AtomicLong size = new AtomicLong();
  private final List<Run> runs = new ArrayList<>();

  SortedRuns(Output out) throws IOException {
    this.out = out;
    file = FileChannel.open(Files.createTempFile("pajar-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
  }

  /** Starts a run. Any thread may. */
  Run newRun() {
    return new Run();
  }

  /** Adds a finished run after the others, and returns true. */
  boolean add(Run run) {
    run.order = runs.size();
    return runs.add(run);
  }

  /** Prints the first lines of all the runs, and returns how many there were. */
  long merge(long limit) throws IOException {
    PriorityQueue<Run> heads = new PriorityQueue<>(Run::compareKeys);
    for (Run run : runs) {
      if (run.advance()) {
        heads.add(run);
      }
    }
    long printed = 0;
    for (; printed < limit && !heads.isEmpty(); printed++) {
      Run run = heads.remove();
      run.printLine();
      if (run.advance()) {
        heads.add(run);
      }
    }
    return printed;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Chunk append(ByteBuffer bytes) {
    Chunk chunk = new Chunk(size.getAndAdd(bytes.remaining()), bytes.remaining());
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes, chunk.position + bytes.position());
      }
      return chunk;
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException(
              System.getProperty("java.io.tmpdir")
                  + ": "
                  + e.getMessage()
                  + "; the matches wait there to be sorted, so make room",
              e));
    }
  }
}
