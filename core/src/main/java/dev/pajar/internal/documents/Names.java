package dev.pajar.internal.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Front-coded strings, in any order. Reading one decodes at most one block of 16.
 *
 * <p>An entry is the number of UTF-8 bytes that it shares with the start of the one before, the
 * number of the rest, and the rest. Numbers take seven bits a byte, lowest first, with the high bit
 * set if more follow. The first entry of a block shares nothing, and an array holds its offset.
 */
final class Names {
  private static final int BLOCK = 16;

  private static final int DIGIT_BITS = 7;
  private static final int MORE = 1 << DIGIT_BITS;
  private static final int DIGIT_MASK = MORE - 1;

  private static final String ENTRIES = "entries";
  private static final String BLOCKS = "blocks";

  private final Storage entries;
  private final PackedInts blocks;

  /** Opens what {@link #write} wrote. */
  Names(Sections in) {
    entries = in.storage(ENTRIES);
    blocks = PackedInts.open(in, BLOCKS);
  }

  /** Encodes the names twice: to learn their size, and then into storage of that size. */
  static void write(List<String> names, Sections.Builder out) {
    Encoder measurer = new Encoder(null);
    for (int i = 0; i < names.size(); i++) {
      measurer.add(i, names.get(i));
    }
    Storage entries = Storage.allocate(measurer.at);
    PackedInts blocks = PackedInts.allocate((names.size() + BLOCK - 1L) / BLOCK, measurer.at);
    Encoder writer = new Encoder(entries);
    for (int i = 0; i < names.size(); i++) {
      if (i % BLOCK == 0) {
        blocks.set(i / BLOCK, writer.at);
      }
      writer.add(i, names.get(i));
    }
    out.put(ENTRIES, entries);
    blocks.writeTo(out, BLOCKS);
  }

  String get(int number) {
    Decoder decoder = new Decoder(blocks.get(number / BLOCK));
    for (int i = 0; i <= number % BLOCK; i++) {
      decoder.next();
    }
    return new String(decoder.name, 0, decoder.length, UTF_8);
  }

  private static final class Encoder {
    private final @Nullable Storage out;
    private byte[] previous = new byte[0];
    private long at;

    Encoder(@Nullable Storage out) {
      this.out = out;
    }

    void add(int number, String string) {
      byte[] name = string.getBytes(UTF_8);
      int mismatch = number % BLOCK == 0 ? 0 : Arrays.mismatch(previous, name);
      int shared = mismatch < 0 ? name.length : mismatch;
      putNumber(shared);
      putNumber(name.length - shared);
      if (out != null) {
        out.write(at, name, shared, name.length - shared);
      }
      at += name.length - shared;
      previous = name;
    }

    private void putNumber(int number) {
      int rest = number;
      for (; rest >= MORE; rest >>>= DIGIT_BITS) {
        putByte(rest | MORE);
      }
      putByte(rest);
    }

    private void putByte(int value) {
      if (out != null) {
        out.putByte(at, (byte) value);
      }
      at++;
    }
  }

  private final class Decoder {
    private byte[] name = new byte[128];
    private int length;
    private long at;

    Decoder(long at) {
      this.at = at;
    }

    void next() {
      int shared = number();
      int rest = number();
      Damage.check(shared <= length && rest <= entries.length() - at, "a name is too long");
      length = Math.addExact(shared, rest);
      if (length > name.length) {
        name = Arrays.copyOf(name, length);
      }
      entries.read(at, name, shared, rest);
      at += rest;
    }

    private int number() {
      long number = 0;
      int digit = MORE;
      for (int shift = 0; (digit & MORE) != 0; shift += DIGIT_BITS) {
        Damage.check(shift < Integer.SIZE, "a name is too long");
        digit = entries.getByte(at++);
        number |= (long) (digit & DIGIT_MASK) << shift;
      }
      return Math.toIntExact(number);
    }
  }
}
