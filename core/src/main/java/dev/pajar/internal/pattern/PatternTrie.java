package dev.pajar.internal.pattern;

import dev.pajar.internal.concurrent.Memory;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * The tables of Aho and Corasick: 21 bytes for each distinct prefix of the patterns, and at most 4
 * MB of rows. A step takes amortised constant time. Immutable.
 *
 * <p>A state is a prefix. States are numbered breadth first from the empty one, 0, so the children
 * of each are consecutive, and sorted by their last byte. The first states, where a scan spends
 * most of its time, also have a full row of transitions, with one column for each byte that is in a
 * pattern and one for all others. From the rest, a step searches the children, and follows failure
 * links until it finds one or comes to a row.
 */
public final class PatternTrie {
  public static final int ROOT = 0;

  /** More rows would not stay in the cache. */
  public static final int MAX_CELLS = 1 << 20;

  private static final int BYTES_PER_STATE = 1 + 5 * Integer.BYTES;
  private static final int NONE = -1;

  private final byte[][] patterns;
  private final int[] columns = new int[1 << Byte.SIZE];
  private final int width;
  private final int rowCount;
  private final int[] rows;
  private final byte[] labels;

  /** The children of state s are from entry s to before entry s + 1. */
  private final int[] firstChild;

  /** For each state, its longest proper suffix that is a state. */
  private final int[] failure;

  private final int[] depths;

  /** For each state, how many patterns are suffixes of it. */
  private final int[] matchCounts;

  /** For each state, the head of the list of those patterns. The lists share their tails. */
  private final int[] firstMatch;

  private final int[] nextMatch;

  /** Compiles patterns, none of them empty, with at most so many cells in rows. */
  public PatternTrie(List<byte[]> list, int maxCells) {
    patterns = list.toArray(new byte[0][]);
    int[] order = sortedOrder(patterns);
    int states = countPrefixes(order);
    width = assignColumns();
    rowCount = Math.max(1, Math.min(states, maxCells / width));
    rows = new int[rowCount * width];
    labels = new byte[states];
    firstChild = new int[states + 1];
    failure = new int[states];
    depths = new int[states];
    matchCounts = new int[states];
    firstMatch = new int[states];
    nextMatch = new int[patterns.length];
    insertByLevel(order);
    linkFailures();
  }

  /** Returns the longest state that is a suffix of a state and one more byte. */
  public int step(int from, byte next) {
    int state = from;
    while (state >= rowCount) {
      int child = Arrays.binarySearch(labels, firstChild[state], firstChild[state + 1], next);
      if (child >= 0) {
        return child;
      }
      state = failure[state];
    }
    return rows[state * width + columns[Byte.toUnsignedInt(next)]];
  }

  public int states() {
    return labels.length;
  }

  /** Returns the length of a state's prefix. */
  int depth(int state) {
    return depths[state];
  }

  int patternLength(int pattern) {
    return patterns[pattern].length;
  }

  public int matchCount(int state) {
    return matchCounts[state];
  }

  /** Adds the patterns that are suffixes of a state, in no set order. */
  public void addMatches(int state, IntArrayList into) {
    for (int pattern = firstMatch[state]; pattern != NONE; pattern = nextMatch[pattern]) {
      into.add(pattern);
    }
  }

  /** Returns each pattern's count, given how often a scan was in each state, which it spoils. */
  public long[] countsFrom(long[] visits) {
    for (int state = visits.length - 1; state > ROOT; state--) {
      visits[failure[state]] += visits[state];
    }
    long[] counts = new long[patterns.length];
    for (int i = 0; i < counts.length; i++) {
      int state = ROOT;
      for (byte next : patterns[i]) {
        state = step(state, next);
      }
      counts[i] = visits[state];
    }
    return counts;
  }

  private static int[] sortedOrder(byte[][] patterns) {
    int[] order = new int[patterns.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    IntArrays.mergeSort(order, (a, b) -> Arrays.compare(patterns[a], patterns[b]));
    return order;
  }

  private int countPrefixes(int[] order) {
    long prefixes = 1;
    byte[] previous = {};
    for (int pattern : order) {
      int shared = Arrays.mismatch(previous, patterns[pattern]);
      previous = patterns[pattern];
      prefixes += shared < 0 ? 0 : previous.length - shared;
    }
    if (prefixes > Integer.MAX_VALUE / 2) {
      throw new IllegalArgumentException("the patterns pass 1 GB; search for fewer at a time");
    }
    Memory.requireHeap(prefixes * BYTES_PER_STATE, "so many patterns");
    return (int) prefixes;
  }

  /** Column 0 is for the bytes that no pattern has. Returns the number of columns. */
  private int assignColumns() {
    int count = 1;
    for (byte[] pattern : patterns) {
      for (byte value : pattern) {
        if (columns[Byte.toUnsignedInt(value)] == 0) {
          columns[Byte.toUnsignedInt(value)] = count++;
        }
      }
    }
    return count;
  }

  /**
   * Makes the trie a level at a time, from the sorted patterns that are long enough. Afterwards
   * each state lists the patterns that equal it.
   */
  private void insertByLevel(int[] active) {
    Arrays.fill(firstMatch, NONE);
    int[] reached = new int[patterns.length];
    int last = ROOT;
    for (int depth = 0, count = active.length; count > 0; depth++) {
      int kept = 0;
      int lastParent = NONE;
      for (int i = 0; i < count; i++) {
        int pattern = active[i];
        if (reached[pattern] != lastParent || patterns[pattern][depth] != labels[last]) {
          lastParent = reached[pattern];
          labels[++last] = patterns[pattern][depth];
          depths[last] = depth + 1;
          firstChild[lastParent + 1]++;
        }
        reached[pattern] = last;
        if (patterns[pattern].length > depth + 1) {
          active[kept++] = pattern;
        } else {
          nextMatch[pattern] = firstMatch[last];
          firstMatch[last] = pattern;
          matchCounts[last]++;
        }
      }
      count = kept;
    }
    firstChild[ROOT] = 1;
    for (int state = 0; state < states(); state++) {
      firstChild[state + 1] += firstChild[state];
    }
  }

  /** A state's failure is shallower, so it is complete by the time that the state needs it. */
  private void linkFailures() {
    for (int state = ROOT; state < states(); state++) {
      if (state < rowCount) {
        System.arraycopy(rows, failure[state] * width, rows, state * width, width);
      }
      for (int child = firstChild[state]; child < firstChild[state + 1]; child++) {
        failure[child] = state == ROOT ? ROOT : step(failure[state], labels[child]);
        if (state < rowCount) {
          rows[state * width + columns[Byte.toUnsignedInt(labels[child])]] = child;
        }
      }
      if (state != ROOT) {
        inheritMatches(state);
      }
    }
  }

  private void inheritMatches(int state) {
    int inherited = firstMatch[failure[state]];
    matchCounts[state] += matchCounts[failure[state]];
    int tail = firstMatch[state];
    if (tail == NONE) {
      firstMatch[state] = inherited;
      return;
    }
    while (nextMatch[tail] != NONE) {
      tail = nextMatch[tail];
    }
    nextMatch[tail] = inherited;
  }
}
