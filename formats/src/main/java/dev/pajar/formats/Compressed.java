package dev.pajar.formats;

import dev.pajar.input.Omission;
import dev.pajar.input.internal.Unpacker.Member;
import dev.pajar.input.internal.Unpacker.Members;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The one member of compressed streams that follow each other. */
final class Compressed extends Decoded implements Members {
  private final Packed packed;
  private final Packing packing;
  private @Nullable InputStream decoder;
  private boolean given;

  private Compressed(Packed packed, Packing packing) {
    super(packed, "");
    this.packed = packed;
    this.packing = packing;
  }

  static Members of(Packed packed, Packing packing) {
    return new Compressed(packed, packing);
  }

  /** Returns a decoder that reads {@code in} to its end. */
  static InputStream decoder(Packing packing, InputStream in) throws IOException {
    return switch (packing) {
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      // Without the cache, each small file would clear a dictionary of many megabytes.
      case XZ -> new XZInputStream(in, Refusal.memoryLimit() >> 10, BasicArrayCache.getInstance());
      case ZSTD -> new ZstdFrames(in);
      case TAR, ZIP -> throw new IllegalArgumentException(packing + " is an archive");
    };
  }

  @Override
  public @Nullable Member next() throws IOException {
    if (given) {
      // A reader that has what it wants, as a tar's does, may have left the checksum unread.
      transferTo(OutputStream.nullOutputStream());
      return null;
    }
    given = true;
    return new Member("", this);
  }

  @Override
  public @Nullable Omission irregularity() {
    return decoder instanceof Bzip2Streams streams && streams.hasTrailingData()
        ? Omission.TRAILING_DATA
        : null;
  }

  @Override
  int decode(byte[] into, int offset, int length) throws IOException {
    try {
      if (decoder == null) {
        decoder = packing == Packing.BZIP2 ? new Bzip2Streams(packed) : decoder(packing, packed);
      }
      return decoder.read(into, offset, length);
    } catch (MemoryLimitException e) {
      throw Refusal.tooLarge("its dictionary");
    } catch (IOException e) {
      boolean cut = String.valueOf(e.getMessage()).startsWith("Unexpected end of stream");
      throw cut ? new EOFException() : e;
    }
  }

  @Override
  public void close() throws IOException {
    if (decoder != null) {
      decoder.close();
    }
  }
}
