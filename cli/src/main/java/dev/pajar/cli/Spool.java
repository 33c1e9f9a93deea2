package dev.pajar.cli;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.pajar.Text;
import dev.pajar.internal.AtomicFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps streams on disk, for work that reads them more than once. For a build the file lies beside
 * the output, since the temporary directory is often memory. On Unix it loses its name as it is
 * opened, so not even a killed build leaves it behind.
 */
final class Spool implements Closeable {
  private static final int CHUNK_BYTES = 1 << 18;

  private final Path output;
  private @Nullable FileChannel channel;

  Spool(Path output) {
    this.output = output;
  }

  /** Returns the bytes of an input: a file as it lies, and a copy of anything else. */
  Text text(Input input, Streams streams) throws IOException {
    return input.kind() == Input.Kind.FILE ? Text.map(input.path()) : copy(input, streams);
  }

  /** Reads an input to its end, and returns its bytes, which last until this is closed. */
  private Text copy(Input input, Streams streams) throws IOException {
    long start = channel().position();
    byte[] chunk = new byte[CHUNK_BYTES];
    try (InputStream in = input.open(streams)) {
      int count;
      do {
        count = input.read(in, chunk, 0);
        append(chunk, 0, count);
      } while (count == chunk.length);
    }
    return textFrom(start);
  }

  /** Returns what has been appended, from an offset on. */
  Text textFrom(long start) throws IOException {
    return new Region(channel(), start, channel().position() - start);
  }

  /** Drops what has been appended. */
  void clear() throws IOException {
    if (channel != null && channel.position() > 0) {
      channel.truncate(0);
    }
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }

  private FileChannel channel() throws IOException {
    try {
      if (channel == null) {
        Path file = Files.createTempFile(output.getParent(), ".pajar-", ".tmp");
        channel = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
      }
      return channel;
    } catch (IOException e) {
      throw AtomicFile.failureOf(output, e);
    }
  }

  void append(byte[] chunk, int from, int to) throws IOException {
    FileChannel file = channel();
    ByteBuffer bytes = ByteBuffer.wrap(chunk, from, to - from);
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw AtomicFile.failureOf(output, e);
    }
  }

  private record Region(FileChannel file, long start, long length) implements Text {
    @Override
    public void read(long from, byte[] into, int offset, int count) {
      Objects.checkFromIndexSize(from, count, length);
      try {
        for (int done = 0; done < count; ) {
          ByteBuffer room =
              ByteBuffer.wrap(into, offset + done, Math.min(CHUNK_BYTES, count - done));
          int read = file.read(room, start + from + done);
          if (read < 0) {
            throw new EOFException("the copy of a stream was truncated; try again");
          }
          done += read;
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
