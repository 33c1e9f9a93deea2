package dev.pajar.internal.store;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;

/**
 * A shared {@code java.lang.foreign.Arena}, which unmaps its files when it is closed, and makes any
 * later read of them an exception. Java has that from version 22, so it is reached by reflection.
 */
final class ForeignArena implements Runnable {
  static final boolean IS_AVAILABLE = Runtime.version().feature() >= 22;

  private final Class<?> type;
  private final AutoCloseable arena;

  ForeignArena() {
    try {
      type = Class.forName("java.lang.foreign.Arena");
      arena = (AutoCloseable) type.getMethod("ofShared").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java has no arenas", e);
    }
  }

  MappedByteBuffer map(FileChannel channel, long start, long length) throws IOException {
    try {
      Method map = FileChannel.class.getMethod("map", MapMode.class, long.class, long.class, type);
      Object segment = map.invoke(channel, MapMode.READ_ONLY, start, length, arena);
      return (MappedByteBuffer) map.getReturnType().getMethod("asByteBuffer").invoke(segment);
    } catch (InvocationTargetException e) {
      Throwables.throwIfInstanceOf(e.getTargetException(), IOException.class);
      Throwables.throwIfUnchecked(e.getTargetException());
      throw new IOException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java cannot map into an arena", e);
    }
  }

  /** Unmaps the files. */
  @Override
  public void run() {
    try {
      arena.close();
    } catch (Exception e) {
      throw new IllegalStateException("a file could not be unmapped", e);
    }
  }
}
