package dev.pajar.bench.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * A text to measure on, or a directory of them.
 *
 * @param file where it is
 * @param length its number of bytes
 * @param crc the CRC32C of its bytes
 * @param hasZeroByte whether one of them is zero
 */
public record Corpus(Path file, long length, long crc, boolean hasZeroByte) {
  private static final int BLOCK_BYTES = 1 << 16;

  /** Reads a file once to describe it. */
  public static Corpus read(Path file) throws IOException {
    long length = Files.size(file);
    CRC32C crc = new CRC32C();
    boolean hasZeroByte = false;
    try (InputStream in = Files.newInputStream(file)) {
      for (long done = 0; done < length; done += BLOCK_BYTES) {
        byte[] block = in.readNBytes(BLOCK_BYTES);
        crc.update(block);
        hasZeroByte = hasZeroByte || Bytes.contains(block, (byte) 0);
      }
    }
    return new Corpus(file.toAbsolutePath(), length, crc.getValue(), hasZeroByte);
  }

  /** Describes a directory without reading it. The CRC is of its files' paths, sizes and times. */
  public static Corpus list(Path directory) throws IOException {
    Path real = directory.toRealPath();
    CRC32C crc = new CRC32C();
    long length = 0;
    for (Path file : Trees.files(real)) {
      long size = Files.size(file);
      length += size;
      crc.update((file + " " + size + " " + Files.getLastModifiedTime(file)).getBytes(UTF_8));
    }
    return new Corpus(real, length, crc.getValue(), false);
  }

  /** Returns whether this is a directory of files. */
  public boolean isDirectory() {
    return Files.isDirectory(file);
  }

  /** Returns the name of its file. */
  public String name() {
    return file.getFileName().toString();
  }

  /** Returns a name that changes with the content, for a cache of what is derived from it. */
  public String fingerprint() {
    return String.format("%s-%s-%08x", name(), length, crc);
  }
}
