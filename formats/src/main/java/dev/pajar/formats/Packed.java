package dev.pajar.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stream that a decoder reads: buffered without locks, and never closed. It knows how far the
 * decoder has come, and whether a failure is the decoder's or that of the stream beneath.
 */
final class Packed extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final String format;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int at;
  private int end;
  private long before;
  private boolean ended;
  private @Nullable Exception beneath;

  Packed(InputStream in, String format) {
    this.in = in;
    this.format = format;
  }

  long position() {
    return before + at;
  }

  boolean hasMore() throws IOException {
    while (at == end && !ended) {
      before += end;
      at = 0;
      end = 0;
      try {
        int count = in.read(buffer, 0, buffer.length);
        ended = count < 0;
        end = Math.max(count, 0);
      } catch (IOException | RuntimeException e) {
        beneath = e;
        throw e;
      }
    }
    return at < end;
  }

  /** Returns the next byte without taking it, or -1 at the end. */
  int peek() throws IOException {
    return hasMore() ? buffer[at] & 0xFF : -1;
  }

  /** Takes any zeros that come next, and returns whether other bytes follow them. */
  boolean skipPadding() throws IOException {
    while (peek() == 0) {
      at++;
    }
    return hasMore();
  }

  @Override
  public int read() throws IOException {
    return at < end || hasMore() ? buffer[at++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0 || !hasMore()) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, into, offset, count);
    at += count;
    return count;
  }

  /** Words a failure that happened where the decoder now reads. */
  IOException explain(Exception failure) {
    return explain(failure, "");
  }

  /** Words a failure. One of the stream beneath is passed on as it is. */
  IOException explain(Exception failure, String member) {
    if (beneath instanceof IOException e) {
      return e;
    }
    if (beneath instanceof RuntimeException e) {
      throw e;
    }
    // A zip is read to its end first, so the position says nothing.
    boolean streamed = !format.equals("zip");
    String place =
        (streamed ? " at byte " + position() : "") + (member.isEmpty() ? "" : " " + member);
    if (failure instanceof Refusal) {
      return new IOException(format + place + ": " + failure.getMessage(), failure);
    }
    String why = failure instanceof IOException ? failure.getMessage() : null;
    String what =
        failure instanceof EOFException
            ? "truncated " + format + place + (why == null ? "" : ": " + why)
            : "damaged "
                + format
                + place
                + ": "
                + Objects.requireNonNullElse(why, "a stored value is invalid");
    return new IOException(what + "; get a whole copy", failure);
  }

  /** An empty name would pass for the one member of a compression, after which nothing follows. */
  static String memberName(String stored) {
    return stored.isEmpty() ? "-" : stored;
  }
}
