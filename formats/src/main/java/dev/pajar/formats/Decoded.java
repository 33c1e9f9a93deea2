package dev.pajar.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** What a decoder gives. Whatever it throws on bad input becomes one worded exception. */
abstract class Decoded extends InputStream {
  private final Packed packed;
  private final String member;

  Decoded(Packed packed, String member) {
    this.packed = packed;
    this.member = member;
  }

  /** Reads as {@link InputStream#read(byte[], int, int)} does, for a positive length. */
  abstract int decode(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    try {
      return length == 0 ? 0 : decode(into, offset, length);
    } catch (IOException | RuntimeException e) {
      throw packed.explain(e, member);
    }
  }
}
