package dev.pajar.internal.text;

import dev.pajar.Text;

/** A text with its ASCII letters in upper case. */
public record UpperCase(Text text) implements Text {
  /** Returns a copy in upper case. */
  public static byte[] of(byte[] bytes) {
    return new UpperCase(Text.of(bytes)).toByteArray();
  }

  /** Returns whether some bytes hold no small ASCII letter. */
  public static boolean is(byte[] bytes) {
    for (byte each : bytes) {
      if (each >= 'a' && each <= 'z') {
        return false;
      }
    }
    return true;
  }

  @Override
  public long length() {
    return text.length();
  }

  @Override
  public void read(long from, byte[] into, int offset, int length) {
    text.read(from, into, offset, length);
    for (int i = offset; i < offset + length; i++) {
      if (into[i] >= 'a' && into[i] <= 'z') {
        into[i] = (byte) (into[i] - 'a' + 'A');
      }
    }
  }
}
