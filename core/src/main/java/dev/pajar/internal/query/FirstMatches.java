package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.Snippet;
import dev.pajar.internal.succinct.AtomicBitSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The first match in each marked line that a view cuts; of two at one place, the longer. Marks do
 * not keep positions, so it locates the sets again: once for as many lines as it has room for.
 */
final class FirstMatches {
  private static final long NO_MATCH = Long.MAX_VALUE;

  private final Corpus corpus;
  private final List<MatchSet> longestFirst;
  private final Partition lines;
  private final AtomicBitSet marks;
  private final Layout view;
  private final Threads threads;
  private final int capacity = Budget.FIRST_MATCHES.items(3 * Long.BYTES);

  private final LongArrayList starts = new LongArrayList();
  private final LongArrayList ends = new LongArrayList();

  /** For each of those lines, the least {@code offset * sets + set} of its matches. */
  private AtomicLongArray keys = new AtomicLongArray(0);

  FirstMatches(
      Corpus corpus, List<MatchSet> sets, AtomicBitSet marks, Layout view, Threads threads) {

    longestFirst = new ArrayList<>(sets);
    longestFirst.sort(Comparator.comparingInt(MatchSet::length).reversed());
    this.corpus = corpus;
    lines = corpus.lines();
    this.marks = marks;
    this.view = view;
    this.threads = threads;
  }

  /** Returns the window on the first match of a line. It is cheapest to ask for lines in order. */
  Snippet window(long line) {
    long start = lines.start(line);
    int slot = slotOf(start);
    if (slot < 0) {
      gatherFrom(line);
      locate();
      slot = 0;
    }
    long key = keys.get(slot);
    lines.check(key != NO_MATCH);
    int count = longestFirst.size();
    MatchSet set = longestFirst.get((int) (key % count));
    int matchLength = set.lengthAt(corpus, start + key / count);
    return Snippet.window(
        ends.getLong(slot) - start, key / count + set.shift(), matchLength, view.width());
  }

  private void gatherFrom(long first) {
    starts.clear();
    ends.clear();
    long line = first;
    for (; line != AtomicBitSet.NONE && starts.size() < capacity; line = marks.next(line + 1)) {
      long start = lines.start(line);
      long end = lines.end(line);
      if (view.cuts(end - start)) {
        starts.add(start);
        ends.add(end);
      }
    }
    keys = new AtomicLongArray(starts.size());
    for (int slot = 0; slot < starts.size(); slot++) {
      keys.setPlain(slot, NO_MATCH);
    }
  }

  private void locate() {
    try (Team team = threads.newTeam()) {
      Drain<AtomicLongArray> drain = new Drain<>(team, () -> keys);
      for (int i = 0; i < longestFirst.size(); i++) {
        int set = i;
        drain.run(
            longestFirst.get(set).locate(),
            (shared, batch, count) -> {
              for (int j = 0; j < count; j++) {
                offer(batch[j], set);
              }
              return true;
            });
      }
    }
  }

  private void offer(long position, int set) {
    int slot = slotOf(position);
    if (slot >= 0) {
      long key = Math.multiplyExact(position - starts.getLong(slot), longestFirst.size()) + set;
      if (key < keys.get(slot)) {
        keys.accumulateAndGet(slot, key, Math::min);
      }
    }
  }

  /** Returns which of the gathered lines holds a position, its newline included, or else -1. */
  private int slotOf(long position) {
    int found = Arrays.binarySearch(starts.elements(), 0, starts.size(), position);
    int slot = found >= 0 ? found : -found - 2;
    return slot >= 0 && position <= ends.getLong(slot) ? slot : -1;
  }
}
