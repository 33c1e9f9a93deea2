package dev.pajar.online.internal.files;

import dev.pajar.Document;
import dev.pajar.input.internal.Walk;
import dev.pajar.internal.scan.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A regular file, up to the length that it had when it was listed. It is read through a channel: on
 * 2.9 GB in the page cache, copying from a mapping took over three times as long.
 */
final class FileSource extends Source {
  private static final Set<OpenOption> READ = Set.of(StandardOpenOption.READ);

  private final Walk.File file;
  private final @Nullable FileChannel opened;
  private final byte[] head;
  private final int headLength;

  /** Makes a source that each job opens for itself. */
  FileSource(Walk.File file) {
    this(file, null, new byte[0], 0);
  }

  /** Makes a source that borrows the channel, and the first bytes, that detection used. */
  FileSource(Walk.File file, @Nullable FileChannel opened, byte[] head, int headLength) {
    // The files of /proc claim to be empty.
    super(file.size() == 0 ? UNKNOWN : file.size());
    this.file = file;
    this.opened = opened;
    this.head = head;
    this.headLength = headLength;
  }

  static FileChannel channel(Walk.File file) throws IOException {
    return FileChannel.open(file.path(), READ);
  }

  static int read(Walk.File file, FileChannel channel, ByteBuffer into, long position)
      throws IOException {
    try {
      return channel.read(into, position);
    } catch (IOException e) {
      throw new FileSystemException(
          file.name(), null, e.getMessage() + "; check it, or leave it out");
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  protected Document document(int number) {
    return new Document(number, name(), file.size());
  }

  @Override
  protected Reader open() throws IOException {
    FileChannel channel = opened == null ? channel(file) : opened;
    return new Reader() {
      @Override
      public int read(long position, byte[] into, int offset, int count) throws IOException {
        if (position < headLength) {
          int step = Math.min(count, headLength - (int) position);
          System.arraycopy(head, (int) position, into, offset, step);
          return step;
        }
        return FileSource.read(file, channel, ByteBuffer.wrap(into, offset, count), position);
      }

      @Override
      public void close() throws IOException {
        if (opened == null) {
          channel.close();
        }
      }
    };
  }
}
