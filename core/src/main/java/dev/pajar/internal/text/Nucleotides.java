package dev.pajar.internal.text;

import java.util.List;
import java.util.Locale;

/** The IUPAC codes for bases, in either case. */
public final class Nucleotides {
  private static final String CODES = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";
  private static final String COMPLEMENTS = "TGCAAYRSWMKVHDBNtgcaayrswmkvhdbn";
  private static final List<String> BASES =
      List.of(
          "A", "C", "G", "TU", "TU", "AG", "CTU", "CG", "ATU", "GTU", "AC", "CGTU", "AGTU", "ACTU",
          "ACG", "ACGTU");

  /** For each byte, its complement if it is a code, and else 0. In RNA, that of A is U. */
  private static final byte[] IN_DNA = table(COMPLEMENTS);

  private static final byte[] IN_RNA = table(COMPLEMENTS.replace('T', 'U').replace('t', 'u'));

  private Nucleotides() {}

  private static byte[] table(String complements) {
    byte[] table = new byte[1 << Byte.SIZE];
    for (int i = 0; i < CODES.length(); i++) {
      table[CODES.charAt(i)] = (byte) complements.charAt(i);
    }
    return table;
  }

  /** Returns whether a byte is A, C, G, T or U, in either case. */
  public static boolean isBase(int symbol) {
    return "ACGTUacgtu".indexOf(symbol) >= 0;
  }

  /** Throws {@link IllegalArgumentException} unless the patterns hold only codes. */
  public static void check(List<byte[]> patterns) {
    for (int number = 0; number < patterns.size(); number++) {
      byte[] pattern = patterns.get(number);
      for (int at = 0; at < pattern.length; at++) {
        int symbol = Byte.toUnsignedInt(pattern[at]);
        if (IN_DNA[symbol] == 0) {
          throw new IllegalArgumentException(
              (patterns.size() == 1 ? "the pattern" : "pattern " + (number + 1))
                  + (symbol >= ' ' && symbol <= '~'
                      ? " has '" + (char) symbol + "'"
                      : String.format(" has the byte 0x%02X", symbol))
                  + " at position "
                  + at
                  + ", which is no nucleotide; with IUPAC codes or both strands, give only "
                  + CODES.substring(0, BASES.size()));
        }
      }
    }
  }

  /** Returns the bases that a code stands for, in its own case or in both. */
  public static String basesOf(int code, boolean bothCases) {
    int index = CODES.indexOf(code);
    String upper = BASES.get(index % BASES.size());
    String lower = upper.toLowerCase(Locale.ROOT);
    if (bothCases) {
      return upper.concat(lower);
    }
    return index < BASES.size() ? upper : lower;
  }

  /** Returns the other strand of some codes. A pairs with U if they hold a U and no T. */
  public static byte[] reverseComplement(byte[] codes) {
    boolean isRna = !holds(codes, 'T') && holds(codes, 'U');
    byte[] complements = isRna ? IN_RNA : IN_DNA;
    byte[] other = new byte[codes.length];
    for (int at = 0; at < codes.length; at++) {
      other[codes.length - 1 - at] = complements[codes[at] & 0xFF];
    }
    return other;
  }

  /** Returns the other strand of any bytes. One that is no code stays as it is. */
  public static byte[] otherStrand(byte[] bytes) {
    byte[] other = reverseComplement(bytes);
    for (int at = 0; at < other.length; at++) {
      other[at] = other[at] == 0 ? bytes[bytes.length - 1 - at] : other[at];
    }
    return other;
  }

  private static boolean holds(byte[] codes, char base) {
    for (byte code : codes) {
      if ((code & ~('a' - 'A')) == base) {
        return true;
      }
    }
    return false;
  }
}
