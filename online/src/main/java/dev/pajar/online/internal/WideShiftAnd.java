package dev.pajar.online.internal;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.pattern.Automaton;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Shift-And on w = ceil(m / 64) words, for a pattern of more than 64 bytes: O(nw) for n bytes at
 * worst, and O(n) where long prefixes of the pattern are rare. Each distinct byte of the pattern
 * has a mask of w words.
 *
 * <p>The state and the masks are those of {@link ShiftAnd}, lowest word first; a word's top bit
 * carries into the next. A step touches only the words up to the highest that is not zero.
 */
final class WideShiftAnd implements Automaton {
  private static final int BYTE_VALUES = 256;

  /** By byte, then by word. Bytes that the pattern lacks share one row of zeros. */
  private final long[][] masks;

  /** Word 0 of each mask, side by side. */
  private final long[] firstMasks;

  private final int length;

  /** The bit of the whole pattern, in the last word. */
  private final long whole;

  private final long[] prefixes;

  /** At least 1. The words of the state from this one on are zero. */
  private int liveWords = 1;

  private WideShiftAnd(long[][] masks, long[] firstMasks, int length) {
    this.masks = masks;
    this.firstMasks = firstMasks;
    this.length = length;
    this.whole = 1L << ((length - 1) % Long.SIZE);
    this.prefixes = new long[masks[0].length];
  }

  /** Compiles a pattern of more than 64 bytes. */
  static WideShiftAnd of(byte[] pattern) {
    int words = (pattern.length - 1) / Long.SIZE + 1;
    BitSet present = new BitSet(BYTE_VALUES);
    for (byte value : pattern) {
      present.set(Byte.toUnsignedInt(value));
    }
    Memory.requireHeap((present.cardinality() + 2L) * words * Long.BYTES, "a pattern this long");
    long[] zeros = new long[words];
    long[][] masks = new long[BYTE_VALUES][];
    Arrays.setAll(masks, value -> present.get(value) ? new long[words] : zeros);
    for (int i = 0; i < pattern.length; i++) {
      masks[Byte.toUnsignedInt(pattern[i])][i / Long.SIZE] |= 1L << (i % Long.SIZE);
    }
    long[] firstMasks = new long[BYTE_VALUES];
    Arrays.setAll(firstMasks, value -> masks[value][0]);
    return new WideShiftAnd(masks, firstMasks, pattern.length);
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    for (int at = from; at < to; at++) {
      if (liveWords == 1) {
        at = stepFirstWord(chunk, at, to);
        if (at == to) {
          break;
        }
      }
      stepLiveWords(masks[Byte.toUnsignedInt(chunk[at])]);
      if ((prefixes[prefixes.length - 1] & whole) != 0) {
        return at + 1;
      }
    }
    return NO_MATCH;
  }

  @Override
  public int back() {
    return length;
  }

  @Override
  public int span() {
    return length;
  }

  @Override
  public void reset() {
    Arrays.fill(prefixes, 0, liveWords, 0);
    liveWords = 1;
  }

  @Override
  public WideShiftAnd fresh() {
    return new WideShiftAnd(masks, firstMasks, length);
  }

  /** Steps in a register until the top bit is about to carry. Returns the next byte's index. */
  private int stepFirstWord(byte[] chunk, int from, int to) {
    long state = prefixes[0];
    int at = from;
    for (; at < to && state >= 0; at++) {
      state = ((state << 1) + 1) & firstMasks[Byte.toUnsignedInt(chunk[at])];
    }
    prefixes[0] = state;
    return at;
  }

  private void stepLiveWords(long[] mask) {
    int words = Math.min(liveWords + 1, prefixes.length);
    long carry = 1;
    for (int word = 0; word < words; word++) {
      long before = prefixes[word];
      prefixes[word] = (before << 1 | carry) & mask[word];
      carry = before >>> (Long.SIZE - 1);
    }
    while (words > 1 && prefixes[words - 1] == 0) {
      words--;
    }
    liveWords = words;
  }
}
