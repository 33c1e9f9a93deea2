package dev.pajar.internal.store;

/**
 * The layout of an index file. Everything is little-endian. docs/file-format.md has the details.
 *
 * <pre>
 *  0  magic            8 bytes
 *  8  format version   u32
 * 12  checksum         u32, CRC32C of bytes 0 to 11
 * 16  header           a block: file length u64, offset of the contents u64, then a group with the
 *                      provider, its version and the options; zeros up to a multiple of 64
 *     sections         each padded with zeros to a multiple of 64; the last has the checksums of
 *                      the blocks of the others
 *     contents         a block: a group with the length and checksum of each section, in file order
 *
 * block = length u32, that many bytes, CRC32C of both u32
 * group = count u32, then for each entry: name, kind u8, value
 * </pre>
 */
final class Format {
  /** No text starts so, and a transfer that changes line ends or high bits breaks it. */
  static final long MAGIC = 0x0A0D_5241_4A41_5089L; // \x89 P A J A R \r \n

  static final int VERSION = 1;
  static final int PREAMBLE_BYTES = 16;
  static final int ALIGNMENT = 64;

  /** The length before a block and the checksum after it. */
  static final int FRAME_BYTES = 8;

  /**
   * The section of the root that has the checksums of blocks. Release 1.0 neither writes nor reads
   * it.
   */
  static final String CHECKSUMS = "checksums";

  static final int CHECKED_BLOCK_SHIFT = 12;

  /** A checksum also covers the start of the next block, where a number of its own may end. */
  static final int BLOCK_OVERLAP = Long.BYTES;

  static final int MAX_BLOCK_BYTES = 1 << 24;
  static final int MAX_DEPTH = 64;

  static final byte NUMBER = 1;
  static final byte STRING = 2;
  static final byte SECTION = 3;
  static final byte GROUP = 4;

  private Format() {}

  static long aligned(long bytes) {
    return (bytes + ALIGNMENT - 1) & -ALIGNMENT;
  }

  static long blocks(long bytes, int shift) {
    return (bytes + (1L << shift) - 1) >>> shift;
  }
}
