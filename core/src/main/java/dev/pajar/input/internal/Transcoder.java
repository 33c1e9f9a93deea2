package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** Text in another encoding, as UTF-8. What is not valid is an error, and is never replaced. */
final class Transcoder extends BulkStream {
  static final int UTF8_MARK_BYTES = 3;

  /** The mark, in text that was read as Latin-1. */
  static final String UTF8_MARK = "\357\273\277";

  private static final int CHARS = 1 << 12;
  private static final int MAX_BYTES_PER_CHAR = 3;

  private final Lookahead in;
  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder = UTF_8.newEncoder();
  private final CharBuffer chars = CharBuffer.allocate(CHARS);
  private final ByteBuffer out = ByteBuffer.allocate(MAX_BYTES_PER_CHAR * CHARS).limit(0);
  private boolean starved;
  private boolean ended;

  Transcoder(Lookahead in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  /** Returns the encoding that a byte-order mark gives, and takes the mark unless it is UTF-8's. */
  static Charset takeMark(Lookahead in, Charset otherwise) throws IOException {
    if (in.peek(0) > 0 && in.peek(0) < 0xEF) {
      return otherwise;
    }
    if (in.skipPrefix(0xFF, 0xFE)) {
      return in.skipPrefix(0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (in.skipPrefix(0xFE, 0xFF)) {
      return UTF_16BE;
    }
    if (in.skipPrefix(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    return utf8MarkBytes(in) > 0 ? UTF_8 : otherwise;
  }

  /** Returns the length of the UTF-8 mark that comes next, or 0. */
  static int utf8MarkBytes(Lookahead in) throws IOException {
    return in.peek(0) == 0xEF && in.peek(1) == 0xBB && in.peek(2) == 0xBF ? UTF8_MARK_BYTES : 0;
  }

  @Override
  protected int readSome(byte[] into, int offset, int count) throws IOException {
    while (!out.hasRemaining()) {
      if (ended) {
        return -1;
      }
      convert();
    }
    int step = Math.min(count, out.remaining());
    out.get(into, offset, step);
    return step;
  }

  private void convert() throws IOException {
    ended = starved && !in.more();
    ByteBuffer bytes = ByteBuffer.wrap(in.bytes, in.at, in.end - in.at);
    CoderResult result = decoder.decode(bytes, chars, ended);
    in.at = bytes.position();
    starved = result.isUnderflow();
    if (ended && starved) {
      decoder.flush(chars);
    }
    if (result.isError() || encoder.encode(chars.flip(), out.clear(), ended).isError()) {
      throw new IOException(
          "is not valid "
              + decoder.charset()
              + ", at byte "
              + in.position()
              + "; check the file and its encoding, leave it out, or read it as raw bytes");
    }
    chars.compact();
    out.flip();
  }
}
