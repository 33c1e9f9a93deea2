package dev.pajar.internal.store;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.pajar.internal.concurrent.Workers;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/**
 * A temporary file that any number of threads may read. On Unix it loses its name as it is opened,
 * so not even a killed process leaves it behind.
 *
 * <p>An interrupt closes a {@link FileChannel} for every thread, and a file with no name cannot be
 * opened again. So that a cancelled build loses no text, a spare channel stands by, of a slower
 * kind that interrupts leave open.
 */
final class ScratchFile implements Closeable {
  private final FileChannel channel;
  private final AsynchronousFileChannel spare;

  private ScratchFile(FileChannel channel, AsynchronousFileChannel spare) {
    this.channel = channel;
    this.spare = spare;
  }

  static ScratchFile in(Path directory) throws IOException {
    Path file = Files.createTempFile(directory, ".pajar-", ".tmp");
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, READ, WRITE);
      return new ScratchFile(
          channel, AsynchronousFileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException e) {
      if (channel != null) {
        channel.close();
      }
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** Fills a buffer with the bytes from a position of the file. */
  void read(long from, ByteBuffer into) throws IOException {
    transfer(from, into, /* writes= */ false);
  }

  /** Empties a buffer to a position of the file. */
  void write(long at, ByteBuffer bytes) throws IOException {
    transfer(at, bytes, /* writes= */ true);
  }

  void clear() throws IOException {
    spare.truncate(0);
  }

  @Override
  public void close() throws IOException {
    try (spare) {
      channel.close();
    }
  }

  private void transfer(long position, ByteBuffer buffer, boolean writes) throws IOException {
    long zero = position - buffer.position();
    while (buffer.hasRemaining()) {
      int moved;
      try {
        long at = zero + buffer.position();
        moved = writes ? channel.write(buffer, at) : channel.read(buffer, at);
      } catch (ClosedChannelException e) {
        Workers.checkInterrupt();
        moved = transferBySpare(zero + buffer.position(), buffer, writes);
      }
      if (moved < 0) {
        throw new EOFException("the copy of a stream was truncated; try again");
      }
    }
  }

  private int transferBySpare(long at, ByteBuffer buffer, boolean writes) throws IOException {
    try {
      Future<Integer> moved = writes ? spare.write(buffer, at) : spare.read(buffer, at);
      // This waits through an interrupt, which stays set, because the buffer is in use until then.
      return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(moved));
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    }
  }
}
