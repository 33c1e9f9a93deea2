package dev.pajar.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Decodes UTF-8 a byte at a time, and holds at most one character. A byte that is not part of a
 * well-formed sequence is a character of its own, numbered above every code point.
 */
public final class Utf8Decoder {
  /** The most bytes that a character takes. */
  public static final int MAX_WIDTH = 4;

  private static final int STRAY_BYTES = Character.MAX_CODE_POINT + 1;
  private static final int PAYLOAD_BITS = 6;
  private static final int PAYLOAD = 0x3F;

  /** The bytes held, with the latest lowest. */
  private int bytes;

  private int held;

  /** How many bytes the first one announces, or 0 if those held are stray. */
  private int expected;

  /** Returns whether a character is a byte that is not valid UTF-8. */
  public static boolean isStray(int character) {
    return character >= STRAY_BYTES;
  }

  public static boolean isAscii(byte[] bytes) {
    for (byte value : bytes) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the bytes that a character was decoded from. */
  public static byte[] encode(int character) {
    return isStray(character)
        ? new byte[] {(byte) (character - STRAY_BYTES)}
        : Character.toString(character).getBytes(UTF_8);
  }

  /** Returns the characters of a whole text. */
  public static int[] decode(byte[] text) {
    IntArrayList characters = new IntArrayList(text.length);
    Utf8Decoder decoder = new Utf8Decoder();
    for (int at = 0; at < text.length || decoder.held() > 0; ) {
      if (at == text.length || decoder.isReady()) {
        characters.add(decoder.take());
      } else if (text[at] >= 0 && decoder.held() == 0) {
        characters.add(text[at++]);
      } else if (decoder.offer(text[at])) {
        at++;
      }
    }
    return characters.toIntArray();
  }

  /** Returns the character that starts at an index, of bytes that end at {@code end}. */
  public static int characterAt(byte[] bytes, int at, int end) {
    if (bytes[at] >= 0) {
      return bytes[at];
    }
    Utf8Decoder decoder = new Utf8Decoder();
    for (int next = at; next < end && !decoder.isReady(); next++) {
      decoder.offer(bytes[next]);
    }
    return decoder.take();
  }

  /** Returns the character that ends at an index. */
  public static int characterBefore(byte[] bytes, int end) {
    for (int width = 2; bytes[end - 1] < 0 && width <= Math.min(MAX_WIDTH, end); width++) {
      int character = characterAt(bytes, end - width, end);
      if (width(character) == width) {
        return character;
      }
    }
    return characterAt(bytes, end - 1, end);
  }

  /** Returns how many bytes a character takes. */
  public static int width(int character) {
    if (character < 0x80 || character >= STRAY_BYTES) {
      return 1;
    }
    if (character < 0x800) {
      return 2;
    }
    return character < 0x10000 ? 3 : 4;
  }

  public int held() {
    return held;
  }

  /** Returns whether the next character is settled, and must be taken before the next offer. */
  public boolean isReady() {
    return held > 0 && held >= expected;
  }

  /** Takes a byte; or refuses it, because it shows that those held are stray. */
  public boolean offer(byte next) {
    int value = Byte.toUnsignedInt(next);
    if (held == 0) {
      boolean leads = value >= 0xC2 && value <= 0xF4;
      expected = leads ? Integer.numberOfLeadingZeros(~value << 24) : 0;
      bytes = 0;
    } else if (!continues(value)) {
      expected = 0;
      return false;
    }
    bytes = (bytes << Byte.SIZE) | value;
    held++;
    return true;
  }

  /** Removes the first character held. The bytes of an unfinished sequence are stray. */
  public int take() {
    if (held != expected) {
      expected = 0;
      int value = removeByte();
      return value < 0x80 ? value : STRAY_BYTES + value;
    }
    int character = removeByte() & (0x7F >> expected);
    while (held > 0) {
      character = (character << PAYLOAD_BITS) | (removeByte() & PAYLOAD);
    }
    return character;
  }

  public void reset() {
    held = 0;
  }

  private int removeByte() {
    held--;
    return (bytes >>> (Byte.SIZE * held)) & 0xFF;
  }

  /** The second byte rules out overlong forms, surrogates, and all above the last code point. */
  private boolean continues(int value) {
    return switch (bytes) {
      case 0xE0 -> value >= 0xA0 && value <= 0xBF;
      case 0xED -> value >= 0x80 && value <= 0x9F;
      case 0xF0 -> value >= 0x90 && value <= 0xBF;
      case 0xF4 -> value >= 0x80 && value <= 0x8F;
      default -> value >= 0x80 && value <= 0xBF;
    };
  }
}
