package dev.pajar.internal.maximal;

import dev.pajar.internal.concurrent.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The suffix automaton of some strings, after Blumer and others. One pass of a text through it
 * finds their maximal matches, in time linear in both, so it serves an index that can only extract.
 */
public final class SuffixAutomaton {
  /** About what the states and edges for one byte of the strings take. */
  public static final int BYTES_PER_SYMBOL = 200;

  /** Follows each string, and stands for each barrier. No text has it. */
  private static final int BREAK = 256;

  private static final int NONE = -1;

  private final byte[][] strings;

  /** For each string and each of its bytes, the state of the prefix that ends with it. */
  private final int[][] prefixes;

  // For each state: its longest string, its suffix link, and the first of its edges.
  private final int[] lengths;
  private final int[] links;
  private final int[] firstEdges;
  private int states = 1;

  // The edges by state and symbol, and as lists, from which a clone copies them.
  private final Long2IntOpenHashMap targets = new Long2IntOpenHashMap();
  private final IntArrayList edgeSymbols = new IntArrayList();
  private final IntArrayList nextEdges = new IntArrayList();

  // For each state: the longest of its strings that the text has, how often, and how often any.
  private final int[] longest;
  private final long[] ofLongest;
  private final long[] ofAny;

  // The longest suffix of the text so far that the strings hold.
  private int current;
  private int matched;

  /** No match will hold a byte that is a barrier. */
  public SuffixAutomaton(byte[][] strings, boolean[] barriers) {
    this.strings = strings;
    long symbols = Arrays.stream(strings).mapToLong(string -> string.length + 1L).sum();
    int capacity = Math.toIntExact(2 * symbols + 1);
    lengths = new int[capacity];
    links = new int[capacity];
    firstEdges = new int[capacity];
    Arrays.fill(firstEdges, NONE);
    links[0] = NONE;
    targets.defaultReturnValue(NONE);
    prefixes = new int[strings.length][];
    for (int number = 0, last = 0; number < strings.length; number++) {
      Workers.checkInterrupt();
      prefixes[number] = new int[strings[number].length];
      for (int i = 0; i < strings[number].length; i++) {
        int symbol = strings[number][i] & 0xFF;
        last = append(last, barriers[symbol] ? BREAK : symbol);
        prefixes[number][i] = last;
      }
      last = append(last, BREAK);
    }
    longest = new int[states];
    ofLongest = new long[states];
    ofAny = new long[states];
  }

  private int append(int last, int symbol) {
    int added = states++;
    lengths[added] = lengths[last] + 1;
    int state = last;
    for (; state != NONE && target(state, symbol) == NONE; state = links[state]) {
      link(state, symbol, added);
    }
    if (state == NONE) {
      return added;
    }
    int next = target(state, symbol);
    if (lengths[next] == lengths[state] + 1) {
      links[added] = next;
      return added;
    }
    int clone = states++;
    lengths[clone] = lengths[state] + 1;
    links[clone] = links[next];
    for (int edge = firstEdges[next]; edge != NONE; edge = nextEdges.getInt(edge)) {
      link(clone, edgeSymbols.getInt(edge), target(next, edgeSymbols.getInt(edge)));
    }
    for (; state != NONE && target(state, symbol) == next; state = links[state]) {
      link(state, symbol, clone);
    }
    links[next] = clone;
    links[added] = clone;
    return added;
  }

  private int target(int state, int symbol) {
    return targets.get((long) state * (BREAK + 1) + symbol);
  }

  private void link(int state, int symbol, int target) {
    if (targets.put((long) state * (BREAK + 1) + symbol, target) == NONE) {
      edgeSymbols.add(symbol);
      nextEdges.add(firstEdges[state]);
      firstEdges[state] = nextEdges.size() - 1;
    }
  }

  /** Starts a document, so that no match reaches back into the last. */
  public void restart() {
    current = 0;
    matched = 0;
  }

  /** Reads the next bytes of a document. */
  public void read(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      int next = target(current, text[at] & 0xFF);
      while (next == NONE && current != 0) {
        current = links[current];
        matched = lengths[current];
        next = target(current, text[at] & 0xFF);
      }
      if (next != NONE) {
        current = next;
        note(current, ++matched, 1);
      }
    }
  }

  private void note(int state, int length, long times) {
    if (length > longest[state]) {
      longest[state] = length;
      ofLongest[state] = 0;
    }
    ofLongest[state] += length == longest[state] ? times : 0;
    ofAny[state] += times;
  }

  /** Adds the matches of at least some length, under numbers from one on. Call it once. */
  public void finish(int minLength, int firstNumber, Stretches found) {
    int[] byLength = IntStream.range(0, states).toArray();
    IntArrays.radixSortIndirect(byLength, lengths, false);
    // Where a state's string occurs, so does the longest string of its link.
    for (int i = states - 1; i > 0; i--) {
      int state = byLength[i];
      if (ofAny[state] > 0) {
        note(links[state], lengths[links[state]], ofAny[state]);
      }
    }
    // A state with no string that occurs takes the longest suffix that does.
    for (int i = 1; i < states; i++) {
      int state = byLength[i];
      if (ofAny[state] == 0) {
        longest[state] = longest[links[state]];
        ofLongest[state] = ofLongest[links[state]];
      }
    }
    for (int number = 0; number < strings.length; number++) {
      int[] own = prefixes[number];
      for (int end = 1; end <= own.length; end++) {
        int length = longest[own[end - 1]];
        if (length >= minLength && (end == own.length || longest[own[end]] <= length)) {
          found.add(firstNumber + number, end - length, end, ofLongest[own[end - 1]]);
        }
      }
    }
  }
}
