package dev.pajar.bwt.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.pajar.CorruptIndexException;
import dev.pajar.IndexTooNewException;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.store.AtomicFile;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;

/**
 * The bytes of a transform, in their file. It is written and read a block at a time, and is at most
 * 32 bytes, and 8 for each block, longer than they are. All numbers are little-endian.
 *
 * <pre>
 * header  magic (8) | version (4) | length (8) | primary row (8) | CRC32C of those (4)
 * block   size (4) | that many bytes | CRC32C of the block's number (8) and those bytes (4)
 * </pre>
 *
 * A block stands for 2^18 bytes, and the last for the rest. If its size is less than that, it is in
 * the {@link RunCode}.
 */
public final class BwtFile implements Text {
  static final int BLOCK_BYTES = 1 << 18;

  private static final byte[] MAGIC = {(byte) 0x89, 'P', 'J', 'B', 'W', 'T', '\r', '\n'};
  private static final int VERSION = 1;
  private static final int CHECKED_HEADER_BYTES = 28;
  private static final int HEADER_BYTES = CHECKED_HEADER_BYTES + Integer.BYTES;
  private static final int FRAME_BYTES = 2 * Integer.BYTES;

  private final Text file;
  private final String name;
  private final long length;

  /** Where each block starts in the file, and where the last ends. */
  private final LongArrayList starts = new LongArrayList();

  private BwtFile(Text file, String name, long length) {
    this.file = file;
    this.name = name;
    this.length = length;
  }

  /** Writes a transform's file, all at once or not at all. */
  public static void write(Transform transform, boolean runLength, Path target) throws IOException {
    Text bytes = transform.bytes();
    long length = bytes.length();
    byte[] header = new byte[HEADER_BYTES];
    ByteBuffer fields = ByteBuffer.wrap(header).order(LITTLE_ENDIAN);
    fields.put(MAGIC).putInt(VERSION).putLong(length).putLong(transform.primary());
    fields.putInt(headerChecksum(fields));
    AtomicFile.write(
        target,
        out -> {
          out.write(header);
          for (long at = 0; at < length; at += BLOCK_BYTES) {
            Workers.checkInterrupt();
            byte[] plain = bytes.slice(at, Math.min(BLOCK_BYTES, length - at)).toByteArray();
            byte[] body = runLength ? RunCode.encode(plain) : plain;
            writeInt(out, body.length);
            out.write(body);
            writeInt(out, blockChecksum(at / BLOCK_BYTES, ByteBuffer.wrap(body)));
          }
        });
  }

  /** Returns whether some bytes start as a transform's file does. */
  public static boolean hasMagic(Text file) {
    return file.length() >= MAGIC.length
        && Arrays.equals(file.slice(0, MAGIC.length).toByteArray(), MAGIC);
  }

  /** Checks the header and that the blocks fill the file. Each block is checked as it is read. */
  public static Transform open(Text file, String name) throws IOException {
    if (!hasMagic(file)) {
      throw new CorruptIndexException(
          name + ": is not a transform saved by pajar; bare bytes need their primary index");
    }
    if (file.length() < HEADER_BYTES) {
      throw damaged(name, "it is truncated");
    }
    ByteBuffer header = fetch(file, 0, HEADER_BYTES).position(MAGIC.length);
    long version = Integer.toUnsignedLong(header.getInt());
    long length = header.getLong();
    long primary = header.getLong();
    if (header.getInt() != headerChecksum(header)) {
      throw damaged(name, "its header fails its checksum");
    }
    if (version > VERSION) {
      throw new IndexTooNewException(
          "%s: has format %s, and this release reads up to %s; upgrade pajar"
              .formatted(name, version, VERSION));
    }
    if (version == 0 || !Inverse.isPrimary(primary, length)) {
      throw damaged(name, "its header is out of range");
    }
    BwtFile bytes = new BwtFile(file, name, length);
    bytes.findBlocks();
    return new Transform(bytes, primary, List.of());
  }

  private void findBlocks() throws IOException {
    long at = HEADER_BYTES;
    starts.add(at);
    for (long left = length; left > 0; left -= BLOCK_BYTES) {
      if (file.length() - at < FRAME_BYTES) {
        throw damaged(name, "it is truncated");
      }
      int size = fetch(file, at, Integer.BYTES).getInt();
      if (size < 1 || size > Math.min(left, BLOCK_BYTES)) {
        throw damaged(name, "the block at byte " + at + " has an impossible size");
      }
      at += FRAME_BYTES + size;
      starts.add(at);
    }
    if (at != file.length()) {
      throw damaged(name, at > file.length() ? "it is truncated" : "bytes follow its last block");
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long from, byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, length);
    Objects.checkFromIndexSize(offset, count, into.length);
    try {
      for (int done = 0; done < count; ) {
        byte[] block = block((int) ((from + done) / BLOCK_BYTES));
        int skip = (int) ((from + done) % BLOCK_BYTES);
        int step = Math.min(count - done, block.length - skip);
        System.arraycopy(block, skip, into, offset + done, step);
        done += step;
      }
    } catch (CorruptIndexException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private byte[] block(int number) throws CorruptIndexException {
    long start = starts.getLong(number);
    int size = (int) (starts.getLong(number + 1) - start) - FRAME_BYTES;
    ByteBuffer stored = fetch(file, start + Integer.BYTES, size + Integer.BYTES);
    if (stored.getInt(size) != blockChecksum(number, stored.slice(0, size))) {
      throw damaged(name, "the block at byte " + start + " fails its checksum");
    }
    byte[] bytes = new byte[(int) Math.min(BLOCK_BYTES, length - (long) number * BLOCK_BYTES)];
    if (size == bytes.length) {
      stored.get(bytes);
    } else if (!RunCode.decode(stored.limit(size), bytes)) {
      throw damaged(name, "the runs of the block at byte " + start + " do not add up");
    }
    return bytes;
  }

  private static int headerChecksum(ByteBuffer header) {
    CRC32C crc = new CRC32C();
    crc.update(header.slice(0, CHECKED_HEADER_BYTES));
    return (int) crc.getValue();
  }

  private static int blockChecksum(long number, ByteBuffer body) {
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(Long.BYTES).order(LITTLE_ENDIAN).putLong(number).flip());
    crc.update(body);
    return (int) crc.getValue();
  }

  private static void writeInt(OutputStream out, int value) throws IOException {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      out.write(value >>> shift);
    }
  }

  private static ByteBuffer fetch(Text file, long from, int count) {
    return ByteBuffer.wrap(file.slice(from, count).toByteArray()).order(LITTLE_ENDIAN);
  }

  private static CorruptIndexException damaged(String name, String what) {
    return new CorruptIndexException(
        name + ": damaged transform: " + what + "; restore it from a copy, or transform again");
  }
}
