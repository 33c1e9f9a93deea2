package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.internal.store.IndexFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A stream, a pipe or a device, which must not hold an index. Opening and reading it may block for
 * ever, so in a scan each happens in its turn, once all earlier results are out.
 *
 * <p>Until its first line ends, text cannot be told from the first name in a tar. If it pauses
 * there, a scan gets one read of no bytes, and takes it for text. To be wrong in that is an error.
 */
public final class PipeStream extends BulkStream {
  private static final long PAUSE_MILLIS = 500;

  /** Only bzip2's magic number starts with so many printable bytes. */
  private static final int MIN_TEXT_BYTES = 4;

  private final String name;
  private final Reading reading;
  private final @Nullable Runnable flush;
  private final InputStream in;
  private final byte[] head = new byte[Unpacker.HEAD_BYTES];
  private int headLength;
  private boolean paused;

  /** A read on another thread, which is the only way to give one a time limit. */
  private @Nullable FutureTask<Integer> nextByte;

  /** Takes what shows a scan's results, or null if nothing is printed until the stream ends. */
  public PipeStream(Origin origin, Reading reading, @Nullable Runnable flush) throws IOException {
    this.name = origin.name();
    this.reading = reading;
    this.flush = flush;
    if (flush != null) {
      flush.run();
    }
    in = origin.open();
  }

  @Override
  protected int readSome(byte[] into, int offset, int count) throws IOException {
    if (flush != null) {
      flush.run();
      if (!paused && !reading.isRaw() && isUnfinishedText()) {
        nextByte = new FutureTask<>(in::read);
        Thread reader = new Thread(nextByte, "pajar-pipe");
        reader.setDaemon(true);
        reader.start();
      }
    }
    int read = nextByte == null ? in.read(into, offset, count) : await(nextByte, into, offset);
    if (read > 0 && headLength < head.length && !reading.isRaw()) {
      int step = Math.min(read, head.length - headLength);
      System.arraycopy(into, offset, head, headLength, step);
      headLength += step;
      checkHead(Arrays.copyOf(head, headLength));
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean isUnfinishedText() {
    for (int i = 0; i < headLength; i++) {
      if (head[i] < ' ' && head[i] != '\t') {
        return false;
      }
    }
    return headLength >= MIN_TEXT_BYTES
        && headLength < head.length
        && !new String(head, ISO_8859_1).startsWith("BZh");
  }

  private int await(FutureTask<Integer> task, byte[] into, int offset) throws IOException {
    try {
      int value = paused ? task.get() : task.get(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
      nextByte = null;
      into[offset] = (byte) value;
      return value < 0 ? -1 : 1;
    } catch (TimeoutException e) {
      paused = true;
      return 0;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void checkHead(byte[] bytes) throws IOException {
    if (bytes.length >= IndexFile.MAGIC_BYTES
        && IndexFile.hasMagic(Arrays.copyOf(bytes, IndexFile.MAGIC_BYTES))) {
      String reason = "an index cannot be read from a stream; give the path of its file";
      if (reading.errors() != null) {
        throw new IOException(reason);
      }
      throw new IllegalArgumentException(name + ": " + reason);
    }
    for (Unpacker unpacker : reading.unpackers()) {
      if (paused && bytes.length == head.length && unpacker.recognises(bytes)) {
        throw new IOException(
            "paused in its first bytes and was taken for text, but is "
                + unpacker.name()
                + "; discard this output, and search a copy in a file");
      }
    }
  }
}
