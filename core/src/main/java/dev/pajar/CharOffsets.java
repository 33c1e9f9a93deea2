package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.internal.text.Utf8Decoder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns offsets in UTF-8 bytes into indexes of a string, as to highlight a {@link Match}. Each call
 * walks on from the last, so offsets in order take linear time in all. For one thread.
 *
 * <pre>{@code
 * CharOffsets chars = line.charOffsets();
 * for (Match match : line.matches()) {
 *   highlight(line.text(), chars.indexOf(match.offset()), chars.indexOf(match.end()));
 * }
 * }</pre>
 */
public final class CharOffsets {
  private static final char REPLACEMENT = '\uFFFD';

  private final CharSequence text;
  private final long first;

  /** The bytes that the text was decoded from, if some of them may not be valid. */
  private final byte @Nullable [] bytes;

  // The start of one code point, as an index and as a byte offset.
  private int index;
  private long offset;

  CharOffsets(CharSequence text, long first, byte @Nullable [] bytes) {
    this.text = text;
    this.first = first;
    this.bytes = bytes;
  }

  /**
   * Returns the offsets of a text that was searched as UTF-8, such as by {@link Text#of(String)}.
   */
  public static CharOffsets of(CharSequence text) {
    return new CharOffsets(Objects.requireNonNull(text), 0, null);
  }

  /**
   * Returns the index of the character that holds the byte at an offset; for the end, the length.
   *
   * @throws IndexOutOfBoundsException if the offset is outside the text
   */
  public int indexOf(long byteOffset) {
    long wanted = byteOffset - first;
    while (offset > wanted && index > 0) {
      int codePoint = Character.codePointBefore(text, index);
      if (bytes != null && codePoint == REPLACEMENT) {
        // Only its first byte tells how many it replaced.
        index = 0;
        offset = 0;
      } else {
        index -= Character.charCount(codePoint);
        offset -= Utf8Decoder.width(codePoint);
      }
    }
    while (offset < wanted && index < text.length()) {
      int codePoint = Character.codePointAt(text, index);
      int width = width(codePoint);
      if (offset + width > wanted) {
        return index;
      }
      index += Character.charCount(codePoint);
      offset += width;
    }
    if (offset != wanted) {
      throw new IndexOutOfBoundsException("the offset " + byteOffset + " is outside the text");
    }
    return index;
  }

  /** A replacement stands for the most bytes that Java decodes to just one. */
  private int width(int codePoint) {
    if (bytes == null || codePoint != REPLACEMENT) {
      return Utf8Decoder.width(codePoint);
    }
    int width = (int) Math.min(Utf8Decoder.MAX_WIDTH - 1, bytes.length - offset);
    while (new String(bytes, (int) offset, width, UTF_8).length() > 1) {
      width--;
    }
    return width;
  }
}
