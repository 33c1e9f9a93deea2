package dev.pajar.internal.pattern;

import dev.pajar.internal.text.CaseFolding;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Many literal patterns in any case, in constant time for each character: Aho-Corasick over folded
 * characters. A position is the number of a pattern.
 *
 * <p>The trie reads an ASCII character as itself, and any other as four bytes, of which only the
 * first has both of its high bits set. So a match of bytes starts and ends with a character.
 */
final class FoldedTrie implements Simulation {
  private static final int WIDE_BYTES = 4;

  private final PatternTrie trie;
  private final IntArrayList matches = new IntArrayList();
  private int state = PatternTrie.ROOT;

  private FoldedTrie(PatternTrie trie) {
    this.trie = trie;
  }

  static FoldedTrie of(List<int[]> patterns) {
    List<byte[]> folded = new ArrayList<>();
    for (int[] pattern : patterns) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int character : pattern) {
        int symbol = CaseFolding.fold(character);
        for (int i = 0; i < width(symbol); i++) {
          bytes.write(byteOf(symbol, i));
        }
      }
      folded.add(bytes.toByteArray());
    }
    return new FoldedTrie(new PatternTrie(folded, PatternTrie.MAX_CELLS));
  }

  private static int width(int symbol) {
    return symbol < 0x80 ? 1 : WIDE_BYTES;
  }

  private static byte byteOf(int symbol, int i) {
    int payload = (symbol >>> (6 * (WIDE_BYTES - 1 - i))) & 0x3F;
    return (byte) (symbol < 0x80 ? symbol : payload | (i == 0 ? 0xC0 : 0x80));
  }

  @Override
  public boolean step(int character) {
    if (character == '\n') {
      reset();
      return false;
    }
    int symbol = CaseFolding.fold(character);
    for (int i = 0; i < width(symbol); i++) {
      state = trie.step(state, byteOf(symbol, i));
    }
    return trie.matchCount(state) != 0;
  }

  @Override
  public int nextAccepting(int from) {
    if (from == 0) {
      matches.clear();
      trie.addMatches(state, matches);
      matches.sort(null);
    }
    int found = IntArrays.binarySearch(matches.elements(), 0, matches.size(), from);
    int next = found < 0 ? -found - 1 : found;
    return next < matches.size() ? matches.getInt(next) : Bits.NONE;
  }

  @Override
  public void reset() {
    state = PatternTrie.ROOT;
  }

  @Override
  public FoldedTrie fresh() {
    return new FoldedTrie(trie);
  }
}
