package dev.pajar.spark;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.jspecify.annotations.Nullable;

/**
 * Opens files as the text that they hold, with the decoders that Spark brings. A compression is
 * known by its first bytes, or else by a suffix that Hadoop has a codec for.
 */
final class Decompression {
  private static final int HEAD_BYTES = 10;

  /** A file can be made to decompress to itself. */
  private static final int MAX_LAYERS = 8;

  /** The suffixes of compressions that have no first bytes to know them by, and no decoder here. */
  private static final Pattern UNREAD_SUFFIX = Pattern.compile(".*\\.(br|lzo_deflate)");

  /**
   * A compression: its first bytes in hexadecimal, and its name in Commons Compress if it is read.
   */
  private enum Kind {
    GZIP("1f8b08", CompressorStreamFactory.GZIP),
    BZIP2("425a683[1-9](314159265359|177245385090)", CompressorStreamFactory.BZIP2),
    XZ("fd377a585a00", CompressorStreamFactory.XZ),
    LZMA("5d0000..0[0-4]", CompressorStreamFactory.LZMA),
    // pzstd starts with a skippable frame.
    ZSTD("28b52ffd|5.2a4d18", CompressorStreamFactory.ZSTANDARD),
    LZ4("04224d18", CompressorStreamFactory.LZ4_FRAMED),
    SNAPPY("ff060000734e61507059", CompressorStreamFactory.SNAPPY_FRAMED),
    COMPRESS("1f9d", CompressorStreamFactory.Z),
    LEGACY_LZ4("02214c18", null),
    LZIP("4c5a49500[01]", null),
    LZOP("894c5a4f00", null),
    ZIP("504b0304", null),
    SEVEN_ZIP("377abcaf271c", null),
    RAR("526172211a07", null);

    private final Pattern magic;
    private final @Nullable String decoder;

    Kind(String magic, @Nullable String decoder) {
      this.magic = Pattern.compile(magic);
      this.decoder = decoder;
    }
  }

  private final FileSystems systems;
  private final CompressionCodecFactory codecs;

  Decompression(FileSystems systems) {
    this.systems = systems;
    codecs = new CompressionCodecFactory(systems.settings().value());
  }

  InputStream open(Path file) throws IOException {
    InputStream stored = new BufferedInputStream(systems.holding(file).open(file));
    try {
      return decode(file, stored);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  private InputStream decode(Path file, InputStream stored) throws IOException {
    InputStream in = stored;
    Kind kind = kindOf(in);
    if (kind == null || kind.decoder == null) {
      in = bySuffix(file, in);
    }
    for (int layers = 0; (kind = kindOf(in)) != null; layers++) {
      if (kind.decoder == null) {
        throw unread();
      }
      if (layers == MAX_LAYERS) {
        throw new IOException(
            "it is compressed more than " + MAX_LAYERS + " times; unpack it first");
      }
      in = new BufferedInputStream(decoder(kind.decoder, in));
    }
    return in;
  }

  private InputStream bySuffix(Path file, InputStream in) throws IOException {
    CompressionCodec codec = codecs.getCodec(file);
    if (codec == null) {
      if (UNREAD_SUFFIX.matcher(file.getName()).matches()) {
        throw unread();
      }
      return in;
    }
    try {
      return new BufferedInputStream(codec.createInputStream(in));
    } catch (RuntimeException | LinkageError e) {
      // A codec may need a native library that is not there.
      throw new IOException(e.getMessage() + "; unpack it first", e);
    }
  }

  private static InputStream decoder(String name, InputStream in) throws IOException {
    try {
      return new CompressorStreamFactory(/* decompressUntilEOF= */ true)
          .createCompressorInputStream(name, in);
    } catch (CompressorException e) {
      throw new IOException("it is damaged or truncated: " + e.getMessage(), e);
    }
  }

  private static @Nullable Kind kindOf(InputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    String head = HexFormat.of().formatHex(in.readNBytes(HEAD_BYTES));
    in.reset();
    for (Kind kind : Kind.values()) {
      if (kind.magic.matcher(head).lookingAt()) {
        return kind;
      }
    }
    return null;
  }

  private static IOException unread() {
    return new IOException(
        "it is an archive or a compression that the job does not read;"
            + " unpack it first, or take its bytes with --format binaryFile");
  }
}
