package dev.pajar.online.internal.files;

import dev.pajar.input.internal.Detection;
import dev.pajar.input.internal.Documents;
import dev.pajar.input.internal.Documents.Kind;
import dev.pajar.input.internal.Parts;
import dev.pajar.input.internal.Reading;
import dev.pajar.input.internal.Unpacker;
import dev.pajar.input.internal.Walk;
import dev.pajar.internal.scan.Scan;
import dev.pajar.internal.scan.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** A regular file that is small, or has to be decoded. */
record WholeFile(Walk.File file, Reading reading) implements Sources.WholeInput {
  @Override
  public long size() {
    return file.size();
  }

  /** Returns whether its bytes are its one document. */
  boolean isPlain() throws IOException {
    try (InputStream in = Files.newInputStream(file.path())) {
      return Detection.isUnchanged(file.name(), in, reading);
    }
  }

  @Override
  public void feed(Scan<?> scan) throws IOException {
    try (FileChannel channel = FileSource.channel(file)) {
      byte[] head = scan.inputHead();
      int length = FileSource.read(file, channel, ByteBuffer.wrap(head), 0);
      if ((length >= Unpacker.HEAD_BYTES || length == file.size())
          && Detection.isSurelyUnchanged(file.name(), head, length, reading)) {
        scan.run(new FileSource(file, channel, head, length));
      } else {
        decode(channel, scan);
      }
    }
  }

  private void decode(FileChannel channel, Scan<?> scan) throws IOException {

    InputStream in = Channels.newInputStream(channel);
    try (Documents documents = new Documents(file.name(), in, true, reading, scan.inputHead())) {
      Parts.forEach(
          documents,
          scan.errors(),
          part ->
              scan.run(
                  part.kind() == Kind.UNCHANGED
                      ? new FileSource(file, channel, scan.inputHead(), 0)
                      : StreamSource.readAhead(part, file.reading(), scan.documentHead())));
    }
  }
}
