package dev.pajar.online.internal.files;

import dev.pajar.input.internal.Documents;
import dev.pajar.input.internal.Reading;
import dev.pajar.internal.scan.Source;
import java.io.IOException;

/**
 * A document that is read as it is decoded, or from a pipe. If all of it has been read ahead, its
 * length is known and it can be read again.
 */
final class StreamSource extends Source implements Source.Reader {
  private final Documents.Part part;
  private final String origin;
  private final byte[] head;
  private final int headLength;

  private StreamSource(
      Documents.Part part, Reading reading, byte[] head, int headLength, boolean isWhole) {
    super(isWhole ? headLength : UNKNOWN);
    this.part = part;
    origin = part.isIdentified(reading) ? part.file() : part.name();
    this.head = head;
    this.headLength = headLength;
  }

  static StreamSource of(Documents.Part part, Reading reading) {
    return new StreamSource(part, reading, new byte[0], 0, /* isWhole= */ false);
  }

  /** A short document is much the quicker to scan from an array, in one chunk of known length. */
  static StreamSource readAhead(Documents.Part part, Reading reading, byte[] buffer)
      throws IOException {
    int length = part.bytes().readNBytes(buffer, 0, buffer.length);
    return new StreamSource(part, reading, buffer, length, length < buffer.length);
  }

  @Override
  public String name() {
    return part.name();
  }

  @Override
  protected String origin() {
    return origin;
  }

  @Override
  protected boolean isSequence() {
    return part.kind() == Documents.Kind.SEQUENCE;
  }

  @Override
  protected Reader open() {
    return this;
  }

  @Override
  public int read(long position, byte[] into, int offset, int count) throws IOException {
    if (position >= headLength) {
      return part.bytes().read(into, offset, count);
    }
    int step = Math.min(count, headLength - (int) position);
    System.arraycopy(head, (int) position, into, offset, step);
    return step;
  }
}
