package dev.pajar.trigram;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The grams of a text, each of which is a key below {@link #KEYS}. Bytes are folded into 64
 * classes, in which the cases of a letter are one.
 *
 * <ul>
 *   <li>A trigram is any three classes, unless one is the newline's.
 *   <li>A hexadecimal 4-gram is four such digits. A block of identifiers holds nearly all the 4,096
 *       trigrams of digits, but only a tenth of the 4-grams. To halve their space, a 4-gram counts
 *       only if its second digit's class is not below its third's. That depends on the gram alone,
 *       so a text and a literal agree, and eight digits almost never lack one.
 *   <li>A unigram is one class. It serves literals that are too short for more.
 * </ul>
 */
final class Grams {
  private static final int CLASS_BITS = 6;
  private static final int CLASSES = 1 << CLASS_BITS;
  private static final int CLASS_MASK = CLASSES - 1;
  private static final int TRIGRAMS = 1 << (3 * CLASS_BITS);
  private static final int FIRST_HEXADECIMAL = TRIGRAMS;
  private static final int FIRST_UNIGRAM = FIRST_HEXADECIMAL + (1 << 16);

  /** No gram, but the key of the blocks that start or end inside a line. */
  static final int CUT_LINE = FIRST_UNIGRAM + CLASSES;

  static final int KEYS = CUT_LINE + 1;

  /**
   * A block also has the grams of so many bytes after it. So it has all those of the first so many
   * bytes of any literal that starts in it.
   */
  static final int OVERLAP = 64;

  /** The first 16 classes. They are shuffled, so that digits in order still have 4-grams. */
  private static final String HEXADECIMAL = "7a0d3f8b1c5e2964";

  /** The next classes. The later punctuation, control bytes and bytes beyond ASCII share these. */
  private static final String OTHERS = "ghijklmnopqrstuvwxyz _\t()-.,;:=*/\"'<>[]{}&#+!%";

  private static final int ZERO_BYTE = CLASSES - 2;
  private static final int NEWLINE = CLASSES - 1;

  /** In a window of four classes, the bits that are clear if all are hexadecimal digits. */
  private static final int NOT_HEXADECIMAL = 0b110000_110000_110000_110000;

  private static final int WINDOW_OF_NEWLINES = -1;
  private static final byte[] CLASS_OF = classes();

  private Grams() {}

  private static byte[] classes() {
    byte[] classes = new byte[1 << Byte.SIZE];
    String own = HEXADECIMAL + OTHERS;
    for (int symbol = 0; symbol < classes.length; symbol++) {
      int place = own.indexOf(symbol >= 'A' && symbol <= 'Z' ? symbol - 'A' + 'a' : symbol);
      classes[symbol] =
          (byte) (place >= 0 ? place : HEXADECIMAL.length() + symbol % OTHERS.length());
    }
    classes[0] = ZERO_BYTE;
    classes['\n'] = NEWLINE;
    return classes;
  }

  /**
   * Returns the keys that each block has in which a literal starts, in order. There is at least
   * one.
   */
  static int[] of(byte[] literal) {
    IntArrayList keys = new IntArrayList();
    int length = Math.min(literal.length, OVERLAP);
    for (int i = 0, window = WINDOW_OF_NEWLINES; i < length; i++) {
      window = shift(window, literal[i]);
      if (!hasNewline(window & (TRIGRAMS - 1))) {
        keys.add(window & (TRIGRAMS - 1));
      }
      if ((window & NOT_HEXADECIMAL) == 0 && counts(hexadecimal(window))) {
        keys.add(hexadecimal(window));
      }
    }
    for (int i = keys.isEmpty() ? 0 : length; i < length; i++) {
      keys.add(FIRST_UNIGRAM + CLASS_OF[literal[i] & 0xFF]);
    }
    int[] sorted = keys.toIntArray();
    Arrays.sort(sorted);
    int distinct = 0;
    for (int key : sorted) {
      if (distinct == 0 || sorted[distinct - 1] != key) {
        sorted[distinct++] = key;
      }
    }
    return Arrays.copyOf(sorted, distinct);
  }

  /**
   * Sets a bit in the mask of each trigram and 4-gram of {@code bytes[from, to)}, also of those
   * that do not count. {@link #settle} then completes the masks.
   */
  static void mark(byte[] bytes, int from, int to, long[] masks, long bit) {
    int window = WINDOW_OF_NEWLINES;
    for (int i = from; i < to; i++) {
      window = shift(window, bytes[i]);
      masks[window & (TRIGRAMS - 1)] |= bit;
      if ((window & NOT_HEXADECIMAL) == 0) {
        masks[hexadecimal(window)] |= bit;
      }
    }
  }

  /** Moves the masks of the keys that count to two lists, in order, and leaves all masks empty. */
  static void settle(long[] masks, IntArrayList keys, LongArrayList kept) {
    for (int key = 0; key < KEYS; key++) {
      long mask = masks[key];
      if (mask != 0) {
        masks[key] = 0;
        if (key < TRIGRAMS) {
          // Each byte ends a trigram.
          masks[FIRST_UNIGRAM + (key & CLASS_MASK)] |= mask;
        }
        if (key < TRIGRAMS ? !hasNewline(key) : key >= FIRST_UNIGRAM || counts(key)) {
          keys.add(key);
          kept.add(mask);
        }
      }
    }
  }

  private static int shift(int window, byte next) {
    return (window << CLASS_BITS) | CLASS_OF[next & 0xFF];
  }

  private static boolean hasNewline(int trigram) {
    return (trigram & CLASS_MASK) == NEWLINE
        || ((trigram >>> CLASS_BITS) & CLASS_MASK) == NEWLINE
        || trigram >>> (2 * CLASS_BITS) == NEWLINE;
  }

  /** Returns the key of a window of four digits: their low four bits each, side by side. */
  private static int hexadecimal(int window) {
    int pairs = (window & 0x00F00F) | ((window >>> 2) & 0x0F00F0);
    return FIRST_HEXADECIMAL + ((pairs & 0xFF) | ((pairs >>> 4) & 0xFF00));
  }

  private static boolean counts(int hexadecimal) {
    return ((hexadecimal >>> 8) & 0xF) >= ((hexadecimal >>> 4) & 0xF);
  }
}
