package dev.pajar.internal.pattern;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Aho-Corasick: any number of exact patterns in O(n) for n bytes, plus the matches that it reports.
 * Those that end together come in the order of their patterns.
 *
 * <p>The state is the longest prefix of any pattern that ends at the last byte read.
 */
public final class AhoCorasick implements Automaton {
  private final PatternTrie trie;

  /** The patterns that end at the last byte read, and how many of them have been reported. */
  private final IntArrayList matches = new IntArrayList();

  private int reported;
  private int prefix = PatternTrie.ROOT;

  public AhoCorasick(PatternTrie trie) {
    this.trie = trie;
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    if (reported < matches.size()) {
      reported++;
      return from;
    }
    int end = advance(chunk, from, to);
    if (end != NO_MATCH) {
      matches.clear();
      trie.addMatches(prefix, matches);
      IntArrays.quickSort(matches.elements(), 0, matches.size());
      reported = 1;
    }
    return end;
  }

  /** Takes O(n), however many matches there are. */
  @Override
  public long count(byte[] chunk, int from, int to) {
    long count = (long) matches.size() - reported;
    reported = matches.size();
    for (int at = advance(chunk, from, to); at != NO_MATCH; at = advance(chunk, at, to)) {
      count += trie.matchCount(prefix);
    }
    return count;
  }

  /** Reads a chunk, and adds to each state in which a pattern ends the times that it was in it. */
  public void tally(byte[] chunk, int from, int to, long[] visits) {
    for (int at = advance(chunk, from, to); at != NO_MATCH; at = advance(chunk, at, to)) {
      visits[prefix]++;
    }
  }

  /** Reads until some pattern ends, and returns where; or {@link #NO_MATCH}. */
  private int advance(byte[] chunk, int from, int to) {
    int state = prefix;
    for (int at = from; at < to; at++) {
      state = trie.step(state, chunk[at]);
      if (trie.matchCount(state) != 0) {
        prefix = state;
        return at + 1;
      }
    }
    prefix = state;
    return NO_MATCH;
  }

  @Override
  public int pattern() {
    return matches.getInt(reported - 1);
  }

  @Override
  public int back() {
    return trie.patternLength(pattern());
  }

  @Override
  public int span() {
    return trie.depth(trie.states() - 1);
  }

  @Override
  public void reset() {
    prefix = PatternTrie.ROOT;
    reported = matches.size();
  }

  @Override
  public AhoCorasick fresh() {
    return new AhoCorasick(trie);
  }
}
