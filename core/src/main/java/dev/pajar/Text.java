package dev.pajar;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.FileText;
import dev.pajar.internal.text.ArrayText;
import dev.pajar.internal.text.TextSlice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A sequence of bytes to search, of any length. All 256 values are ordinary. Implement {@link
 * #length} and {@link #read} to supply bytes from elsewhere; a build may read them more than once,
 * and from several threads.
 */
public interface Text {
  /** Returns a view of an array, which must not change until the build that reads it returns. */
  static Text of(byte[] bytes) {
    return new ArrayText(bytes);
  }

  /**
   * Returns the UTF-8 bytes of a string.
   *
   * @throws IllegalArgumentException if it has a lone surrogate
   */
  static Text of(String string) {
    return of(Utf8.encode(string));
  }

  /**
   * Returns the bytes of a regular file. The text holds no descriptor and no mapping, so there may
   * be millions: the file is read or mapped when a build needs it, and must not change until then.
   * Afterwards it may be deleted or replaced. It must not be rewritten in place while a searcher
   * that scans it, such as {@code kmp}'s, is in use.
   *
   * @throws IOException if it is missing, unreadable or not a regular file
   */
  static Text map(Path file) throws IOException {
    return FileText.of(file);
  }

  /** Returns the number of bytes. */
  long length();

  /**
   * Copies {@code length} bytes, from position {@code from}, to {@code into[offset...]}.
   *
   * @throws IndexOutOfBoundsException if either range is out of bounds
   * @throws java.io.UncheckedIOException if the bytes cannot be read
   */
  void read(long from, byte[] into, int offset, int length);

  /**
   * Returns a view of {@code length} bytes from position {@code from}.
   *
   * @throws IndexOutOfBoundsException if they are not all in this text
   */
  default Text slice(long from, long length) {
    Objects.checkFromIndexSize(from, length, length());
    return new TextSlice(this, from, length);
  }

  /**
   * Returns a copy of the bytes.
   *
   * @throws IllegalStateException if there are more than an array holds
   */
  default byte[] toByteArray() {
    if (length() > Memory.MAX_ARRAY_LENGTH) {
      throw new IllegalStateException("a text of " + length() + " bytes does not fit in an array");
    }
    byte[] bytes = new byte[(int) length()];
    read(0, bytes, 0, bytes.length);
    return bytes;
  }
}
