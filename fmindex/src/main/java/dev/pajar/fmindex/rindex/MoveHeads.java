package dev.pajar.fmindex.rindex;

import dev.pajar.internal.store.Damage;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;

/**
 * The symbol of each entry of the move table for LF, with the nearest entry that has a given one.
 * The end marker's entry has none.
 *
 * <pre>
 * symbols   a byte for each entry, padded to a block of 64; compared eight at a time
 * slots     for each of the 256 bytes, 16 bits: one more than its row below, or 0 if it is absent
 * presence  for each symbol that occurs, a row of one bit for each block: whether it is in there
 * </pre>
 */
final class MoveHeads {
  /** What a search returns if it finds no entry. */
  static final long NONE = -1;

  private static final String SYMBOLS = "symbols";
  private static final String SLOTS = "slots";
  private static final String PRESENCE = "presence";
  private static final String MARKER = "marker";
  private static final int BLOCK_SHIFT = 6;
  private static final int BLOCK = 1 << BLOCK_SHIFT;
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long LOW_SEVEN = 0x7F * ONES;

  private final Storage symbols;
  private final Storage slots;
  private final Storage presence;
  private final long marker;
  private final long rowBytes;

  MoveHeads(Sections in) {
    symbols = in.storage(SYMBOLS);
    slots = in.storage(SLOTS);
    presence = in.storage(PRESENCE);
    marker = in.number(MARKER);
    rowBytes = rowBytes(symbols);
  }

  /** Returns room for the symbols of so many entries. */
  static Storage allocate(long entries) {
    return Storage.allocate((entries / BLOCK + 1) * BLOCK);
  }

  static void write(Storage symbols, long entries, long marker, Sections.Builder out) {
    Storage slots = Storage.allocate(256L * Character.BYTES);
    char used = 0;
    for (long entry = 0; entry < entries; entry++) {
      long at = (symbols.getByte(entry) & 0xFFL) * Character.BYTES;
      if (entry != marker && slots.getChar(at) == 0) {
        slots.putChar(at, ++used);
      }
    }
    Storage presence = Storage.allocate(used * rowBytes(symbols));
    for (long entry = 0; entry < entries; entry++) {
      if (entry != marker) {
        long row = slots.getChar((symbols.getByte(entry) & 0xFFL) * Character.BYTES) - 1L;
        long block = entry >>> BLOCK_SHIFT;
        long at = row * rowBytes(symbols) + (block >>> 3);
        presence.putByte(at, (byte) (presence.getByte(at) | (1 << (block & 7))));
      }
    }
    out.put(SYMBOLS, symbols);
    out.put(SLOTS, slots);
    out.put(PRESENCE, presence);
    out.put(MARKER, marker);
  }

  long marker() {
    return marker;
  }

  byte get(long entry) {
    return symbols.getByte(entry);
  }

  /** Returns the first entry from one up to another that has a symbol, or {@link #NONE}. */
  long first(byte symbol, long from, long last) {
    for (long at = from;
        at <= last;
        at = nextBlock(symbol, at >>> BLOCK_SHIFT, last >>> BLOCK_SHIFT) << BLOCK_SHIFT) {
      long end = Math.min(last, at | (BLOCK - 1));
      long matches = matches(symbol, at & -Long.BYTES) & (-1L << (at << 3));
      for (long word = at & -Long.BYTES; ; matches = matches(symbol, word)) {
        if (matches != 0) {
          long entry = word + (Long.numberOfTrailingZeros(matches) >>> 3);
          return entry <= last ? entry : NONE;
        }
        word += Long.BYTES;
        if (word > end) {
          break;
        }
      }
    }
    return NONE;
  }

  /** Returns the last entry up to one that has a symbol. There is such an entry. */
  long last(byte symbol, long from) {
    for (long at = from;
        ;
        at = (previousBlock(symbol, at >>> BLOCK_SHIFT) << BLOCK_SHIFT) + BLOCK - 1) {
      long matches = matches(symbol, at & -Long.BYTES) & (-1L >>> (~at << 3));
      for (long word = at & -Long.BYTES; ; matches = matches(symbol, word)) {
        if (matches != 0) {
          return word + Long.BYTES - 1 - (Long.numberOfLeadingZeros(matches) >>> 3);
        }
        if (word % BLOCK == 0) {
          break;
        }
        word -= Long.BYTES;
      }
    }
  }

  /** Returns the high bit of each of eight entries that has a symbol. */
  private long matches(byte symbol, long firstEntry) {
    long different = symbols.getLong(firstEntry) ^ ((symbol & 0xFF) * ONES);
    long equal = ~(((different & LOW_SEVEN) + LOW_SEVEN) | different | LOW_SEVEN);
    return (marker & -Long.BYTES) == firstEntry ? equal & ~(0x80L << (marker << 3)) : equal;
  }

  /** Returns the next block that has a symbol, or else one after the last that is of use. */
  private long nextBlock(byte symbol, long block, long last) {
    long row = rowOf(symbol);
    for (long at = block + 1; at <= last && row >= 0; at = (at | (Long.SIZE - 1)) + 1) {
      long bits = presence.getLong(row + (at >>> 6) * Long.BYTES) >>> at;
      if (bits != 0) {
        return at + Long.numberOfTrailingZeros(bits);
      }
    }
    return last + 1;
  }

  private long previousBlock(byte symbol, long block) {
    long row = rowOf(symbol);
    for (long at = block - 1; ; at = (at & -Long.SIZE) - 1) {
      Damage.check(at >= 0, "a symbol has no run");
      long bits = presence.getLong(row + (at >>> 6) * Long.BYTES) << ~at;
      if (bits != 0) {
        return at - Long.numberOfLeadingZeros(bits);
      }
    }
  }

  /** Returns where a symbol's row starts, which is negative if it has none. */
  private long rowOf(byte symbol) {
    return (slots.getChar((symbol & 0xFFL) * Character.BYTES) - 1L) * rowBytes;
  }

  private static long rowBytes(Storage symbols) {
    return (symbols.length() / BLOCK / Long.SIZE + 1) * Long.BYTES;
  }
}
