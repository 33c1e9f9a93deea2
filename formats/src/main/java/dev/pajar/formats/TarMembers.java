package dev.pajar.formats;

import dev.pajar.input.internal.Unpacker.Member;
import dev.pajar.input.internal.Unpacker.Members;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/** The members of one tar, or of several that follow each other. */
final class TarMembers implements Members {
  private static final int RECORD_BYTES = 512;
  private static final int SIZE_AT = 124;
  private static final int SIZE_BYTES = 12;
  private static final int TYPE_AT = 156;

  /**
   * Where the header of a GNU sparse file, and then each part of its map, says that more follow.
   */
  private static final int HEADER_CONTINUED_AT = 482;

  private static final int MAP_CONTINUED_AT = 504;

  /** Long names and pax attributes, which describe the next member and are read into memory. */
  private static final String PREFIX_TYPES = "LKxXg";

  private static final int MAX_PREFIXES = 16;
  private static final int MAX_PREFIX_BYTES = 1 << 24;

  /** Links, devices and named pipes. */
  private static final String SPECIAL_TYPES = "12346";

  private final Packed packed;
  private final Strict tar;
  private String place = "";

  private TarMembers(Packed packed) {
    this.packed = packed;
    this.tar = new Strict(packed);
  }

  static Members of(Packed packed) {
    return new TarMembers(packed);
  }

  @Override
  public @Nullable Member next() throws IOException {
    try {
      for (TarArchiveEntry entry = tar.nextMember(); entry != null; entry = tar.nextMember()) {
        place = "after " + entry.getName();
        String name = Packed.memberName(entry.getName());
        int type = entry.getLinkFlag();
        if (type == 'M') {
          throw new Refusal("it is one volume of several; unpack them with tar -M");
        } else if (type == 'D') {
          // An incremental dump lists each directory, and the library does not skip the list.
          packed.skipNBytes((entry.getSize() + RECORD_BYTES - 1) & -RECORD_BYTES);
        } else if (SPECIAL_TYPES.indexOf(type) >= 0) {
          return new Member(name, null, entry.isLink() ? entry.getLinkName() : null);
        } else if (!entry.isDirectory() && type != 'V') {
          return new Member(name, new Content(entry));
        }
      }
      return null;
    } catch (IOException | RuntimeException e) {
      throw packed.explain(cutOr(e), place);
    }
  }

  @Override
  public void close() throws IOException {
    tar.close();
  }

  private static Exception cutOr(Exception failure) {
    boolean cut = String.valueOf(failure.getMessage()).startsWith("Truncated");
    return cut ? new EOFException() : failure;
  }

  private final class Content extends Decoded {
    private long left;

    Content(TarArchiveEntry entry) {
      super(packed, "in " + entry.getName());
      left = entry.getRealSize();
    }

    @Override
    int decode(byte[] into, int offset, int length) throws IOException {
      if (left == 0) {
        return -1;
      }
      if (!tar.getCurrentEntry().isSparse() && !packed.hasMore()) {
        throw new EOFException();
      }
      int count = tar.read(into, offset, (int) Math.min(length, left));
      if (count <= 0) {
        throw new EOFException();
      }
      left -= count;
      return count;
    }
  }

  /** In a sparse file, the library takes a short read for the end of a stretch of data. */
  private static final class FullReads extends FilterInputStream {
    FullReads(Packed packed) {
      super(packed);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.readNBytes(into, offset, length);
      return count == 0 && length > 0 ? -1 : count;
    }
  }

  /** The library takes a cut or a zeroed header for the end, and ignores checksums. */
  private static final class Strict extends TarArchiveInputStream {
    private static final byte[] ZEROS = new byte[RECORD_BYTES];

    private int prefixes;
    private boolean inSparseMap;

    Strict(Packed packed) {
      super(new FullReads(packed), "UTF-8");
    }

    @Nullable TarArchiveEntry nextMember() throws IOException {
      prefixes = 0;
      return getNextEntry();
    }

    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = new byte[RECORD_BYTES];
      long zeros = 0;
      int count = in.readNBytes(record, 0, RECORD_BYTES);
      while (count == RECORD_BYTES && !inSparseMap && Arrays.equals(record, ZEROS)) {
        zeros++;
        count = in.readNBytes(record, 0, RECORD_BYTES);
      }
      if (count < RECORD_BYTES) {
        if (zeros > 0 && prefixes == 0 && Arrays.equals(record, ZEROS)) {
          return null;
        }
        throw zeros > 0 ? new IOException("other data follows its end") : new EOFException();
      }
      if (inSparseMap) {
        inSparseMap = record[MAP_CONTINUED_AT] == 1;
      } else {
        checkHeader(record, zeros);
      }
      return record;
    }

    private void checkHeader(byte[] header, long zerosBefore) throws IOException {
      if (!Packing.isTarHeader(header)) {
        throw new IOException(
            zerosBefore > 1 ? "other data follows its end" : "a header fails its checksum");
      }
      if (zerosBefore == 1) {
        throw new IOException("a header is blank");
      }
      inSparseMap = header[TYPE_AT] == 'S' && header[HEADER_CONTINUED_AT] == 1;
      if (PREFIX_TYPES.indexOf(header[TYPE_AT]) >= 0
          && (++prefixes > MAX_PREFIXES
              || TarUtils.parseOctalOrBinary(header, SIZE_AT, SIZE_BYTES) > MAX_PREFIX_BYTES)) {
        throw new IOException("a member's name or attributes are too long");
      }
    }
  }
}
