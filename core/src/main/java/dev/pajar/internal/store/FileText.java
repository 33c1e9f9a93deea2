package dev.pajar.internal.store;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32;

/**
 * A text that is a file. Each read opens the file anew, so between reads it costs no descriptor, no
 * mapping and no resident memory. Read it in large pieces.
 */
public final class FileText implements Text {
  /** The size of a {@linkplain #stamp stamp}. */
  public static final int STAMP_INTS = 3;

  /** The JDK reads through a direct buffer of this size, which each thread then keeps. */
  private static final int READ_BYTES = 1 << 18;

  /** So many bytes at each end tell a file that has grown from one that has been rewritten. */
  private static final int SAMPLE_BYTES = 1 << 10;

  /** An append changes a file's time first, and its length within this. */
  private static final long APPEND_NANOS = 100_000_000;

  private static final int MAY_NOT_GROW = 0;

  private final Path path;
  private final long length;

  /** A hash of the time of its last change. */
  private final int modified;

  /** Tells the file from one that replaced it, where the file system can. */
  private final int identity;

  /** The checksum of its ends, or {@link #MAY_NOT_GROW}. */
  private final int sample;

  private FileText(Path path, BasicFileAttributes attributes, int sample) {
    this(
        path,
        attributes.size(),
        timeOf(attributes),
        Objects.hashCode(attributes.fileKey()),
        sample);
  }

  private FileText(Path path, long length, int modified, int identity, int sample) {
    this.path = path;
    this.length = length;
    this.modified = modified;
    this.identity = identity;
    this.sample = sample;
  }

  /** Returns a text again, from its stamp at an index of a list. */
  public static FileText restore(Path path, long length, IntList stamps, int at) {
    return new FileText(
        path, length, stamps.getInt(at), stamps.getInt(at + 1), stamps.getInt(at + 2));
  }

  /** Appends the {@link #STAMP_INTS} numbers by which a change to the file is noticed. */
  public void stamp(IntList stamps) {
    stamps.add(modified);
    stamps.add(identity);
    stamps.add(sample);
  }

  private static int timeOf(BasicFileAttributes attributes) {
    return Long.hashCode(attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS));
  }

  /** Returns the text of a readable regular file. */
  public static Text of(Path path) throws IOException {
    BasicFileAttributes attributes = regularAttributes(path);
    if (!Files.isReadable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    // Files that the kernel makes up as they are read claim to be empty.
    return attributes.size() == 0
        ? Text.of(Files.readAllBytes(path))
        : new FileText(path, attributes, MAY_NOT_GROW);
  }

  /** Returns the bytes that a regular file has now. More may be appended to it, as to a log. */
  public static FileText growing(Path path) throws IOException {
    BasicFileAttributes attributes = regularAttributes(path);
    try (FileChannel channel = FileChannel.open(path)) {
      return new FileText(path, attributes, sample(path, channel, attributes.size()));
    }
  }

  private static int sample(Path path, FileChannel channel, long length) throws IOException {
    int size = (int) Math.min(SAMPLE_BYTES, length);
    CRC32 checksum = new CRC32();
    for (long from : new long[] {0, length - size}) {
      ByteBuffer bytes = ByteBuffer.allocate(size);
      try {
        for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
          read = channel.read(bytes, from + bytes.position());
        }
      } catch (IOException e) {
        Workers.checkInterrupt();
        throw new FileSystemException(
            path.toString(), null, e.getMessage() + "; check it, or leave it out");
      }
      checksum.update(bytes.flip());
    }
    // An odd number is never MAY_NOT_GROW.
    return (int) checksum.getValue() | 1;
  }

  static BasicFileAttributes regularAttributes(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      String what = attributes.isDirectory() ? "is a directory" : "is not a regular file";
      throw new FileSystemException(path.toString(), null, what);
    }
    return attributes;
  }

  /** Returns the file. */
  public Path path() {
    return path;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long from, byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, length);
    Objects.checkFromIndexSize(offset, count, into.length);
    try (FileChannel channel = FileChannel.open(path)) {
      for (int done = 0; done < count; ) {
        ByteBuffer room = ByteBuffer.wrap(into, offset + done, Math.min(READ_BYTES, count - done));
        int read = channel.read(room, from + done);
        if (read < 0) {
          throw changed();
        }
        done += read;
      }
      checkUnchanged(channel);
    } catch (IOException e) {
      throw unchecked(e);
    }
  }

  /** Maps the file. */
  public Pages map() {
    try (FileChannel channel = FileChannel.open(path)) {
      checkUnchanged(channel);
      return new Mapping(channel).slice(0, length);
    } catch (IOException e) {
      throw unchecked(e);
    }
  }

  /** A build reads a text more than once, and would go wrong if the readings differed. */
  private void checkUnchanged(FileChannel channel) throws IOException {
    BasicFileAttributes now = regularAttributes(path);
    if (Objects.hashCode(now.fileKey()) != identity) {
      throw changed();
    }
    if ((now.size() != length || timeOf(now) != modified) && !hasOnlyGrown(channel)) {
      throw changed();
    }
  }

  private boolean hasOnlyGrown(FileChannel channel) throws IOException {
    if (sample == MAY_NOT_GROW) {
      return false;
    }
    if (channel.size() == length) {
      LockSupport.parkNanos(APPEND_NANOS);
    }
    return channel.size() > length && sample(path, channel, length) == sample;
  }

  private IOException changed() {
    return new FileSystemException(
        path.toString(), null, "changed while it was being read; try again, or use a copy");
  }

  private static RuntimeException unchecked(IOException e) {
    return e instanceof ClosedByInterruptException
        ? Workers.cancelled()
        : new UncheckedIOException(e);
  }
}
