package dev.pajar.bwt.internal;

import dev.pajar.internal.succinct.Touch;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Reads runs of the transform off a stretch of the dictionary's suffix array. For one thread.
 *
 * <p>A <em>group</em> is the phrases that end in one suffix, and has a row for each of their
 * occurrences. Most groups have one byte before that suffix and no sample, and so take time for
 * their phrases alone. In the others, only the <em>exceptions</em> are sorted: the occurrences that
 * are sampled, or have another byte than most. The rest are counted into the gaps between those.
 */
final class RunReader {
  static final int BATCH = 256;

  private static final int NO_SYMBOL = -2;
  private static final int SYMBOL_BITS = 9;
  private static final long SAMPLED = 1 << SYMBOL_BITS;
  private static final int KEY_SHIFT = SYMBOL_BITS + 1;

  /** Four numbers for each run, as a {@link RunSink} takes them. Neighbours differ in symbol. */
  final LongArrayList runs = new LongArrayList();

  /** For each sample its position, and its row counted from the start of the stretch. */
  final LongArrayList samples = new LongArrayList();

  /** The rows before each batch of the stretch. */
  final LongArrayList batchRows = new LongArrayList();

  private final SortedPhrases phrases;
  private final PhraseOccurrences occurrences;
  private final int[] keys;
  private final int[] suffixes;
  private final SampleMarks marks;
  private final int[] near = new int[BATCH];
  private final LongArrayList exceptions = new LongArrayList();

  /** For each gap: its rows, its least key and its greatest. */
  private int[] gaps = {};

  private long rows;

  // The open run. Its last row is that of a key, or if that is negative, the last of a group.
  private int symbol;
  private long start;
  private long firstPosition;
  private int lastKey;
  private int lastGroup;
  private int lastLength;

  RunReader(
      SortedPhrases phrases, PhraseOccurrences occurrences, int[] suffixes, SampleMarks marks) {
    this.phrases = phrases;
    this.occurrences = occurrences;
    this.suffixes = suffixes;
    this.marks = marks;
    keys = occurrences.keys;
  }

  /** Reads a stretch in place of the last one, and returns its rows. */
  long read(int from, int to) {
    runs.clear();
    samples.clear();
    batchRows.clear();
    rows = 0;
    symbol = NO_SYMBOL;
    for (int done = 0; done < to - from; done += BATCH) {
      batchRows.add(rows);
      int count = Math.min(BATCH, to - from - done);
      touch(from + done, count);
      readBatch(from + done, count);
    }
    closeRun();
    return rows;
  }

  long rows() {
    return rows;
  }

  /** Returns the text position of the row that comes so many after the first of a suffix's on. */
  long positionAt(int from, long row) {
    long left = row;
    for (int i = from; ; i++) {
      int phrase = phrases.phraseAt(suffixes[i], phrases.near(suffixes[i]));
      int length = phrases.end(phrase) - suffixes[i];
      if (leadsGroup(phrase, length)) {
        int first = occurrences.first(phrase);
        int end = occurrences.first(groupEnd(phrase, length));
        if (left < end - first) {
          int[] sorted = Arrays.copyOfRange(keys, first, end);
          Arrays.sort(sorted);
          return occurrences.end(sorted[(int) left]) - length;
        }
        left -= end - first;
      }
    }
  }

  private void touch(int from, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int at = suffixes[from + i];
      near[i] = phrases.near(at);
      sum += phrases.bytes[Math.max(0, at - 1)] + marks.wordOf(at);
    }
    for (int i = 0; i < count; i++) {
      sum += phrases.end(near[i]) + occurrences.first(near[i]);
    }
    Touch.keep(sum);
  }

  private void readBatch(int from, int count) {
    for (int i = 0; i < count; i++) {
      int at = suffixes[from + i];
      int phrase = phrases.phraseAt(at, near[i]);
      int length = phrases.end(phrase) - at;
      if (leadsGroup(phrase, length)) {
        readGroup(phrase, length);
      }
    }
  }

  /** The last window of a phrase belongs to the next, and a group is read at its first phrase. */
  private boolean leadsGroup(int phrase, int length) {
    return phrases.shared(phrase) < length
        && (length > PrefixFreeParse.WINDOW || phrase == phrases.count() - 1);
  }

  private int groupEnd(int first, int length) {
    int end = first + 1;
    while (phrases.shared(end) >= length) {
      end++;
    }
    return end;
  }

  private void readGroup(int first, int length) {
    int at = phrases.end(first) - length;
    boolean isPlain = at > phrases.start(first) && !marks.holds(at);
    int end = first + 1;
    for (; phrases.shared(end) >= length; end++) {
      isPlain &= phrases.shared(end) > length && !marks.holds(phrases.end(end) - length);
    }
    if (!isPlain) {
      readMixed(first, end, length);
      return;
    }
    int before = phrases.bytes[at - 1] & 0xFF;
    if (before != symbol) {
      int least = Integer.MAX_VALUE;
      for (int phrase = first; phrase < end; phrase++) {
        least = Math.min(least, keys[occurrences.first(phrase)]);
      }
      openRun(before, least, length);
    }
    rows += occurrences.first(end) - occurrences.first(first);
    lastKey = -1;
    lastGroup = first;
    lastLength = length;
  }

  private void readMixed(int first, int end, int length) {
    int usual = usualSymbol(first, end, length);
    listExceptions(first, end, length, usual);
    int count = exceptions.size();
    long[] sorted = exceptions.elements();
    Arrays.sort(sorted, 0, count);
    gaps = IntArrays.grow(gaps, 3 * count + 3, 0);
    Arrays.fill(gaps, 0, 3 * count + 3, 0);
    for (int phrase = first; phrase < end; phrase++) {
      if (symbolBefore(phrase, length, keys[occurrences.first(phrase)]) == usual
          && !isWhole(phrase, length)) {
        countGaps(occurrences.first(phrase), occurrences.first(phrase + 1));
      }
    }
    for (int gap = 0; gap <= count; gap++) {
      if (gaps[3 * gap] > 0) {
        add(usual, gaps[3 * gap], gaps[3 * gap + 1], gaps[3 * gap + 2], length);
      }
      if (gap < count) {
        int key = (int) (sorted[gap] >>> KEY_SHIFT);
        if ((sorted[gap] & SAMPLED) != 0) {
          samples.add(occurrences.end(key) - length);
          samples.add(rows);
        }
        add((int) (sorted[gap] & (SAMPLED - 1)) - 1, 1, key, key, length);
      }
    }
  }

  /** Returns the byte before most of a group's rows. The phrases that have it are neighbours. */
  private int usualSymbol(int first, int end, int length) {
    int usual = NO_SYMBOL;
    int most = 0;
    for (int phrase = first, next; phrase < end; phrase = next) {
      next = groupEnd(phrase, length + 1);
      int count = occurrences.first(next) - occurrences.first(phrase);
      if (count > most && !isWhole(phrase, length)) {
        most = count;
        usual = phrases.bytes[phrases.end(phrase) - length - 1] & 0xFF;
      }
    }
    return usual;
  }

  private void listExceptions(int first, int end, int length, int usual) {
    exceptions.clear();
    for (int phrase = first; phrase < end; phrase++) {
      int from = occurrences.first(phrase);
      boolean isMarked = marks.holds(phrases.end(phrase) - length);
      boolean differs =
          isWhole(phrase, length) || symbolBefore(phrase, length, keys[from]) != usual;
      for (int i = from; (differs || isMarked) && i < occurrences.first(phrase + 1); i++) {
        boolean isSampled = isMarked && marks.isSampled(occurrences.end(keys[i]) - length);
        if (differs || isSampled) {
          long code = symbolBefore(phrase, length, keys[i]) + 1L;
          exceptions.add(((long) keys[i] << KEY_SHIFT) | (isSampled ? SAMPLED : 0) | code);
        }
      }
    }
  }

  /** Counts one phrase's keys into the gaps, but for those that are exceptions themselves. */
  private void countGaps(int from, int to) {
    long[] sorted = exceptions.elements();
    int count = exceptions.size();
    for (int i = from, gap = 0; i < to; ) {
      // No exception is all zeros below its key but one for the marker, which is not among these.
      gap = ~Arrays.binarySearch(sorted, gap, count, (long) keys[i] << KEY_SHIFT);
      int bound = gap < count ? (int) (sorted[gap] >>> KEY_SHIFT) : Integer.MAX_VALUE;
      int found = Arrays.binarySearch(keys, i, to, bound);
      int next = found < 0 ? ~found : found;
      if (next > i) {
        gaps[3 * gap + 1] = gaps[3 * gap] == 0 ? keys[i] : Math.min(gaps[3 * gap + 1], keys[i]);
        gaps[3 * gap + 2] = Math.max(gaps[3 * gap + 2], keys[next - 1]);
        gaps[3 * gap] += next - i;
      }
      i = found < 0 ? next : next + 1;
    }
  }

  private boolean isWhole(int phrase, int length) {
    return phrases.end(phrase) - phrases.start(phrase) == length;
  }

  private int symbolBefore(int phrase, int length, int key) {
    return isWhole(phrase, length)
        ? occurrences.symbolBefore(key)
        : phrases.bytes[phrases.end(phrase) - length - 1] & 0xFF;
  }

  private void add(int before, int count, int leastKey, int greatestKey, int length) {
    if (before != symbol) {
      openRun(before, leastKey, length);
    }
    rows += count;
    lastKey = greatestKey;
    lastLength = length;
  }

  private void openRun(int before, int key, int length) {
    closeRun();
    symbol = before;
    start = rows;
    firstPosition = occurrences.end(key) - length;
  }

  private void closeRun() {
    if (symbol == NO_SYMBOL) {
      return;
    }
    int key = lastKey;
    int end = key < 0 ? groupEnd(lastGroup, lastLength) : lastGroup;
    for (int phrase = lastGroup; phrase < end; phrase++) {
      key = Math.max(key, keys[occurrences.first(phrase + 1) - 1]);
    }
    runs.add(symbol);
    runs.add(rows - start);
    runs.add(firstPosition);
    runs.add(occurrences.end(key) - lastLength);
  }
}
