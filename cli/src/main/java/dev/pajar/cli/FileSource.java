package dev.pajar.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/**
 * A regular file, up to the length that it had when it was listed. It is read through a channel: on
 * 2.9 GB in the page cache, copying from a mapping took over three times as long.
 */
final class FileSource extends Source {
  private static final Set<OpenOption> READ = Set.of(StandardOpenOption.READ);

  private final Input file;

  FileSource(Input file) {
    // The files of /proc claim to be empty.
    super(file.name(), file.size() == 0 ? UNKNOWN : file.size());
    this.file = file;
  }

  @Override
  Reader open(Relay.Leg leg) throws IOException {
    FileChannel channel = FileChannel.open(file.path(), READ);
    return new Reader() {
      @Override
      public int read(long position, byte[] into, int offset, int count) throws IOException {
        try {
          return channel.read(ByteBuffer.wrap(into, offset, count), position);
        } catch (IOException e) {
          throw file.unreadable(e);
        }
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }
}
