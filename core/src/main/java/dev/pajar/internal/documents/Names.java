package dev.pajar.internal.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Text;
import dev.pajar.internal.store.Damage;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

  private final Entries entries;
  private final PackedInts blocks;

  /** A name, its number, and where the next entry starts. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Decoded(int number, byte[] name, long next) {}

  /** Lets a reader that goes in order decode one entry for each name. Races are harmless. */
  private @Nullable Decoded last;

  /** Opens what a {@link Builder} wrote. */
  Names(Sections in) {
    entries = new Stored(in.storage(ENTRIES));
    blocks = PackedInts.open(in, BLOCKS);
  }

  String get(int number) {
    Decoded known = last;
    boolean follows =
        known != null && known.number < number && known.number / BLOCK == number / BLOCK;
    Decoded decoded =
        follows
            ? decode(entries, Objects.requireNonNull(known), number)
            : decode(entries, blocks.get(number / BLOCK), number);
    last = decoded;
    return new String(decoded.name, UTF_8);
  }

  private static Decoded decode(Entries entries, long blockStart, int number) {
    return decode(
        entries, new Decoded(number - number % BLOCK - 1, new byte[0], blockStart), number);
  }

  private static Decoded decode(Entries entries, Decoded earlier, int number) {
    Decoder decoder = new Decoder(entries, earlier);
    for (int i = earlier.number; i < number; i++) {
      decoder.next();
    }
    return new Decoded(number, Arrays.copyOf(decoder.name, decoder.length), decoder.at);
  }

  /** The bytes of the entries, in an index or still in a builder. */
  private interface Entries extends Text {
    byte getByte(long at);
  }

  private record Stored(Storage storage) implements Entries {
    @Override
    public long length() {
      return storage.length();
    }

    @Override
    public byte getByte(long at) {
      return storage.getByte(at);
    }

    @Override
    public void read(long from, byte[] into, int offset, int count) {
      storage.read(from, into, offset, count);
    }
  }

  /** Encodes names as they come, into pages of the heap, so that growing copies nothing. */
  static final class Builder implements Entries {
    private static final int PAGE_BYTES = 1 << 12;

    private final List<byte[]> pages = new ArrayList<>();
    private final Offsets blockStarts = new Offsets();
    private byte[] page = new byte[0];
    private int filled;
    private byte[] previous = new byte[0];
    private int count;
    private long length;

    void add(String string) {
      byte[] name = string.getBytes(UTF_8);
      int shared = 0;
      if (count++ % BLOCK == 0) {
        blockStarts.add(length);
      } else {
        int mismatch = Arrays.mismatch(previous, name);
        shared = mismatch < 0 ? name.length : mismatch;
      }
      putNumber(shared);
      putNumber(name.length - shared);
      for (int i = shared; i < name.length; i++) {
        putByte(name[i]);
      }
      previous = name;
    }

    String get(int number) {
      return new String(decode(this, blockStarts.get(number / BLOCK), number).name, UTF_8);
    }

    @Override
    public long length() {
      return length;
    }

    @Override
    public byte getByte(long at) {
      return pages.get((int) (at / PAGE_BYTES))[(int) (at % PAGE_BYTES)];
    }

    @Override
    public void read(long from, byte[] into, int offset, int count) {
      for (int i = 0; i < count; i++) {
        into[offset + i] = getByte(from + i);
      }
    }

    /** Returns about how much memory the names take, here and again in an index. */
    long bytes() {
      return length + blockStarts.heapBytes();
    }

    void writeTo(Sections.Builder out) {
      Storage entries = Storage.allocate(length);
      long at = 0;
      for (byte[] each : pages) {
        entries.write(at, each, 0, (int) Math.min(PAGE_BYTES, length - at));
        at += PAGE_BYTES;
      }
      PackedInts blocks = PackedInts.allocate(blockStarts.size(), length);
      for (int i = 0; i < blockStarts.size(); i++) {
        blocks.set(i, blockStarts.get(i));
      }
      out.put(ENTRIES, entries);
      blocks.writeTo(out, BLOCKS);
    }

    private void putNumber(int number) {
      int rest = number;
      for (; rest >= MORE; rest >>>= DIGIT_BITS) {
        putByte(rest | MORE);
      }
      putByte(rest);
    }

    private void putByte(int value) {
      if (filled == page.length) {
        page = new byte[PAGE_BYTES];
        pages.add(page);
        filled = 0;
      }
      page[filled++] = (byte) value;
      length++;
    }
  }

  private static final class Decoder {
    private static final int SPARE_BYTES = 64;

    private final Entries entries;
    private byte[] name;
    private int length;
    private long at;

    Decoder(Entries entries, Decoded earlier) {
      this.entries = entries;
      name = Arrays.copyOf(earlier.name, earlier.name.length + SPARE_BYTES);
      length = earlier.name.length;
      at = earlier.next;
    }

    private void next() {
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
