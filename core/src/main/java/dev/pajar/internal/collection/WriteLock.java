package dev.pajar.internal.collection;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a second writer from a local collection. The system releases it when its process ends, in
 * any way.
 */
public final class WriteLock implements Closeable {
  private static final String FILE = ShardManifest.FOLDER + "/lock";

  /** The locks of this JVM. Opening and closing such a file again would release its lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private WriteLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock of a collection's directory, or fails at once. */
  public static WriteLock take(Path root) throws IOException {
    Path file = root.toRealPath().resolve(FILE);
    if (HELD.add(file)) {
      FileChannel channel = null;
      try {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() != null) {
          WriteLock lock = new WriteLock(file, channel);
          channel = null;
          return lock;
        }
      } catch (IOException | RuntimeException e) {
        HELD.remove(file);
        throw e;
      } finally {
        if (channel != null) {
          channel.close();
          HELD.remove(file);
        }
      }
    }
    throw new FileSystemException(
        root.toString(), null, "another writer has it open; wait for that to finish");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }
}
