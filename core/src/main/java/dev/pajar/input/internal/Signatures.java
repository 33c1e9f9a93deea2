package dev.pajar.input.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compressions and archives by their first bytes, so that one for which there is no unpacker is not
 * searched as bytes without a word.
 */
final class Signatures {
  private record Signature(String format, int at, String bytes) {
    boolean isIn(byte[] head) {
      int same = 0;
      while (same < bytes.length()
          && at + same < head.length
          && head[at + same] == (byte) bytes.charAt(same)) {
        same++;
      }
      return same == bytes.length();
    }
  }

  private static final List<Signature> ALL =
      List.of(
          new Signature("7z", 0, "7z\274\257'\34"),
          new Signature("Avro", 0, "Obj\1"),
          new Signature("PDF, which pdftotext converts", 0, "%PDF-"),
          new Signature("Parquet", 0, "PAR1\25"),
          new Signature("cab", 0, "MSCF\0\0\0\0"),
          new Signature("deb", 0, "!<arch>\ndebian-binary"),
          new Signature("lzma", 0, "]\0\0\200\0"),
          new Signature("lzop", 0, "\211LZO\0"),
          new Signature("rpm", 0, "\355\253\356\333"),
          new Signature("snappy", 0, "\377\6\0\0sNaPpY"),
          new Signature("bzip2", 4, "1AY&SY"),
          new Signature("compress", 0, "\37\235\220"),
          new Signature("lz4", 0, "\4\"M\30"),
          new Signature("lzip", 0, "LZIP\1"),
          new Signature("rar", 0, "Rar!\32\7"),
          new Signature("tar", 257, "ustar\0"),
          new Signature("tar", 257, "ustar  \0"),
          new Signature("xz", 0, "\3757zXZ\0"),
          new Signature("zip", 0, "PK\3\4"),
          new Signature("zstd", 0, "(\265/\375"));

  private Signatures() {}

  /** Returns the format of a stream that starts so, or null. */
  static @Nullable String formatOf(String name, byte[] head) {
    for (Signature signature : ALL) {
      if (signature.isIn(head)) {
        return signature.format;
      }
    }
    // The last part of a split zip starts in the middle of a member.
    return name.endsWith(".zip") && isBinary(head) ? "zip, split or damaged" : null;
  }

  private static boolean isBinary(byte[] head) {
    for (byte value : head) {
      if (value >= 0 && value < '\t') {
        return true;
      }
    }
    return false;
  }
}
