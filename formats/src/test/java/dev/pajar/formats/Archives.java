package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.ZstdOutputStream;
import dev.pajar.input.internal.Unpacker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes and reads packed data. A member is a string, {@code name=content}, of Latin-1 bytes. */
public final class Archives {
  private Archives() {}

  public static byte[] pack(String format, String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case "tar" -> new TarArchiveOutputStream(bytes, "UTF-8");
          case "zip" -> new ZipOutputStream(bytes);
          case "bzip2" -> new BZip2CompressorOutputStream(bytes, 1);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          default -> new ZstdOutputStream(bytes).setChecksum(true);
        }) {
      for (String member : members) {
        String[] parts = member.split("=", 2);
        byte[] content = parts[1].getBytes(ISO_8859_1);
        if (out instanceof TarArchiveOutputStream tar) {
          TarArchiveEntry entry = new TarArchiveEntry(parts[0]);
          entry.setSize(content.length);
          entry.setModTime(0);
          tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
          tar.putArchiveEntry(entry);
          tar.write(content);
          tar.closeArchiveEntry();
          continue;
        }
        if (out instanceof ZipOutputStream zip) {
          ZipEntry entry = new ZipEntry(parts[0]);
          entry.setTime(1L << 40);
          zip.putNextEntry(entry);
        }
        out.write(content);
      }
    }
    return bytes.toByteArray();
  }

  public static Unpacker unpacker(String format) {
    return Packing.unpackers().stream()
        .filter(u -> u.name().equals(format))
        .findAny()
        .orElseThrow();
  }

  static List<String> recognisedAs(byte[] bytes) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, Unpacker.HEAD_BYTES));
    return Packing.unpackers().stream()
        .filter(u -> u.recognises(head))
        .map(Unpacker::name)
        .toList();
  }

  static List<String> unpack(String format, byte[] bytes) throws IOException {
    return unpack(unpacker(format), new ByteArrayInputStream(bytes));
  }

  static List<String> unpack(Unpacker unpacker, InputStream in) throws IOException {
    List<String> all = new ArrayList<>();
    try (Unpacker.Members members = unpacker.open(in)) {
      for (Unpacker.Member member = members.next(); member != null; member = members.next()) {
        InputStream content = member.bytes();
        all.add(
            member.name()
                + (content == null
                    ? " is a link"
                    : "=" + new String(content.readAllBytes(), ISO_8859_1)));
      }
    }
    return all;
  }

  /** Returns a stream that gives a few bytes at a time, as a slow pipe does. */
  public static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1 + pos % 7));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Returns skewed letters, runs and copies, in proportions that differ from call to call. */
  public static String text(Random random, int length) {
    int letters = 1 << random.nextInt(9);
    int copies = random.nextInt(10);
    int longest = 2 << random.nextInt(12);
    char[] text = new char[length];
    for (int at = 0; at < length; ) {
      int distance =
          at > 0 && random.nextInt(10) < copies
              ? 1 + random.nextInt(Math.min(at, 1 << random.nextInt(22)))
              : 0;
      for (int end = Math.min(length, at + 1 + random.nextInt(longest)); at < end; at++) {
        text[at] =
            distance > 0 ? text[at - distance] : (char) random.nextInt(1 + random.nextInt(letters));
      }
    }
    return new String(text);
  }

  /** Sets the type in the first header of a tar, and mends its checksum. */
  static byte[] withType(byte[] header, String type) {
    put(header, 148, " ".repeat(8) + type);
    int sum = 0;
    for (int i = 0; i < 512; i++) {
      sum += header[i] & 0xFF;
    }
    put(header, 148, "%06o\0".formatted(sum));
    return header;
  }

  static void put(byte[] into, int at, String text) {
    System.arraycopy(text.getBytes(ISO_8859_1), 0, into, at, text.length());
  }
}
