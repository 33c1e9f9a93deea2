package dev.pajar.formats;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.pajar.input.Omission;
import dev.pajar.input.internal.Unpacker.Member;
import dev.pajar.input.internal.Unpacker.Members;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.IOUtils;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * The members of a zip. Only the directory at its end says which they are, how long, and which are
 * links, so the stream is first copied to where it can be read in any order.
 */
final class ZipMembers implements Members {
  private static final int MAX_BYTES_IN_MEMORY = 1 << 24;

  private static final int MEMBER_SIGNATURE = 0x0403_4B50;
  private static final int END_SIGNATURE = 0x0605_4B50;
  private static final int END_BYTES = 22;
  private static final int END_DISK_AT = 4;
  private static final int END_COUNT_AT = 10;
  private static final int END_COMMENT_AT = 20;
  private static final int ZIP64_LOCATOR_SIGNATURE = 0x0706_4B50;
  private static final int ZIP64_LOCATOR_BYTES = 20;
  private static final int ZIP64_COUNT_AT = 32;
  private static final int SHORT_MASK = 0xFFFF;

  /** The library holds the whole directory, and no less than this for each entry. */
  private static final int ENTRY_BYTES = 512;

  private static final int METHOD_ZSTD_OLD = 20;
  private static final int METHOD_ZSTD = 93;
  private static final int METHOD_XZ = 95;

  private final Packed packed;
  private SeekableByteChannel copy = new SeekableInMemoryByteChannel(0);
  private @Nullable ZipFile zip;
  private Iterator<ZipArchiveEntry> entries = Collections.emptyIterator();
  private InputStream current = InputStream.nullInputStream();
  private boolean hasTrailingData;
  private long directories;

  private ZipMembers(Packed packed) {
    this.packed = packed;
  }

  static Members of(Packed packed) {
    return new ZipMembers(packed);
  }

  @Override
  public @Nullable Member next() throws IOException {
    try {
      current.close();
      if (zip == null) {
        zip = open();
      }
      while (entries.hasNext()) {
        ZipArchiveEntry entry = entries.next();
        if (!entry.isDirectory() || entry.getSize() > 0) {
          String name = name(entry);
          return new Member(
              Packed.memberName(name),
              entry.isUnixSymlink() ? null : new Content(zip, entry, name));
        }
        directories++;
      }
      return null;
    } catch (IOException | RuntimeException e) {
      throw packed.explain(e);
    }
  }

  @Override
  public @Nullable Omission irregularity() {
    return hasTrailingData ? Omission.TRAILING_DATA : null;
  }

  @Override
  public long directories() {
    return directories;
  }

  @Override
  public void close() throws IOException {
    try {
      current.close();
    } finally {
      ZipFile.closeQuietly(zip);
      copy.close();
    }
  }

  private ZipFile open() throws IOException {
    makeCopy();
    long stated = statedCount();
    long most = Runtime.getRuntime().maxMemory() / ENTRY_BYTES;
    if (stated > most) {
      throw new Refusal(
          "its "
              + stated
              + " members pass the limit of "
              + most
              + "; unpack it first, or raise -Xmx");
    }
    ZipFile file;
    try {
      file = ZipFile.builder().setSeekableByteChannel(copy).get();
    } catch (IOException e) {
      throw new IOException("its directory or a member's header is invalid", e);
    }
    zip = file;
    List<ZipArchiveEntry> all = Collections.list(file.getEntriesInPhysicalOrder());
    // Some writers let the 16-bit count wrap around.
    if (all.size() != stated && (all.size() & SHORT_MASK) != stated) {
      throw new IOException("its directory lists " + all.size() + " of " + stated + " members");
    }
    // Android's tools leave a gap before the first member, but their offsets count it.
    if (read(0, 4).getInt() == MEMBER_SIGNATURE
        && (all.isEmpty() || file.getFirstLocalFileHeaderOffset() > 0)) {
      throw new IOException("its directory leaves out the first member, as when zips are joined");
    }
    long end = 0;
    for (ZipArchiveEntry entry : all) {
      if (entry.getLocalHeaderOffset() < end) {
        throw new IOException(name(entry) + " overlaps another member");
      }
      end = entry.getDataOffset() + entry.getCompressedSize();
    }
    entries = all.iterator();
    return file;
  }

  private void makeCopy() throws IOException {
    byte[] start = packed.readNBytes(MAX_BYTES_IN_MEMORY);
    if (!packed.hasMore()) {
      copy = new SeekableInMemoryByteChannel(start);
      return;
    }
    try {
      copy =
          Files.newByteChannel(Files.createTempFile("pajar", ".zip"), READ, WRITE, DELETE_ON_CLOSE);
      OutputStream out = Channels.newOutputStream(copy);
      out.write(start);
      for (int count = packed.read(start); count >= 0; count = packed.read(start)) {
        out.write(start, 0, count);
      }
    } catch (IOException e) {
      throw new Refusal(
          "cannot copy it to "
              + System.getProperty("java.io.tmpdir")
              + " ("
              + e.getMessage()
              + "); set -Djava.io.tmpdir, or unpack it first");
    }
  }

  /** Returns how many members the end record counts. It also notes any data after that record. */
  private long statedCount() throws IOException {
    int length = (int) Math.min(copy.size(), ZIP64_LOCATOR_BYTES + END_BYTES + SHORT_MASK);
    ByteBuffer tail = read(copy.size() - length, length);
    int at = length - END_BYTES;
    while (at >= 0 && tail.getInt(at) != END_SIGNATURE) {
      at--;
    }
    if (at < 0 || at + END_BYTES + tail.getChar(at + END_COMMENT_AT) > length) {
      throw new EOFException("it ends at byte " + copy.size() + " without its directory");
    }
    for (int i = at + END_BYTES + tail.getChar(at + END_COMMENT_AT); i < length; i++) {
      hasTrailingData |= tail.get(i) != 0;
    }
    int locator = at - ZIP64_LOCATOR_BYTES;
    if (locator >= 0 && tail.getInt(locator) == ZIP64_LOCATOR_SIGNATURE) {
      return read(tail.getLong(locator + Long.BYTES) + ZIP64_COUNT_AT, Long.BYTES).getLong();
    }
    if (tail.getChar(at + END_DISK_AT) != 0) {
      throw new Refusal("it is one part of several; join them with zip -s 0");
    }
    return tail.getChar(at + END_COUNT_AT);
  }

  private ByteBuffer read(long at, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(LITTLE_ENDIAN);
    IOUtils.readFully(copy.position(at), bytes);
    return bytes.flip();
  }

  /** A name that is not marked as UTF-8 often is so all the same. If not, it is code page 437. */
  private static String name(ZipArchiveEntry entry) {
    byte[] raw = entry.getRawName();
    boolean unicode =
        entry.getNameSource() != ZipArchiveEntry.NameSource.NAME
            || Arrays.equals(raw, new String(raw, UTF_8).getBytes(UTF_8));
    return unicode ? entry.getName() : new String(raw, Charset.forName("IBM437"));
  }

  /** The library checks neither the length nor the checksum of a member. */
  private final class Content extends Decoded {
    private final ZipFile file;
    private final ZipArchiveEntry entry;
    private final CRC32 checksum = new CRC32();
    private boolean opened;
    private long size;

    Content(ZipFile file, ZipArchiveEntry entry, String name) {
      super(packed, "in " + name);
      this.file = file;
      this.entry = entry;
    }

    @Override
    int decode(byte[] into, int offset, int length) throws IOException {
      if (!opened) {
        current = decoder();
        opened = true;
      }
      int count = current.read(into, offset, length);
      if (count > 0) {
        checksum.update(into, offset, count);
        size += count;
      }
      if (size > entry.getSize() || (count < 0 && size < entry.getSize())) {
        throw new IOException("it does not have its stated length");
      }
      if (size == entry.getSize() && checksum.getValue() != entry.getCrc()) {
        throw new IOException("it fails its checksum");
      }
      return count;
    }

    private InputStream decoder() throws IOException {
      if (entry.getGeneralPurposeBit().usesEncryption()) {
        throw new Refusal("it is encrypted; unpack it first, or leave it out");
      }
      int method = entry.getMethod();
      if (method == METHOD_XZ || method == METHOD_ZSTD || method == METHOD_ZSTD_OLD) {
        InputStream raw = new BufferedInputStream(file.getRawInputStream(entry));
        return Compressed.decoder(method == METHOD_XZ ? Packing.XZ : Packing.ZSTD, raw);
      }
      if (!file.canReadEntryData(entry)) {
        throw new Refusal("compression method " + method + " is not supported; unpack it first");
      }
      return file.getInputStream(entry);
    }
  }
}
