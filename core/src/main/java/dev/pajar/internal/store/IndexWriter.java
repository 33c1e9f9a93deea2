package dev.pajar.internal.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.SizeReport;
import dev.pajar.spi.Storage;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** Lays a tree of sections out as a file of the {@link Format}, to write it or to measure it. */
final class IndexWriter {
  private static final int CHUNK_BYTES = 1 << 18;

  private final Group header = new Group();
  private final Group contents = new Group();
  private final List<Storage> sections = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> checksums = new IdentityHashMap<>();

  /**
   * Stands in the contents for the section of the blocks' checksums, which is made as they pass.
   */
  private record Table(long length) {}

  private final IntArrayList blockChecksums = new IntArrayList();

  /** Entries before the provider's group go in the header; it and the rest, in the contents. */
  IndexWriter(Group root, boolean checksBlocks) {
    Group side = header;
    for (Map.Entry<String, Object> entry : root.entries().entrySet()) {
      if (entry.getKey().equals(Envelope.INDEX)) {
        side = contents;
      }
      side.add(entry.getKey(), entry.getValue());
    }
    collect(contents, 0);
    if (checksBlocks) {
      long blocks = 0;
      for (Storage section : sections) {
        blocks += Format.blocks(section.length(), Format.CHECKED_BLOCK_SHIFT);
      }
      contents.add(Format.CHECKSUMS, new Table(blocks * Integer.BYTES));
    }
  }

  SizeReport size(String name) {
    List<SizeReport> parts = new ArrayList<>(measure(name, contents).parts());
    parts.add(0, new SizeReport("header", headerBytes(), List.of()));
    parts.add(new SizeReport("contents", contentsBlock().length, List.of()));
    return sum(name, parts);
  }

  void write(OutputStream out) throws IOException {
    long contentsAt = headerBytes() + measure("", contents).bytes();
    out.write(head(contentsAt + contentsBlock().length, contentsAt));
    for (Storage section : sections) {
      checksums.put(section, write(section, out));
    }
    if (contents.entries().get(Format.CHECKSUMS) instanceof Table table) {
      Storage stored = Storage.allocate(table.length);
      for (int i = 0; i < blockChecksums.size(); i++) {
        stored.putInt((long) i * Integer.BYTES, blockChecksums.getInt(i));
      }
      checksums.put(table, write(stored, out));
    }
    out.write(contentsBlock());
  }

  /** Writes a section with its padding, notes the checksums of its blocks, and returns its own. */
  private int write(Storage section, OutputStream out) throws IOException {
    long padded = Format.aligned(section.length());
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES + Format.BLOCK_OVERLAP, padded)];
    int blockBytes = 1 << Format.CHECKED_BLOCK_SHIFT;
    CRC32C whole = new CRC32C();
    for (long at = 0; at < padded; at += CHUNK_BYTES) {
      int filled = (int) Math.min(chunk.length, padded - at);
      int stored = (int) Math.min(filled, section.length() - at);
      section.read(at, chunk, 0, stored);
      Arrays.fill(chunk, stored, filled, (byte) 0);
      int count = Math.min(CHUNK_BYTES, filled);
      for (int from = 0; from < count; from += blockBytes) {
        CRC32C block = new CRC32C();
        block.update(chunk, from, Math.min(blockBytes + Format.BLOCK_OVERLAP, filled - from));
        blockChecksums.add((int) block.getValue());
      }
      whole.update(chunk, 0, count);
      out.write(chunk, 0, count);
    }
    return (int) whole.getValue();
  }

  /** Returns the length of an entry that is a section, or else -1. */
  private static long sectionLength(Object entry) {
    return entry instanceof Storage section
        ? section.length()
        : entry instanceof Table table ? table.length : -1;
  }

  private void collect(Group group, int depth) {
    if (depth > Format.MAX_DEPTH) {
      throw new IllegalArgumentException("groups nest more than " + Format.MAX_DEPTH + " deep");
    }
    for (Object entry : group.entries().values()) {
      if (entry instanceof Storage section) {
        sections.add(section);
      } else if (entry instanceof Group inner) {
        collect(inner, depth + 1);
      }
    }
  }

  private static SizeReport measure(String name, Group group) {
    List<SizeReport> parts = new ArrayList<>();
    for (Map.Entry<String, Object> entry : group.entries().entrySet()) {
      long length = sectionLength(entry.getValue());
      if (length >= 0) {
        parts.add(new SizeReport(entry.getKey(), Format.aligned(length), List.of()));
      } else if (entry.getValue() instanceof Group inner) {
        SizeReport part = measure(entry.getKey(), inner);
        if (!part.parts().isEmpty() || entry.getKey().equals(Envelope.INDEX)) {
          parts.add(part);
        }
      }
    }
    return sum(name, parts);
  }

  private static SizeReport sum(String name, List<SizeReport> parts) {
    return new SizeReport(name, parts.stream().mapToLong(SizeReport::bytes).sum(), parts);
  }

  private int headerBytes() {
    return head(0, 0).length;
  }

  /** Returns all that comes before the first section. */
  private byte[] head(long fileLength, long contentsAt) {
    ByteArrayOutputStream fields = new ByteArrayOutputStream();
    putNumber(fields, fileLength, Long.BYTES);
    putNumber(fields, contentsAt, Long.BYTES);
    putGroup(fields, header);
    byte[] block = framed(fields);
    int length = (int) Format.aligned(Format.PREAMBLE_BYTES + (long) block.length);
    ByteBuffer head = ByteBuffer.wrap(new byte[length]).order(LITTLE_ENDIAN);
    return checksummed(head.putLong(Format.MAGIC).putInt(Format.VERSION)).put(block).array();
  }

  private byte[] contentsBlock() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    putGroup(out, contents);
    return framed(out);
  }

  private void putGroup(ByteArrayOutputStream out, Group group) {
    putNumber(out, group.entries().size(), Integer.BYTES);
    for (Map.Entry<String, Object> entry : group.entries().entrySet()) {
      putString(out, entry.getKey());
      if (entry.getValue() instanceof Long number) {
        out.write(Format.NUMBER);
        putNumber(out, number, Long.BYTES);
      } else if (entry.getValue() instanceof String string) {
        out.write(Format.STRING);
        putString(out, string);
      } else if (sectionLength(entry.getValue()) >= 0) {
        out.write(Format.SECTION);
        putNumber(out, sectionLength(entry.getValue()), Long.BYTES);
        putNumber(out, checksums.getOrDefault(entry.getValue(), 0), Integer.BYTES);
      } else {
        out.write(Format.GROUP);
        putGroup(out, (Group) entry.getValue());
      }
    }
  }

  private static void putString(ByteArrayOutputStream out, String string) {
    byte[] bytes = string.getBytes(UTF_8);
    putNumber(out, bytes.length, Integer.BYTES);
    out.writeBytes(bytes);
  }

  private static void putNumber(ByteArrayOutputStream out, long number, int bytes) {
    for (int i = 0; i < bytes; i++) {
      out.write((int) (number >>> (Byte.SIZE * i)));
    }
  }

  private static byte[] framed(ByteArrayOutputStream body) {
    if (body.size() > Format.MAX_BLOCK_BYTES) {
      throw new IllegalArgumentException("the index has too many sections for one file");
    }
    ByteBuffer block = ByteBuffer.wrap(new byte[body.size() + Format.FRAME_BYTES]);
    return checksummed(block.order(LITTLE_ENDIAN).putInt(body.size()).put(body.toByteArray()))
        .array();
  }

  /** Appends the checksum of all that a buffer holds so far. */
  private static ByteBuffer checksummed(ByteBuffer buffer) {
    CRC32C checksum = new CRC32C();
    checksum.update(buffer.duplicate().flip());
    return buffer.putInt((int) checksum.getValue());
  }
}
