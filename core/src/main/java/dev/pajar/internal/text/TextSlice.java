package dev.pajar.internal.text;

import dev.pajar.Text;
import java.util.Objects;

/** The {@code length} bytes of another text from {@code start}. */
public record TextSlice(Text whole, long start, long length) implements Text {
  @Override
  public void read(long from, byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, length);
    whole.read(start + from, into, offset, count);
  }
}
