package dev.pajar.internal.store;

import dev.pajar.internal.concurrent.Workers;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A whole file, mapped read-only. It holds no descriptor. A window starts every GiB and is nearly
 * two long, so that a page of storage lies in one window wherever it starts.
 *
 * <p>The mapping of an index counts its owners. Where Java can do so safely, it is unmapped when
 * the last one lets go. Otherwise, and if none ever does, the garbage collector unmaps it.
 */
final class Mapping {
  private static final int STRIDE_SHIFT = Pages.MAX_SHIFT;

  /** An arena's buffer is no longer than an array. That suffices, as sections are aligned. */
  private static final int MAX_ARENA_WINDOW_BYTES = Integer.MAX_VALUE - 8;

  private final MappedByteBuffer[] windows;
  private final long length;

  private final Cleaner.@Nullable Cleanable unmapping;

  /** It is -1 once the last one has let go. */
  private int owners;

  private volatile boolean isPinned;

  /** Its thread starts only where there are arenas. */
  private static final class Collected {
    static final Cleaner CLEANER = Cleaner.create();
  }

  /** Maps a file for as long as any slice of it is reachable. */
  Mapping(FileChannel channel) throws IOException {
    this(channel, null);
  }

  private Mapping(FileChannel channel, @Nullable ForeignArena arena) throws IOException {
    unmapping = arena == null ? null : Collected.CLEANER.register(this, arena);
    length = channel.size();
    windows = new MappedByteBuffer[(int) (length >>> STRIDE_SHIFT) + 1];
    for (int i = 0; i < windows.length; i++) {
      long start = (long) i << STRIDE_SHIFT;
      long size =
          Math.min(arena == null ? Integer.MAX_VALUE : MAX_ARENA_WINDOW_BYTES, length - start);
      windows[i] =
          arena == null
              ? channel.map(MapMode.READ_ONLY, start, size)
              : arena.map(channel, start, size);
    }
  }

  /** Maps a file whose slices are read only while the mapping itself is reachable. */
  static Mapping of(Path file) throws IOException {
    FileText.regularAttributes(file);
    try (FileChannel channel = FileChannel.open(file)) {
      return new Mapping(channel, ForeignArena.IS_AVAILABLE ? new ForeignArena() : null);
    } catch (ClosedByInterruptException e) {
      throw Workers.cancelled();
    }
  }

  /**
   * Throws the {@link InternalError} that a read past the end of a truncated file has left pending,
   * if any. Java 17 holds it back until the thread next calls into the JVM, as it does to allocate
   * a matrix.
   */
  @SuppressWarnings("ReachabilityFenceUsage") // The fence only keeps the allocation.
  static void deliverFault() {
    Reference.reachabilityFence(new byte[Runtime.getRuntime().availableProcessors()][1]);
  }

  /** Adds an owner, unless the last one has let go. */
  synchronized void retain() {
    if (owners < 0) {
      throw new IllegalStateException("the index is closed");
    }
    owners++;
  }

  synchronized void release() {
    if (--owners == 0) {
      owners = -1;
      if (unmapping != null && !isPinned) {
        unmapping.clean();
      }
    }
  }

  /** Returns whether the last owner's release would unmap it. */
  boolean endsOnRelease() {
    return unmapping != null && !isPinned;
  }

  /** Leaves it to the garbage collector. */
  void pin() {
    isPinned = true;
  }

  /** Returns the last eight bytes, or all if there are fewer. */
  MappedByteBuffer tail() {
    long start = Math.max(0, length - Long.BYTES);
    return windows[(int) (start >>> STRIDE_SHIFT)].slice(
        (int) (start & ((1L << STRIDE_SHIFT) - 1)), (int) (length - start));
  }

  long length() {
    return length;
  }

  Pages slice(long from, long sliceLength) {
    Objects.checkFromIndexSize(from, sliceLength, length);
    int shift = Pages.shift();
    MappedByteBuffer[] pages = Pages.table(sliceLength, shift);
    for (int i = 0; i < pages.length; i++) {
      long start = from + ((long) i << shift);
      int inWindow = (int) (start & ((1L << STRIDE_SHIFT) - 1));
      pages[i] =
          windows[(int) (start >>> STRIDE_SHIFT)].slice(
              inWindow, Pages.pageLength(i, sliceLength, shift));
    }
    return new Pages(pages, sliceLength, shift);
  }
}
