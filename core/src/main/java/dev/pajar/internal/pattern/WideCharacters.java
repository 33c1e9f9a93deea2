package dev.pajar.internal.pattern;

/**
 * Remembers the latest characters of more than one byte, to tell in O(log m) how many bytes the
 * last m characters took. ASCII costs it nothing.
 *
 * <p>A ring holds, for each, its index among all characters, and the surplus before it: how many
 * more bytes than characters there were.
 */
final class WideCharacters {
  private final long[] indexes;
  private final long[] surpluses;
  private long count;
  private long surplus;

  /** Makes room to look back over this many characters. */
  WideCharacters(int reach) {
    indexes = new long[2 * Integer.highestOneBit(Math.max(1, reach))];
    surpluses = new long[indexes.length];
  }

  void add(long offset, int width) {
    indexes[slot(count)] = offset - surplus;
    surpluses[slot(count)] = surplus;
    count++;
    surplus += width - 1;
  }

  /** Returns the bytes in the last few characters, which end at the offset {@code end}. */
  int bytesOfLast(int characters, long end) {
    long firstIndex = end - surplus - characters;
    long low = Math.max(0, count - characters);
    long high = count;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (indexes[slot(middle)] < firstIndex) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return characters + (low == count ? 0 : (int) (surplus - surpluses[slot(low)]));
  }

  private int slot(long number) {
    return (int) number & (indexes.length - 1);
  }
}
