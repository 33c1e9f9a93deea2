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

  private Nucleotides() {}

  /** Throws {@link IllegalArgumentException} unless the patterns hold only codes. */
  public static void check(List<byte[]> patterns) {
    for (int number = 0; number < patterns.size(); number++) {
      byte[] pattern = patterns.get(number);
      for (int at = 0; at < pattern.length; at++) {
        int symbol = Byte.toUnsignedInt(pattern[at]);
        if (CODES.indexOf(symbol) < 0) {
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
    boolean isRna = holds(codes, 'U') && !holds(codes, 'T');
    String complements = isRna ? COMPLEMENTS.replace('T', 'U').replace('t', 'u') : COMPLEMENTS;
    byte[] other = new byte[codes.length];
    for (int at = 0; at < codes.length; at++) {
      other[codes.length - 1 - at] = (byte) complements.charAt(CODES.indexOf(codes[at]));
    }
    return other;
  }

  private static boolean holds(byte[] codes, char base) {
    for (byte code : codes) {
      if (code == base || code == Character.toLowerCase(base)) {
        return true;
      }
    }
    return false;
  }
}
