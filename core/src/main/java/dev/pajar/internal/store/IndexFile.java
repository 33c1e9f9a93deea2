package dev.pajar.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.CorruptIndexException;
import dev.pajar.IndexTooNewException;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.spi.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** A mapped file of the {@link Format}, whose header and table of contents have been checked. */
public final class IndexFile {
  /** How many bytes {@link #hasMagic} looks at. */
  public static final int MAGIC_BYTES = Long.BYTES;

  private static final int CHUNK_BYTES = 1 << 18;

  private final Path path;
  private final Mapping mapping;
  private final Group root = new Group();
  private final List<Checksum> checksums = new ArrayList<>();

  /** Sections are not addressed: each starts where the one before it ends. */
  private long nextSectionAt;

  private record Checksum(String section, long at, long length, int value) {}

  private IndexFile(Path path, Mapping mapping) {
    this.path = path;
    this.mapping = mapping;
  }

  /** Returns whether a file that starts with these bytes is meant to be an index. */
  public static boolean hasMagic(byte[] start) {
    return start.length >= MAGIC_BYTES
        && ByteBuffer.wrap(start).order(LITTLE_ENDIAN).getLong() == Format.MAGIC;
  }

  /** Returns whether a regular file starts as an index does. */
  public static boolean hasMagic(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return hasMagic(in.readNBytes(MAGIC_BYTES));
    }
  }

  /** Maps a file, and checks all of it but the sections. */
  public static IndexFile open(Path path) throws IOException {
    IndexFile file = new IndexFile(path, Mapping.of(path));
    try {
      file.readPreamble();
      file.readTree();
    } catch (RuntimeException e) {
      throw Damage.of(path, e);
    }
    return file;
  }

  /** Checks the sections, and so with {@link #open} every byte. */
  public void verify() throws CorruptIndexException {
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, mapping.length())];
    for (Checksum expected : checksums) {
      Pages bytes = mapping.slice(expected.at(), expected.length());
      CRC32C actual = new CRC32C();
      for (long at = 0; at < bytes.length(); at += chunk.length) {
        Workers.checkInterrupt();
        int count = (int) Math.min(chunk.length, bytes.length() - at);
        bytes.read(at, chunk, 0, count);
        actual.update(chunk, 0, count);
      }
      if ((int) actual.getValue() != expected.value()) {
        throw Damage.of(path, "section " + expected.section() + " fails its checksum");
      }
    }
  }

  Path path() {
    return path;
  }

  Group root() {
    return root;
  }

  private void readPreamble() throws IOException {
    if (!hasMagic(mapping.slice(0, Math.min(MAGIC_BYTES, mapping.length())).toByteArray())) {
      throw new CorruptIndexException(
          path + ": not a pajar index, or its first bytes are damaged; index the data first");
    }
    int version = checked(0, Format.PREAMBLE_BYTES, "the format version").getInt(MAGIC_BYTES);
    if (version > Format.VERSION) {
      throw new IndexTooNewException(
          path
              + ": too new: it has format version "
              + version
              + ", and this release reads up to "
              + Format.VERSION
              + "; upgrade pajar, or index again");
    }
    Damage.check(version > 0, "the format version is invalid");
  }

  private void readTree() {
    ByteBuffer header = block(Format.PREAMBLE_BYTES, "the header");
    long length = header.getLong();
    if (length != mapping.length()) {
      String how = mapping.length() < length ? "truncated to " : "extended to ";
      throw new IllegalStateException(how + mapping.length() + " bytes from " + length);
    }
    long contentsAt = header.getLong();
    long headerEnd = Format.PREAMBLE_BYTES + (long) header.capacity();
    nextSectionAt = Format.aligned(headerEnd);
    for (byte padding : bytes(headerEnd, nextSectionAt - headerEnd)) {
      Damage.check(padding == 0, "the header's padding is not zero");
    }
    readGroup(header, root, "", 0);
    ByteBuffer contents = block(contentsAt, "the table of contents");
    readGroup(contents, root, "", 0);
    Damage.check(
        nextSectionAt == contentsAt && contentsAt + contents.capacity() == length,
        "the table of contents does not cover the file");
  }

  private void readGroup(ByteBuffer in, Group group, String prefix, int depth) {
    Damage.check(depth <= Format.MAX_DEPTH, "groups nest too deep");
    for (int left = in.getInt(); left > 0; left--) {
      String name = readString(in);
      switch (in.get()) {
        case Format.NUMBER -> group.put(name, in.getLong());
        case Format.STRING -> group.add(name, readString(in));
        case Format.GROUP -> readGroup(in, group.putGroup(name), prefix + name + "/", depth + 1);
        case Format.SECTION -> {
          long length = in.getLong();
          group.put(name, Storage.of(mapping.slice(nextSectionAt, length)));
          long padded = Format.aligned(length);
          checksums.add(new Checksum(prefix + name, nextSectionAt, padded, in.getInt()));
          nextSectionAt += padded;
        }
        default -> throw new IllegalStateException("an entry is of no known kind");
      }
    }
  }

  private static String readString(ByteBuffer in) {
    int length = in.getInt();
    Damage.check(length >= 0 && length <= in.remaining(), "a name is too long");
    byte[] bytes = new byte[length];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  /** Returns the block at an offset, positioned at its body. */
  private ByteBuffer block(long at, String what) {
    int length = ByteBuffer.wrap(bytes(at, Integer.BYTES)).order(LITTLE_ENDIAN).getInt();
    Damage.check(length >= 0 && length <= Format.MAX_BLOCK_BYTES, what + " has an invalid length");
    return checked(at, length + Format.FRAME_BYTES, what).position(Integer.BYTES);
  }

  /** Returns some bytes whose last four are the checksum of the others. */
  private ByteBuffer checked(long at, int length, String what) {
    byte[] bytes = bytes(at, length);
    int end = length - Integer.BYTES;
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    Damage.check((int) checksum.getValue() == buffer.getInt(end), what + " fails its checksum");
    return buffer.limit(end);
  }

  private byte[] bytes(long at, long length) {
    Damage.check(at <= mapping.length() - length, "truncated to " + mapping.length() + " bytes");
    return mapping.slice(at, length).toByteArray();
  }
}
