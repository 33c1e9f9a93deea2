package dev.pajar.formats;

import static dev.pajar.formats.Bits.MARGIN;
import static dev.pajar.formats.Bits.check;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decodes Zstandard (RFC 8878), a block at a time, to the end of a stream. The decoders that exist
 * for Java need native code or {@code Unsafe}.
 */
final class ZstdFrames extends InputStream {
  static final int MAX_BLOCK_BYTES = 1 << 17;

  private static final long MAGIC = 0xFD2F_B528L;
  private static final long SKIPPABLE_MAGIC = 0x184D_2A50L;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int RESERVED = 0x08;
  private static final int HAS_CHECKSUM = 0x04;
  private static final int RAW = 0;
  private static final int REPEATED = 1;
  private static final int COMPRESSED = 2;
  private static final long UNKNOWN = -1;

  private final InputStream in;
  private final byte[] block = new byte[MARGIN + MAX_BLOCK_BYTES + MARGIN];
  private final ZstdLiterals literals = new ZstdLiterals();
  private final ZstdSequences sequences = new ZstdSequences();
  private final ZstdWindow window = new ZstdWindow();
  private XxHash64 hash = new XxHash64();

  private boolean inFrame;
  private boolean hasChecksum;
  private int maxBlockBytes;
  private long statedSize;
  private long size;

  /** How much of the window has been read. */
  private int given;

  ZstdFrames(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? window.bytes[given++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, window.end - given);
    System.arraycopy(window.bytes, given, into, offset, count);
    given += count;
    return count;
  }

  private boolean hasMore() throws IOException {
    while (given == window.end) {
      if (!inFrame && !findFrame()) {
        return false;
      }
      readBlock();
    }
    return true;
  }

  private boolean findFrame() throws IOException {
    for (int first = in.read(); first >= 0; first = in.read()) {
      if (first == 0) {
        // bsdtar pads what it writes to a pipe.
        continue;
      }
      long magic = first | number(3) << Byte.SIZE;
      if (magic == MAGIC) {
        readFrameHeader();
        return true;
      }
      check((magic & ~0xF) == SKIPPABLE_MAGIC, "what follows a frame is not a frame");
      for (long left = number(Integer.BYTES); left > 0; left -= MAX_BLOCK_BYTES) {
        load((int) Math.min(left, MAX_BLOCK_BYTES));
      }
    }
    return false;
  }

  private void readFrameHeader() throws IOException {
    int flags = (int) number(1);
    check((flags & RESERVED) == 0, "a frame header is invalid");
    boolean single = (flags & SINGLE_SEGMENT) != 0;
    int descriptor = single ? 0 : (int) number(1);
    if (number(1 << (flags & 3) >> 1) != 0) {
      throw new Refusal("it needs a dictionary; unpack it first with zstd -d -D");
    }
    int sizeBytes = flags >> 6 == 0 && !single ? 0 : 1 << (flags >> 6);
    statedSize = sizeBytes == 0 ? UNKNOWN : number(sizeBytes) + (sizeBytes == 2 ? 256 : 0);
    check(sizeBytes == 0 || statedSize >= 0, "a frame header is invalid");
    // Three bits of mantissa under five of exponent, from 1 KiB up.
    long windowSize = single ? statedSize : (8L + (descriptor & 7)) << (7 + (descriptor >> 3));
    maxBlockBytes = (int) Math.min(windowSize, MAX_BLOCK_BYTES);
    hasChecksum = (flags & HAS_CHECKSUM) != 0;
    window.startFrame(Math.min(windowSize, Integer.MAX_VALUE));
    literals.startFrame();
    sequences.startFrame();
    hash = new XxHash64();
    size = 0;
    inFrame = true;
  }

  private void readBlock() throws IOException {
    int header = (int) number(3);
    int type = header >> 1 & 3;
    int length = header >> 3;
    check(length <= (type == COMPRESSED ? MAX_BLOCK_BYTES : maxBlockBytes), "a block is too long");
    window.startBlock(maxBlockBytes);
    given = window.end;
    switch (type) {
      case RAW -> window.append(block, MARGIN, load(length) - MARGIN);
      case REPEATED -> window.fill((byte) number(1), length);
      case COMPRESSED -> {
        int end = load(length);
        sequences.run(block, literals.read(block, MARGIN, end), end, literals, window);
      }
      default -> throw new IOException("a block is of no known type");
    }
    size += window.end - given;
    if (hasChecksum) {
      hash.update(window.bytes, given, window.end);
    }
    inFrame = (header & 1) == 0;
    check(
        statedSize == UNKNOWN || (inFrame ? size <= statedSize : size == statedSize),
        "a frame does not have its stated length");
    if (!inFrame && hasChecksum) {
      check((int) number(Integer.BYTES) == (int) hash.digest(), "a frame fails its checksum");
    }
  }

  /** Reads into {@link #block}, after its margin, and returns where the bytes end. */
  private int load(int length) throws IOException {
    if (in.readNBytes(block, MARGIN, length) < length) {
      throw new EOFException();
    }
    return MARGIN + length;
  }

  private long number(int bytes) throws IOException {
    load(bytes);
    long word = Bits.word(block, MARGIN);
    return bytes == Long.BYTES ? word : word & ((1L << (Byte.SIZE * bytes)) - 1);
  }
}
