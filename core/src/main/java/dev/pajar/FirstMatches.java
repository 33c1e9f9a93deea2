package dev.pajar;

import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.text.Snippet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The first match in each marked line that a view cuts; of two at one place, the longer. Marks do
 * not keep positions, so it locates the needles again: once for as many lines as it has room for.
 */
final class FirstMatches {
  private static final long NO_MATCH = Long.MAX_VALUE;

  private final List<Needle> longestFirst;
  private final Partition lines;
  private final Marks marks;
  private final LineView view;
  private final Parallelism parallelism;
  private final long capacity;

  private final LongArrayList starts = new LongArrayList();
  private final LongArrayList ends = new LongArrayList();

  /** For each of those lines, the least {@code offset * needles + needle} of its matches. */
  private AtomicLongArray keys = new AtomicLongArray(0);

  /** Holds three numbers for each of up to {@code capacity} lines. */
  FirstMatches(
      List<Needle> needles,
      Partition lines,
      Marks marks,
      LineView view,
      Parallelism parallelism,
      long capacity) {
    longestFirst = new ArrayList<>(needles);
    longestFirst.sort(Comparator.comparingInt(Needle::length).reversed());
    this.lines = lines;
    this.marks = marks;
    this.view = view;
    this.parallelism = parallelism;
    this.capacity = capacity;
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
    int matchLength = longestFirst.get((int) (key % count)).lengthAt(start + key / count);
    return Snippet.window(ends.getLong(slot) - start, key / count, matchLength, view.width());
  }

  private void gatherFrom(long first) {
    starts.clear();
    ends.clear();
    long line = first;
    for (; line != Marks.NONE && starts.size() < capacity; line = marks.next(line + 1)) {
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
    try (Team team = parallelism.newTeam()) {
      Drain<AtomicLongArray> drain = new Drain<>(team, () -> keys);
      for (int i = 0; i < longestFirst.size(); i++) {
        int needle = i;
        drain.run(
            longestFirst.get(needle).locate(),
            (shared, batch, count) -> {
              for (int j = 0; j < count; j++) {
                offer(batch[j], needle);
              }
              return true;
            });
      }
    }
  }

  private void offer(long position, int needle) {
    int slot = slotOf(position);
    if (slot >= 0) {
      long key = Math.multiplyExact(position - starts.getLong(slot), longestFirst.size()) + needle;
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
