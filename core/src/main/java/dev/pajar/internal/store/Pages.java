package dev.pajar.internal.store;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Direct buffers of one power-of-two size, the last one shorter, read as one run of bytes. */
public final class Pages implements Text {
  static final int MAX_SHIFT = 30;

  private static final int CHECKSUM_CHUNK_BYTES = 1 << 14;

  /** A new array for each block would be garbage as large as the file, and make the heap grow. */
  private static final ThreadLocal<byte[]> CHECKSUM_CHUNK = new ThreadLocal<>();

  private static volatile int defaultShift = MAX_SHIFT;

  private final MappedByteBuffer[] pages;
  private final long length;
  private final int shift;
  private final long mask;
  private @Nullable BlockChecksums checksums;

  Pages(MappedByteBuffer[] pages, long length, int shift) {
    this.pages = pages;
    this.length = length;
    this.shift = shift;
    this.mask = (1L << shift) - 1;
    for (MappedByteBuffer page : pages) {
      page.order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  /**
   * For tests: makes all storage from now on of pages of {@code 2^shift} bytes, so that tiny inputs
   * reach the code for many pages. Returns the shift that held before.
   */
  public static int useShift(int shift) {
    Objects.checkIndex(shift, MAX_SHIFT + 1);
    int before = defaultShift;
    defaultShift = shift;
    return before;
  }

  /** Returns zeroed pages, each on a cache line's boundary. */
  public static Pages allocate(long length) {
    if (length < 0) {
      throw new IllegalArgumentException("negative length " + length);
    }
    int shift = shift();
    try {
      MappedByteBuffer[] pages = table(length, shift);
      for (int i = 0; i < pages.length; i++) {
        int bytes = pageLength(i, length, shift);
        ByteBuffer room = ByteBuffer.allocateDirect(bytes + Format.ALIGNMENT);
        int skip = Format.ALIGNMENT - room.alignmentOffset(0, Format.ALIGNMENT);
        pages[i] = (MappedByteBuffer) room.slice(skip, bytes);
      }
      return new Pages(pages, length, shift);
    } catch (OutOfMemoryError e) {
      throw Memory.noRoomOutsideHeap(length);
    }
  }

  static int shift() {
    return defaultShift;
  }

  static MappedByteBuffer[] table(long length, int shift) {
    return new MappedByteBuffer[Math.toIntExact(Math.max(0, length - 1) >>> shift) + 1];
  }

  static int pageLength(int page, long length, int shift) {
    return (int) Math.min(1L << shift, length - ((long) page << shift));
  }

  @Override
  public long length() {
    return length;
  }

  /** Returns the first page, which every run has, though it may be empty. */
  public MappedByteBuffer first() {
    return pages[0];
  }

  /** Returns the checksums that a reader must go by, if these are a section of a file. */
  public @Nullable BlockChecksums checksums() {
    return checksums;
  }

  Pages checkedBy(@Nullable BlockChecksums blocks) {
    checksums = blocks;
    return this;
  }

  /**
   * Returns the CRC32C of some bytes. They are copied first: on a truncated mapping the JVM's own
   * loop would crash.
   */
  int checksum(long from, long count) {
    byte[] chunk = CHECKSUM_CHUNK.get();
    if (chunk == null) {
      chunk = new byte[CHECKSUM_CHUNK_BYTES];
      CHECKSUM_CHUNK.set(chunk);
    }
    CRC32C checksum = new CRC32C();
    for (long done = 0; done < count; done += chunk.length) {
      if (done > 0) {
        Workers.checkInterrupt();
      }
      int step = (int) Math.min(chunk.length, count - done);
      read(from + done, chunk, 0, step);
      checksum.update(chunk, 0, step);
    }
    return (int) checksum.getValue();
  }

  /** Returns a number of 1 to 8 bytes, with anything in the bytes above them. */
  public long get(long at, int bytes) {
    MappedByteBuffer page = page(at);
    int offset = (int) (at & mask);
    return offset <= page.capacity() - Long.BYTES ? page.getLong(offset) : getAcross(at, bytes);
  }

  private long getAcross(long at, int bytes) {
    long value = 0;
    for (long i = at + bytes - 1; i >= at; i--) {
      value = (value << Byte.SIZE) | Byte.toUnsignedLong(page(i).get((int) (i & mask)));
    }
    return value;
  }

  /** Writes the low 1 to 8 bytes of a number. */
  public void put(long at, long value, int bytes) {
    Objects.checkFromIndexSize(at, bytes, length);
    if (bytes == Long.BYTES && (at & mask) <= mask - 7) {
      page(at).putLong((int) (at & mask), value);
      return;
    }
    for (int i = 0; i < bytes; i++) {
      page(at + i).put((int) ((at + i) & mask), (byte) (value >>> (Byte.SIZE * i)));
    }
  }

  @Override
  public void read(long from, byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, length);
    Objects.checkFromIndexSize(offset, count, into.length);
    for (int done = 0; done < count; ) {
      int step = step(from + done, count - done);
      page(from + done).get((int) ((from + done) & mask), into, offset + done, step);
      done += step;
    }
  }

  /** Copies {@code count} bytes from {@code bytes[offset...]} to the offset {@code at}. */
  public void write(long at, byte[] bytes, int offset, int count) {
    Objects.checkFromIndexSize(at, count, length);
    Objects.checkFromIndexSize(offset, count, bytes.length);
    for (int done = 0; done < count; ) {
      int step = step(at + done, count - done);
      page(at + done).put((int) ((at + done) & mask), bytes, offset + done, step);
      done += step;
    }
  }

  private int step(long at, int wanted) {
    return (int) Math.min(wanted, mask + 1 - (at & mask));
  }

  private MappedByteBuffer page(long at) {
    return pages[(int) (Objects.checkIndex(at, length) >>> shift)];
  }

  /** Makes pages of bytes whose number is not known beforehand, and never copies a full one. */
  public static final class Appender {
    private static final int PAGE_SHIFT = 20;

    private final int shift = Math.min(PAGE_SHIFT, shift());
    private final List<MappedByteBuffer> full = new ArrayList<>();
    private byte[] tail = new byte[0];
    private int filled;

    public long length() {
      return ((long) full.size() << shift) + filled;
    }

    public void append(byte[] bytes) {
      for (int done = 0; done < bytes.length; ) {
        if (filled == 1 << shift) {
          endPage();
        }
        int step = Math.min(bytes.length - done, (1 << shift) - filled);
        tail = ByteArrays.grow(tail, filled + step, filled);
        System.arraycopy(bytes, done, tail, filled, step);
        filled += step;
        done += step;
      }
    }

    /** Returns all that was appended. Nothing may be appended afterwards. */
    public Pages finish() {
      long length = length();
      endPage();
      return new Pages(full.toArray(new MappedByteBuffer[0]), length, shift);
    }

    private void endPage() {
      MappedByteBuffer page = allocate(filled).first();
      page.put(0, tail, 0, filled);
      full.add(page);
      filled = 0;
    }
  }
}
