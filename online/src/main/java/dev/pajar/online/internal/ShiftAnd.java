package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;

/**
 * Shift-And on one word: O(n) for n bytes and a pattern of up to 64, with 2 KiB of masks.
 *
 * <p>Bit i of the state is set when the first i + 1 bytes of the pattern end at the last byte read.
 * Bit i of a byte's mask is set when the pattern has that byte at i. So one step, which extends
 * every prefix at once, is {@code state = (state << 1 | 1) & mask[byte]}.
 */
final class ShiftAnd implements Automaton {
  private static final int BYTE_VALUES = 256;

  private final long[] masks;

  /** The bit of the whole pattern. No higher bit is ever set. */
  private final int lastBit;

  private long prefixes;

  private ShiftAnd(long[] masks, int lastBit) {
    this.masks = masks;
    this.lastBit = lastBit;
  }

  /** Compiles a pattern of 1 to 64 bytes. */
  static ShiftAnd of(byte[] pattern) {
    long[] masks = new long[BYTE_VALUES];
    for (int i = 0; i < pattern.length; i++) {
      masks[Byte.toUnsignedInt(pattern[i])] |= 1L << i;
    }
    return new ShiftAnd(masks, pattern.length - 1);
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    long whole = 1L << lastBit;
    long state = prefixes;
    for (int at = from; at < to; at++) {
      state = step(state, chunk[at]);
      if ((state & whole) != 0) {
        prefixes = state;
        return at + 1;
      }
    }
    prefixes = state;
    return NO_MATCH;
  }

  /** Has no branch on the text, so its speed is the same however many matches there are. */
  @Override
  public long count(byte[] chunk, int from, int to) {
    long state = prefixes;
    long count = 0;
    for (int at = from; at < to; at++) {
      state = step(state, chunk[at]);
      count += state >>> lastBit;
    }
    prefixes = state;
    return count;
  }

  @Override
  public int back() {
    return lastBit + 1;
  }

  @Override
  public int span() {
    return lastBit + 1;
  }

  @Override
  public void reset() {
    prefixes = 0;
  }

  @Override
  public ShiftAnd fresh() {
    return new ShiftAnd(masks, lastBit);
  }

  /** Adds the 1 in place of or-ing it, because x86 shifts and adds in one instruction. */
  private long step(long state, byte next) {
    return ((state << 1) + 1) & masks[Byte.toUnsignedInt(next)];
  }
}
