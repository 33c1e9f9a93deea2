package dev.pajar.internal.text;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;

/** Which characters Unicode's simple case folding makes equal, from the JDK's case mappings. */
public final class CaseFolding {
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_I = 0x131;
  private static final int LONG_S = 0x17F;
  private static final int KELVIN_SIGN = 0x212A;

  /** Only the first two planes have letters with case. */
  private static final int CASED_LIMIT = 0x20000;

  private CaseFolding() {}

  /** Returns the one character that stands for all cases of this one. */
  public static int fold(int character) {
    if (character >= CASED_LIMIT || character == DOTTED_CAPITAL_I || character == DOTLESS_I) {
      return character;
    }
    return Character.toLowerCase(Character.toUpperCase(character));
  }

  /** Returns whether a set holds a character in any of its cases. */
  public static boolean holdsAnyCase(IntPredicate set, int character) {
    int folded = fold(character);
    if (set.test(folded)) {
      return true;
    }
    if (folded < 0x80) {
      return set.test(Character.toUpperCase(folded))
          || (folded == 'k' && set.test(KELVIN_SIGN))
          || (folded == 's' && set.test(LONG_S));
    }
    return Inverse.UNFOLDED.getOrDefault(folded, IntList.of()).intStream().anyMatch(set);
  }

  /** Returns a character in each of its cases. */
  public static int[] casesOf(int character) {
    int folded = fold(character);
    IntList cases = new IntArrayList(new int[] {folded});
    if (folded >= 0x80) {
      cases.addAll(Inverse.UNFOLDED.getOrDefault(folded, IntList.of()));
    } else if (Character.isLetter(folded)) {
      cases.add(Character.toUpperCase(folded));
      if (folded == 'k' || folded == 's') {
        cases.add(folded == 'k' ? KELVIN_SIGN : LONG_S);
      }
    }
    return cases.toIntArray();
  }

  /** Built when a class first meets a character outside ASCII, so that compiling stays cheap. */
  private static final class Inverse {
    static final Int2ObjectMap<IntList> UNFOLDED = new Int2ObjectOpenHashMap<>();

    static {
      for (int character = 0; character < CASED_LIMIT; character++) {
        int folded = fold(character);
        if (folded != character) {
          UNFOLDED.computeIfAbsent(folded, unused -> new IntArrayList()).add(character);
        }
      }
    }

    private Inverse() {}
  }
}
