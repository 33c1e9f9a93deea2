package dev.pajar.internal.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.pajar.internal.concurrent.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once or not at all: a temporary file beside it, fsync, then a rename. */
public final class AtomicFile {
  /** Writes the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a stream that is buffered, and that the caller closes. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Returns the file that a write to {@code target} would replace, following links.
   *
   * @throws IOException if it is plain already that the write would fail
   */
  public static Path checkTarget(Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(
          target.toString(), null, "is not a regular file; name a file to write");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(
          target.toString(), null, "is not writable; change its permissions, or write elsewhere");
    }
    if (!exists && Files.isSymbolicLink(target)) {
      throw new FileSystemException(
          target.toString(), null, "is a broken link; remove it, or name the file itself");
    }
    Path real = exists ? target.toRealPath() : target.toAbsolutePath();
    Path folder = Objects.requireNonNull(real.getParent());
    // Behind a directory that may not be entered, a folder neither exists nor is known not to.
    if (Files.notExists(folder) || Files.isRegularFile(folder)) {
      throw new FileSystemException(
          target.toString(), null, "its directory does not exist; create it first");
    }
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(
          target.toString(),
          null,
          "its directory is not writable; change its permissions, or write elsewhere");
    }
    return real;
  }

  /** Returns a failure to write a temporary file as one of the file that the user named. */
  public static FileSystemException failureOf(Path target, IOException cause) {
    String reason =
        cause instanceof FileSystemException file ? file.getReason() : cause.getMessage();
    FileSystemException failure =
        new FileSystemException(
            target.toString(),
            null,
            Objects.requireNonNullElse(reason, "cannot be written")
                + "; nothing was changed; check the path and the free space, or write elsewhere");
    failure.initCause(cause);
    return failure;
  }

  /** Writes a file. On failure, and when the JVM is told to exit, nothing is left behind. */
  public static void write(Path target, Content content) throws IOException {
    Path real = checkTarget(target);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = real.resolveSibling(".pajar-" + unique + ".tmp");
    Thread cleaner = new Thread(() -> temporary.toFile().delete());
    boolean hooked = hook(cleaner, true);
    try {
      try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
        keepPermissions(real, temporary);
        WholePages out = new WholePages(channel, target);
        content.writeTo(out);
        out.finish();
      }
      Files.move(temporary, real, ATOMIC_MOVE);
      syncFolder(Objects.requireNonNull(real.getParent()));
    } catch (ClosedByInterruptException e) {
      throw Workers.cancelled();
    } catch (FileSystemException e) {
      throw temporary.toString().equals(e.getFile()) ? failureOf(target, e) : e;
    } finally {
      Files.deleteIfExists(temporary);
      if (hooked) {
        hook(cleaner, false);
      }
    }
  }

  /** Adds or removes a shutdown hook, unless the JVM is already shutting down. */
  private static boolean hook(Thread cleaner, boolean add) {
    try {
      if (add) {
        Runtime.getRuntime().addShutdownHook(cleaner);
        return true;
      }
      return Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private static void keepPermissions(Path old, Path replacement) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      Files.setPosixFilePermissions(replacement, view.readAttributes().permissions());
    }
  }

  /** Makes the names in a folder outlast a loss of power. */
  public static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Some systems cannot sync a directory. The file itself is whole and in place.
    }
  }

  /**
   * Writes 2 MiB at a time. Linux then caches the file in huge pages where the file system can, and
   * a later mapping of it misses the TLB far less.
   */
  private static final class WholePages extends OutputStream {
    private static final int HUGE_PAGE_BYTES = 1 << 21;

    private final FileChannel channel;
    private final Path target;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

    WholePages(FileChannel channel, Path target) {
      this.channel = channel;
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      makeRoom();
      buffer.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; ) {
        makeRoom();
        int step = Math.min(length - done, buffer.remaining());
        buffer.put(bytes, offset + done, step);
        done += step;
      }
    }

    void finish() throws IOException {
      drain(true);
    }

    private void makeRoom() throws IOException {
      if (buffer.hasRemaining()) {
        return;
      }
      if (buffer.capacity() < HUGE_PAGE_BYTES) {
        buffer = ByteBuffer.allocate(2 * buffer.capacity()).put(buffer.flip());
      } else {
        drain(false);
      }
    }

    private void drain(boolean sync) throws IOException {
      try {
        buffer.flip();
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        buffer.clear();
        if (sync) {
          channel.force(true);
        }
      } catch (ClosedByInterruptException e) {
        throw e;
      } catch (IOException e) {
        throw failureOf(target, e);
      }
    }
  }
}
