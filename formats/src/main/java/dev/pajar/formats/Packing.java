package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.input.internal.Unpacker;
import java.io.InputStream;
import java.util.List;

/** A format that is known by its first bytes. Every signature has a byte that text lacks. */
enum Packing {
  // A tar starts with the name of a member, which could be any other signature.
  TAR("tar"),
  ZIP("zip"),
  BZIP2("bzip2"),
  XZ("xz"),
  ZSTD("zstd");

  private static final int TAR_MAGIC_AT = 257;
  static final int TAR_CHECKSUM_AT = 148;
  static final int TAR_CHECKSUM_END = 156;
  private static final int BZIP2_ORIGIN_AT = 14;
  private static final String ZSTD_MAGIC = "(\265/\375";

  private final String label;

  Packing(String label) {
    this.label = label;
  }

  /** Returns an unpacker for each. None loads its decoder until it is opened. */
  static List<Unpacker> unpackers() {
    return List.of(new Of(TAR), new Of(ZIP), new Of(BZIP2), new Of(XZ), new Of(ZSTD));
  }

  private static final class Of implements Unpacker {
    private final Packing packing;

    Of(Packing packing) {
      this.packing = packing;
    }

    @Override
    public String name() {
      return packing.label;
    }

    @Override
    public boolean recognises(byte[] head) {
      return switch (packing) {
        case TAR -> isTar(head);
        case ZIP -> isZip(head);
        case BZIP2 -> isBzip2(head);
        case XZ -> has(head, 0, "\3757zXZ\0");
        case ZSTD -> isZstd(head);
      };
    }

    @Override
    public boolean recognises(String name, byte[] head) {
      return recognises(head) || (packing == ZIP && isZipAfterProgram(name, head));
    }

    @Override
    public Members open(InputStream in) {
      Packed packed = new Packed(in, packing.label);
      return switch (packing) {
        case TAR -> TarMembers.of(packed);
        case ZIP -> ZipMembers.of(packed);
        case BZIP2, XZ, ZSTD -> Compressed.of(packed, packing);
      };
    }
  }

  /** The oldest tars have no magic, only a checksum. */
  private static boolean isTar(byte[] head) {
    return has(head, TAR_MAGIC_AT, "ustar\0" + "00")
        || has(head, TAR_MAGIC_AT, "ustar  \0")
        || (head.length >= Unpacker.HEAD_BYTES
            && head[Unpacker.HEAD_BYTES - 1] == 0
            && isTarHeader(head));
  }

  /** A header holds, in octal, the sum of its bytes with spaces in the place of that number. */
  static boolean isTarHeader(byte[] header) {
    int stored = 0;
    int unsigned = 0;
    int signed = 0;
    // Some writers leave other bytes after the zero that ends the number.
    boolean ended = false;
    for (int i = 0; i < Unpacker.HEAD_BYTES; i++) {
      byte b = header[i];
      if (i >= TAR_CHECKSUM_AT && i < TAR_CHECKSUM_END) {
        ended |= b == 0 && stored > 0;
        if (!ended && b >= '0' && b <= '7') {
          stored = 8 * stored + b - '0';
        } else if (!ended && b != ' ' && b != 0) {
          return false;
        }
        b = ' ';
      }
      unsigned += b & 0xFF;
      signed += b;
    }
    return stored == unsigned || stored == signed;
  }

  /** A member, the end of an empty archive, or the mark of a split one and then a member. */
  private static boolean isZip(byte[] head) {
    return has(head, 0, "PK\3\4")
        || has(head, 0, "PK\5\6")
        || has(head, 0, "PK\7\10PK\3\4")
        || has(head, 0, "PK00PK\3\4");
  }

  /** A jar that starts with its own launcher, or a zip with the program that extracts it. */
  private static boolean isZipAfterProgram(String name, byte[] head) {
    return (name.endsWith(".jar") || name.endsWith(".war") || name.endsWith(".zip"))
        && (has(head, 0, "#!/")
            || has(head, 0, "MZ")
            || new String(head, ISO_8859_1).contains("PK\3\4"));
  }

  /** The magic is all printable. The top byte of the first block's origin never is. */
  private static boolean isBzip2(byte[] head) {
    if (!has(head, 0, "BZh") || head.length < 4 || head[3] < '1' || head[3] > '9') {
      return false;
    }
    return has(head, 4, "\27rE8P\220")
        || (has(head, 4, "1AY&SY")
            && (head.length <= BZIP2_ORIGIN_AT || (head[BZIP2_ORIGIN_AT] & 0x7F) < 7));
  }

  /** A skippable frame may come first. LZ4 has those too, so the frame after it decides. */
  private static boolean isZstd(byte[] head) {
    long at = 0;
    while (at + 8 <= head.length && (head[(int) at] & 0xF0) == 'P' && has(head, at + 1, "*M\30")) {
      long length = 0;
      for (int i = 7; i >= 4; i--) {
        length = length << 8 | (head[(int) at + i] & 0xFF);
      }
      at += 8 + length;
    }
    return has(head, at, ZSTD_MAGIC) || (at > 0 && at + 8 > head.length);
  }

  private static boolean has(byte[] head, long at, String signature) {
    for (int i = 0; i < signature.length(); i++) {
      if (at + i >= head.length || head[(int) at + i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
