package dev.pajar.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.CorruptIndexException;
import dev.pajar.IndexTooNewException;
import dev.pajar.spi.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A mapped file of the {@link Format}, whose header and table of contents have been checked. */
public final class IndexFile {
  /** How many bytes {@link #hasMagic} looks at. */
  public static final int MAGIC_BYTES = Long.BYTES;

  /** In a file with no checksums of blocks, a section up to this size is checked as one block. */
  private static final int WHOLE_SECTION_SHIFT = 24;

  private final Path path;
  private final Mapping mapping;
  private final Group root = new Group();
  private final List<Section> sections = new ArrayList<>();
  private final IdentityHashMap<Storage, BlockChecksums> checksums = new IdentityHashMap<>();

  /** The last bytes of the file, which hold the checksum of all its other checksums. */
  private final MappedByteBuffer tail;

  private final long tailAtOpening;
  private @Nullable Section table;

  /** Sections are not addressed: each starts where the one before it ends. */
  private long nextSectionAt;

  private record Section(
      Group group, String prefix, String name, long at, long length, int checksum) {
    long padded() {
      return Format.aligned(length);
    }
  }

  private IndexFile(Path path, Mapping mapping) {
    this.path = path;
    this.mapping = mapping;
    tail = mapping.tail();
    tailAtOpening = tail.capacity() < Long.BYTES ? 0 : tail.getLong(0);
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
      file.mapSections();
    } catch (RuntimeException | InternalError e) {
      throw Damage.of(path, e);
    }
    return file;
  }

  /** Checks every byte of a file. */
  public static void verify(Path path) throws IOException {
    IndexFile file = open(path);
    file.mapping.retain();
    try {
      file.verify();
    } finally {
      file.mapping.release();
    }
  }

  /** Checks the sections, and so with {@link #open} every byte. */
  public void verify() throws CorruptIndexException {
    try {
      for (Section section : sections) {
        boolean passes =
            mapping.slice(section.at, section.padded()).checksum(0, section.padded())
                == section.checksum;
        checkUnchanged();
        if (!passes) {
          throw Damage.of(path, "section " + section.prefix + section.name + " fails its checksum");
        }
      }
    } catch (IllegalStateException | InternalError e) {
      throw Damage.of(path, e);
    }
  }

  /** Fails if the file was truncated or overwritten, as a read may then have given anything. */
  void checkUnchanged() {
    VarHandle.acquireFence();
    try {
      if (tail.getLong(0) == tailAtOpening) {
        return;
      }
      Mapping.deliverFault();
    } catch (InternalError fault) {
      throw new IllegalStateException(Damage.CHANGED, fault);
    }
    throw new IllegalStateException(Damage.CHANGED);
  }

  /** Returns the guard of the sections in and below a group. */
  Guard guard(Group group) {
    List<BlockChecksums> found = new ArrayList<>();
    for (Storage storage : group.sections()) {
      BlockChecksums blocks = checksums.get(storage);
      if (blocks != null) {
        found.add(blocks);
      }
    }
    return new Guard(path, this, found);
  }

  boolean checksBlocks() {
    return table != null;
  }

  Mapping mapping() {
    return mapping;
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
          Section section =
              new Section(group, prefix, name, nextSectionAt, in.getLong(), in.getInt());
          Damage.check(
              section.length >= 0 && section.length <= mapping.length() - section.at,
              "a section is too long");
          if (depth == 0 && name.equals(Format.CHECKSUMS)) {
            table = section;
          } else {
            group.add(name, section);
          }
          sections.add(section);
          nextSectionAt += section.padded();
        }
        default -> throw new IllegalStateException("an entry is of no known kind");
      }
    }
  }

  /** Puts storage in the place of each section in the tree. */
  private void mapSections() {
    Pages blocks = table == null ? null : mapping.slice(table.at, table.length);
    long firstBlock = 0;
    for (Section section : sections) {
      if (section.prefix.isEmpty() && section.name.equals(Format.CHECKSUMS)) {
        continue;
      }
      String name = section.prefix + section.name;
      Pages padded = mapping.slice(section.at, section.padded());
      long first = firstBlock;
      BlockChecksums checked = null;
      if (blocks != null) {
        checked =
            new BlockChecksums(
                name,
                padded,
                Format.CHECKED_BLOCK_SHIFT,
                block -> (int) blocks.get((first + block) * Integer.BYTES, Integer.BYTES));
      } else if (section.length <= 1 << WHOLE_SECTION_SHIFT) {
        checked = new BlockChecksums(name, padded, WHOLE_SECTION_SHIFT, block -> section.checksum);
      }
      firstBlock += Format.blocks(section.length, Format.CHECKED_BLOCK_SHIFT);
      Storage storage = Storage.of(mapping.slice(section.at, section.length).checkedBy(checked));
      section.group.entries().put(section.name, storage);
      if (checked != null) {
        checksums.put(storage, checked);
      }
    }
    Damage.check(
        blocks == null || blocks.length() == firstBlock * Integer.BYTES, "checksums are missing");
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
