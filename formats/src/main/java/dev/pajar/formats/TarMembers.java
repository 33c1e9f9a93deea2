package dev.pajar.formats;

import dev.pajar.input.Omission;
import dev.pajar.input.internal.BulkStream;
import dev.pajar.input.internal.Unpacker.Member;
import dev.pajar.input.internal.Unpacker.Members;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/** The members of one tar, or of several that follow each other. */
final class TarMembers implements Members {
  private static final int RECORD_BYTES = 512;
  private static final int SIZE_AT = 124;
  private static final int SIZE_BYTES = 12;
  private static final int TYPE_AT = 156;

  /** Long names and pax attributes, which describe the next member and are read into memory. */
  private static final String PREFIX_TYPES = "LKxXg";

  private static final int MAX_PREFIXES = 16;
  private static final int MAX_PREFIX_BYTES = 1 << 24;

  /** Links, devices and named pipes. */
  private static final String SPECIAL_TYPES = "12346";

  private final Packed packed;
  private final Strict tar;
  private String place = "";
  private long directories;

  private TarMembers(Packed packed) {
    this.packed = packed;
    this.tar = new Strict(new Replaying(packed));
  }

  static Members of(Packed packed) {
    return new TarMembers(packed);
  }

  @Override
  public @Nullable Member next() throws IOException {
    try {
      for (TarArchiveEntry entry = tar.nextMember(); entry != null; entry = tar.nextMember()) {
        SparseMap sparse = tar.sparse;
        String path = sparse == null ? entry.getName() : sparse.nameOr(entry.getName());
        place = "after " + path;
        String name = Packed.memberName(path);
        int type = entry.getLinkFlag();
        if (type == 'M') {
          throw new Refusal("it is one volume of several; unpack them with tar -M");
        } else if (type == 'D') {
          // An incremental dump lists each directory, and the library does not skip the list.
          packed.skipNBytes((entry.getSize() + RECORD_BYTES - 1) & -RECORD_BYTES);
          directories++;
        } else if (SPECIAL_TYPES.indexOf(type) >= 0) {
          return new Member(name, null, entry.isLink() ? entry.getLinkName() : null, 0);
        } else if (entry.isDirectory() || type == 'V') {
          directories++;
        } else if (sparse == null) {
          return new Member(name, new Content(path, new Stored(entry)));
        } else {
          InputStream content = new Content(path, sparse.expand(new Stored(entry)));
          return new Member(name, content, null, Math.max(0, sparse.size() - entry.getSize()));
        }
      }
      return null;
    } catch (IOException | RuntimeException e) {
      throw packed.explain(cutOr(e), place);
    }
  }

  @Override
  public @Nullable Omission irregularity() {
    return tar.irregularity;
  }

  @Override
  public long directories() {
    return directories;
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
    private final InputStream bytes;

    Content(String path, InputStream bytes) {
      super(packed, "in " + path);
      this.bytes = bytes;
    }

    @Override
    int decode(byte[] into, int offset, int length) throws IOException {
      return bytes.read(into, offset, length);
    }
  }

  /** The bytes that the archive holds for its current member. */
  private final class Stored extends BulkStream {
    private long left;

    Stored(TarArchiveEntry entry) {
      left = entry.getSize();
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      if (left == 0) {
        return -1;
      }
      int count = packed.hasMore() ? tar.read(into, offset, (int) Math.min(length, left)) : -1;
      if (count <= 0) {
        throw new EOFException();
      }
      left -= count;
      return count;
    }
  }

  /** The library's input, which can be given back attributes that were read ahead of it. */
  private static final class Replaying extends BulkStream {
    private final Packed packed;
    private ByteArrayInputStream first = new ByteArrayInputStream(new byte[0]);

    Replaying(Packed packed) {
      this.packed = packed;
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      return (first.available() > 0 ? first : packed).read(into, offset, length);
    }
  }

  /** The library takes a cut or a zeroed header for the end, and ignores checksums. */
  private static final class Strict extends TarArchiveInputStream {
    private static final byte[] ZEROS = new byte[RECORD_BYTES];

    private final Replaying source;
    private int prefixes;
    private @Nullable SparseMap sparse;
    private @Nullable Omission irregularity;

    Strict(Replaying source) {
      // Owners, modes and times are not used, so one that cannot be parsed does no harm.
      super(source, TarConstants.DEFAULT_BLKSIZE, RECORD_BYTES, "UTF-8", /* lenient= */ true);
      this.source = source;
    }

    @Nullable TarArchiveEntry nextMember() throws IOException {
      prefixes = 0;
      sparse = null;
      return getNextEntry();
    }

    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = new byte[RECORD_BYTES];
      long zeros = 0;
      int count = in.readNBytes(record, 0, RECORD_BYTES);
      while (count == RECORD_BYTES && Arrays.equals(record, ZEROS)) {
        zeros++;
        count = in.readNBytes(record, 0, RECORD_BYTES);
      }
      if (count == RECORD_BYTES && Packing.isTarHeader(record)) {
        // Two blank records end the first of two joined archives. One may have been a header.
        irregularity = zeros == 1 ? Omission.MAYBE_INCOMPLETE : irregularity;
        prepare(record);
        return record;
      }
      // As for GNU tar, the end may come between any two members.
      boolean betweenMembers = prefixes == 0 && source.packed.position() >= RECORD_BYTES;
      boolean isDamaged = zeros == 0 && count == RECORD_BYTES;
      if (isDamaged || !betweenMembers) {
        throw count < RECORD_BYTES
            ? new EOFException()
            : new IOException("a header fails its checksum");
      }
      if (zeros == 0) {
        irregularity = Omission.MAYBE_INCOMPLETE;
      } else if (!Arrays.equals(record, ZEROS)) {
        irregularity = Omission.TRAILING_DATA;
      }
      return null;
    }

    /** Checks the limits before the library reads what a header announces, and takes any map. */
    private void prepare(byte[] header) throws IOException {
      // The library does not compare the checksum, but fails on forms of it that GNU tar reads.
      Arrays.fill(header, Packing.TAR_CHECKSUM_AT, Packing.TAR_CHECKSUM_END, (byte) 0);
      byte type = header[TYPE_AT];
      if (type == 'S') {
        sparse = SparseMap.takeFromHeader(header, in);
        header[TYPE_AT] = '0';
      } else if (PREFIX_TYPES.indexOf(type) >= 0) {
        long size = TarUtils.parseOctalOrBinary(header, SIZE_AT, SIZE_BYTES);
        if (++prefixes > MAX_PREFIXES || size > MAX_PREFIX_BYTES) {
          throw new Refusal(
              "a member's name or attributes pass the limit of "
                  + MAX_PREFIXES
                  + " headers of "
                  + (MAX_PREFIX_BYTES >> 20)
                  + " MiB; unpack it first");
        }
        if (type == 'x') {
          byte[] attributes = in.readNBytes((int) size);
          SparseMap map = SparseMap.takeFromAttributes(attributes);
          sparse = map == null ? sparse : map;
          source.first = new ByteArrayInputStream(attributes);
        }
      }
    }
  }
}
