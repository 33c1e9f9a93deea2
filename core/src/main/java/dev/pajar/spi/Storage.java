package dev.pajar.spi;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.BlockChecksums;
import dev.pajar.internal.store.FileText;
import dev.pajar.internal.store.Pages;
import dev.pajar.internal.succinct.Words;
import java.nio.MappedByteBuffer;

/**
 * Little-endian bytes outside the heap, addressed by {@code long}: the one kind of memory that
 * built and opened indexes are made of. It starts on a 64-byte boundary. An access need not be
 * aligned; one out of bounds throws {@link IndexOutOfBoundsException}, except that an offset below
 * -2^31 may wrap around to one inside.
 *
 * <p>Any number of threads may read, or write different bytes. Once it is a section of an index,
 * nothing may write to it. pajar frees it, and checks what an engine has read of a file before its
 * answer is used.
 */
public final class Storage implements Text {
  private static final int COPY_BYTES = 1 << 20;
  private static final boolean[] NO_FLAGS = {};

  static {
    Words.openWith(
        new Words.Opener() {
          @Override
          public Pages pagesOf(Storage storage) {
            return storage.pages;
          }
        });
  }

  private final Pages pages;

  // Nearly all storage is one page. Its buffer has a type with one implementation, so an access
  // compiles to a bounds check and a load.
  private final MappedByteBuffer first;
  private final long firstLength;

  // A read from `passed` on sets flags, as BlockChecksums explains. Each getter spells that out,
  // because the compiler would leave a call to a method that is seldom reached.
  private final boolean[] touched;
  private final int stretchShift;
  private long passed;

  /** A read below this has passed, and lies in the first page. A stale value is only slower. */
  private long direct;

  private Storage(Pages pages) {
    this.pages = pages;
    this.first = pages.first();
    this.firstLength = first.capacity();
    BlockChecksums checksums = pages.checksums();
    touched = checksums == null ? NO_FLAGS : checksums.touched();
    stretchShift = checksums == null ? 0 : checksums.stretchShift();
    if (checksums == null) {
      passUpTo(Long.MAX_VALUE);
    } else {
      checksums.onProgress(this::passUpTo);
    }
  }

  private void passUpTo(long end) {
    passed = end;
    direct = Math.min(end, firstLength - 7);
  }

  /**
   * Returns {@code length} zero bytes, to be written.
   *
   * @throws dev.pajar.InsufficientMemoryException if there is no room
   */
  public static Storage allocate(long length) {
    return new Storage(Pages.allocate(length));
  }

  /** Returns the bytes of a text: a mapping if it is a large file, and otherwise a copy. */
  public static Storage of(Text text) {
    if (text instanceof Storage storage) {
      return storage;
    }
    if (text instanceof Pages pages) {
      return new Storage(pages);
    }
    if (text instanceof FileText file && file.length() >= COPY_BYTES) {
      return new Storage(file.map());
    }
    return copyOf(text);
  }

  /** Returns a copy of a text. */
  public static Storage copyOf(Text text) {
    long length = text.length();
    Storage copy = allocate(length);
    byte[] chunk = new byte[(int) Math.min(length, COPY_BYTES)];
    for (long at = 0; at < length; at += chunk.length) {
      Workers.checkInterrupt();
      int count = (int) Math.min(chunk.length, length - at);
      text.read(at, chunk, 0, count);
      copy.write(at, chunk, 0, count);
    }
    return copy;
  }

  @Override
  public long length() {
    return pages.length();
  }

  /** Returns the byte at an offset. */
  public byte getByte(long at) {
    if (at >= direct) {
      if (at >= passed) {
        touched[(int) (at >>> stretchShift)] = true;
        touched[touched.length - 1] = true;
      }
      if (at >= firstLength) {
        return (byte) pages.get(at, Byte.BYTES);
      }
    }
    return first.get((int) at);
  }

  /** Returns the two bytes at an offset, unsigned. */
  public char getChar(long at) {
    if (at >= direct) {
      if (at >= passed) {
        touched[(int) (at >>> stretchShift)] = true;
        touched[touched.length - 1] = true;
      }
      if (at >= firstLength - 1) {
        return (char) pages.get(at, Character.BYTES);
      }
    }
    return first.getChar((int) at);
  }

  /** Returns the four bytes at an offset. */
  public int getInt(long at) {
    if (at >= direct) {
      if (at >= passed) {
        touched[(int) (at >>> stretchShift)] = true;
        touched[touched.length - 1] = true;
      }
      if (at >= firstLength - 3) {
        return (int) pages.get(at, Integer.BYTES);
      }
    }
    return first.getInt((int) at);
  }

  /** Returns the eight bytes at an offset. */
  public long getLong(long at) {
    if (at >= direct) {
      if (at >= passed) {
        touched[(int) (at >>> stretchShift)] = true;
        touched[touched.length - 1] = true;
      }
      if (at >= firstLength - 7) {
        return pages.get(at, Long.BYTES);
      }
    }
    return first.getLong((int) at);
  }

  /** Writes one byte at an offset. */
  public void putByte(long at, byte value) {
    if (at < firstLength) {
      first.put((int) at, value);
    } else {
      pages.put(at, value, Byte.BYTES);
    }
  }

  /** Writes two bytes at an offset. */
  public void putChar(long at, char value) {
    if (at < firstLength - 1) {
      first.putChar((int) at, value);
    } else {
      pages.put(at, value, Character.BYTES);
    }
  }

  /** Writes four bytes at an offset. */
  public void putInt(long at, int value) {
    if (at < firstLength - 3) {
      first.putInt((int) at, value);
    } else {
      pages.put(at, value, Integer.BYTES);
    }
  }

  /** Writes eight bytes at an offset. */
  public void putLong(long at, long value) {
    if (at < firstLength - 7) {
      first.putLong((int) at, value);
    } else {
      pages.put(at, value, Long.BYTES);
    }
  }

  @Override
  public void read(long from, byte[] into, int offset, int length) {
    BlockChecksums checksums = pages.checksums();
    if (checksums != null && from + length > passed) {
      checksums.check(from, length);
    }
    pages.read(from, into, offset, length);
  }

  /** Copies {@code length} bytes from {@code bytes[offset...]} to the offset {@code at}. */
  public void write(long at, byte[] bytes, int offset, int length) {
    pages.write(at, bytes, offset, length);
  }
}
