package dev.pajar.trigram;

import dev.pajar.internal.store.Damage;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Compresses blocks of up to 64 KiB into the sequences of LZ4's block format. It is here because
 * the JDK's one codec, deflate, decodes more slowly than plain files are read.
 *
 * <pre>
 * a sequence:  token | more literal length | literals | distance, 16 bits | more match length
 * a token:     literal length, 4 bits | match length less 4, 4 bits
 * </pre>
 *
 * <p>A length of 15 goes on in the bytes that follow, up to one below 255. The last sequence ends
 * after its literals. An instance compresses on one thread.
 */
final class Lz4 {
  /**
   * Both arrays of {@link #compress}, and the source of {@link #decode}, have so many spare bytes.
   */
  static final int SLACK = 32;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int MIN_MATCH = 4;
  private static final int LONG_LENGTH = 15;
  private static final int MORE = 255;
  private static final int HASH_BITS = 13;

  /** Hashes the low five bytes of a word. Matches of four save little, and slow decoding. */
  private static final long MULTIPLIER = 0x9E37_79B9_7FL << 24;

  /** After each 2^this misses in a row, the search takes longer steps. */
  private static final int SKIP_SHIFT = 6;

  /** For each hash, the last place in the block that had it. */
  private final char[] latest = new char[1 << HASH_BITS];

  /** Returns the room that a block needs. */
  static int bound(int length) {
    return length + length / MORE + 2 + SLACK;
  }

  /** Compresses {@code text[from, to)} to {@code out[at...]}, and returns where that ends. */
  int compress(byte[] text, int from, int to, byte[] out, int at) {
    Arrays.fill(latest, (char) 0);
    int written = at;
    int literals = from;
    for (int next = from + 1; next < to - Long.BYTES; ) {
      long word = word(text, next);
      int hash = hash(word);
      int source = from + latest[hash];
      latest[hash] = (char) (next - from);
      if ((int) word != (int) word(text, source)) {
        next += 1 + ((next - literals) >>> SKIP_SHIFT);
        continue;
      }
      int end = matchEnd(text, source, next, to);
      while (next > literals && source > from && text[next - 1] == text[source - 1]) {
        next--;
        source--;
      }
      int extra = end - next - MIN_MATCH;
      written = putLiterals(text, literals, next, extra, out, written);
      out[written++] = (byte) (next - source);
      out[written++] = (byte) ((next - source) >>> Byte.SIZE);
      written = putLength(extra, out, written);
      latest[hash(word(text, end - 2))] = (char) (end - 2 - from);
      literals = end;
      next = end;
    }
    return putLiterals(text, literals, to, 0, out, written);
  }

  private static int hash(long word) {
    return (int) ((word * MULTIPLIER) >>> (Long.SIZE - HASH_BITS));
  }

  private static int matchEnd(byte[] text, int source, int start, int to) {
    for (int at = start; at < to; at += Long.BYTES) {
      long difference = word(text, at) ^ word(text, source + at - start);
      if (difference != 0) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(difference) >>> 3));
      }
    }
    return to;
  }

  private static int putLiterals(byte[] text, int from, int to, int extra, byte[] out, int at) {
    int count = to - from;
    out[at] = (byte) ((Math.min(count, LONG_LENGTH) << 4) | Math.min(extra, LONG_LENGTH));
    int written = putLength(count, out, at + 1);
    if (count <= 2 * Long.BYTES) {
      copyTwoWords(text, from, out, written);
    } else {
      System.arraycopy(text, from, out, written, count);
    }
    return written + count;
  }

  private static int putLength(int length, byte[] out, int at) {
    int written = at;
    for (int rest = length - LONG_LENGTH; rest >= 0; rest -= MORE) {
      out[written++] = (byte) Math.min(rest, MORE);
    }
    return written;
  }

  /**
   * Decodes the block at the start of {@code in} to {@code out[from, to)}, and touches no other
   * byte of that array. Short copies move whole words, while there is room for what they write too
   * much.
   */
  static void decode(byte[] in, byte[] out, int from, int to) {
    int read = 0;
    int at = from;
    while (at < to) {
      int token = in[read++] & 0xFF;
      int literals = token >>> 4;
      if (literals < LONG_LENGTH && to - at >= 2 * Long.BYTES) {
        copyTwoWords(in, read, out, at);
      } else {
        for (int more = literals == LONG_LENGTH ? MORE : 0; more == MORE; literals += more) {
          more = in[read++] & 0xFF;
        }
        Damage.check(literals <= to - at, "a block is too long");
        System.arraycopy(in, read, out, at, literals);
      }
      read += literals;
      at += literals;
      if (at == to) {
        return;
      }
      int distance = (char) word(in, read);
      read += Character.BYTES;
      int length = (token & LONG_LENGTH) + MIN_MATCH;
      for (int more = (token & LONG_LENGTH) == LONG_LENGTH ? MORE : 0;
          more == MORE;
          length += more) {
        more = in[read++] & 0xFF;
      }
      Damage.check(
          distance > 0 && distance <= at - from && length <= to - at,
          "a copy lies outside its block");
      if (length <= 3 * Long.BYTES && distance >= Long.BYTES && to - at >= 3 * Long.BYTES) {
        copyTwoWords(out, at - distance, out, at);
        WORDS.set(out, at + 2 * Long.BYTES, word(out, at - distance + 2 * Long.BYTES));
      } else {
        repeat(out, at - distance, at, at + length);
      }
      at += length;
    }
  }

  /** Fills {@code [from, to)} from a source that it may overlap, by copies that double. */
  private static void repeat(byte[] out, int source, int from, int to) {
    for (int at = from; at < to; at += at - source) {
      System.arraycopy(out, source, out, at, Math.min(at - source, to - at));
    }
  }

  private static void copyTwoWords(byte[] source, int from, byte[] target, int at) {
    WORDS.set(target, at, word(source, from));
    WORDS.set(target, at + Long.BYTES, word(source, from + Long.BYTES));
  }

  private static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }
}
