package dev.pajar.input.internal;

import dev.pajar.input.Omission;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * The content of a gzip stream (RFC 1952) of any number of members. The JDK's reader will not do:
 * it ends without a word if the next member is late in a pipe, or has a damaged header.
 */
final class Gzip extends BulkStream implements Unpacker.Members {
  private static final int[] MAGIC = {0x1F, 0x8B};
  private static final int DEFLATE = 8;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED = 0xE0;
  private static final int TIME_AND_SYSTEM_BYTES = 6;

  /** The extra field of a bgzip block starts with "BC" and a length of 2. */
  private static final int BGZIP_FIELD = 0x0002_4342;

  private final Lookahead in;
  private final Inflater inflater = new Inflater(/* nowrap= */ true);
  private final CRC32 checksum = new CRC32();
  private boolean issued;
  private boolean inMember;
  private boolean isBgzip;

  /** Whether the last member was a bgzip block with data. An empty one marks the true end. */
  private boolean needsMore;

  Gzip(Lookahead in) {
    this.in = in;
  }

  static boolean recognises(Lookahead in) throws IOException {
    return in.startsWith(MAGIC) && (in.peek(2) == DEFLATE || in.peek(2) < 0);
  }

  @Override
  public Unpacker.@Nullable Member next() {
    boolean first = !issued;
    issued = true;
    return first ? new Unpacker.Member("", this) : null;
  }

  @Override
  protected int readSome(byte[] into, int offset, int count) throws IOException {
    while (inMember || startMember()) {
      if (inflater.finished()) {
        endMember();
        continue;
      }
      int read = inflate(into, offset, count);
      if (read > 0) {
        checksum.update(into, offset, read);
        return read;
      }
      if (!inflater.finished() && in.peek(0) < 0) {
        throw damage("is truncated");
      }
    }
    return -1;
  }

  @Override
  public @Nullable Omission irregularity() {
    return needsMore ? Omission.MAYBE_INCOMPLETE : null;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private int inflate(byte[] into, int offset, int count) throws IOException {
    inflater.setInput(in.bytes, in.at, in.end - in.at);
    try {
      int read = inflater.inflate(into, offset, count);
      in.at = in.end - inflater.getRemaining();
      return read;
    } catch (DataFormatException e) {
      in.at = in.end - inflater.getRemaining();
      throw damage("is corrupt (" + e.getMessage() + ")");
    }
  }

  private boolean startMember() throws IOException {
    // Tapes and some tar programs pad a stream with zeros.
    while (in.peek(0) == 0) {
      in.at++;
    }
    if (in.peek(0) < 0) {
      return false;
    }
    checksum.reset();
    if (in.peek(0) != MAGIC[0] || number(2) >>> Byte.SIZE != MAGIC[1] || number(1) != DEFLATE) {
      throw damage("is followed by other bytes");
    }
    readHeader(number(1));
    checksum.reset();
    inflater.reset();
    inMember = true;
    return true;
  }

  private void readHeader(int flags) throws IOException {
    if ((flags & RESERVED) != 0) {
      throw damage("has a corrupt header");
    }
    pass(TIME_AND_SYSTEM_BYTES);
    int extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
    isBgzip = false;
    if (extra >= Integer.BYTES) {
      isBgzip = number(Integer.BYTES) == BGZIP_FIELD;
      extra -= Integer.BYTES;
    }
    pass(extra);
    for (int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; ) {
      strings -= number(1) == 0 ? 1 : 0;
    }
    short expected = (short) checksum.getValue();
    if ((flags & HAS_HEADER_CRC) != 0 && (short) number(2) != expected) {
      throw damage("has a corrupt header");
    }
  }

  private void endMember() throws IOException {
    int expected = (int) checksum.getValue();
    long length = inflater.getBytesWritten();
    if (number(Integer.BYTES) != expected || number(Integer.BYTES) != (int) length) {
      throw damage("is corrupt: its checksum or length is wrong");
    }
    needsMore = isBgzip && length > 0;
    inMember = false;
  }

  private void pass(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      number(1);
    }
  }

  /** Takes a little-endian number, and adds its bytes to the checksum. */
  private int number(int count) throws IOException {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int next = in.take();
      if (next < 0) {
        throw damage("is truncated");
      }
      checksum.update(next);
      value |= next << (Byte.SIZE * i);
    }
    return value;
  }

  private IOException damage(String what) {
    return new IOException("the gzip stream " + what + ", at byte " + in.position());
  }
}
