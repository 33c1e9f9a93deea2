package dev.pajar.internal.text;

import dev.pajar.Text;
import java.util.Objects;

/** A text that is an array. */
public final class ArrayText implements Text {
  private final byte[] bytes;

  /** Views an array without copying it. */
  public ArrayText(byte[] bytes) {
    this.bytes = Objects.requireNonNull(bytes);
  }

  /** Returns the bytes of any text, only to be read: its own array if it has one. */
  public static byte[] bytesOf(Text text) {
    return text instanceof ArrayText array ? array.bytes : text.toByteArray();
  }

  @Override
  public long length() {
    return bytes.length;
  }

  @Override
  public void read(long from, byte[] into, int offset, int length) {
    Objects.checkFromIndexSize(from, length, bytes.length);
    System.arraycopy(bytes, (int) from, into, offset, length);
  }

  /** Returns the array itself. */
  public byte[] bytes() {
    return bytes;
  }
}
