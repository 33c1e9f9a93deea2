package dev.pajar.internal.maximal;

import dev.pajar.internal.concurrent.Tasks;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.concurrent.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the maximal matches of many strings by {@link Walk}s, whose probes go in batches so that
 * their cache misses overlap. A long string is cut into parts, each with a walk. Neighbours that
 * all meet a match much longer than a part are then walked again as one.
 */
public final class MaximalSearch {
  /** The starts that a walk covers. It follows a match for up to as many bytes past them. */
  private static final int PART_BYTES = 1 << 12;

  private static final int TASK_WALKS = 512;

  private final Suffixes text;
  private final Threads threads;

  private MaximalSearch(Suffixes text, Threads threads) {
    this.text = text;
    this.threads = threads;
  }

  /** Finds the matches of at least some length. None holds a byte that is a barrier. */
  public static Stretches find(
      byte[][] strings, boolean[] barriers, int minLength, Suffixes text, Threads threads) {
    List<Walk> all = new ArrayList<>(strings.length);
    for (int number = 0; number < strings.length; number++) {
      byte[] string = strings[number];
      for (int from = 0, to = 0; from < string.length; from = ++to) {
        while (to < string.length && !barriers[string[to] & 0xFF]) {
          to++;
        }
        for (long start = from; start + minLength <= to; start += PART_BYTES) {
          int last = (int) Math.min(to, start + PART_BYTES);
          int limit = (int) Math.min(to, (long) last + PART_BYTES + minLength);
          all.add(new Walk(string, number, minLength, (int) start, start == from, last, limit, to));
        }
      }
    }
    return new MaximalSearch(text, threads).finish(all);
  }

  private Stretches finish(List<Walk> all) {
    run(all);
    List<Walk> kept = new ArrayList<>(all.size());
    List<Walk> suspended = new ArrayList<>();
    for (int next = 0; next < all.size(); ) {
      Walk walk = all.get(next++);
      kept.add(walk);
      if (walk.isSuspended()) {
        while (next < all.size() && all.get(next).isSuspended() && walk.takeOver(all.get(next))) {
          next++;
        }
        walk.resume();
        suspended.add(walk);
      }
    }
    run(suspended);
    Stretches found = new Stretches();
    kept.forEach(walk -> found.addAll(walk.found()));
    return found;
  }

  private void run(List<Walk> walks) {
    int share = Math.min(TASK_WALKS, walks.size() / threads.count() + 1);
    Tasks.run(
        threads.newTeam(),
        (walks.size() + share - 1) / share,
        task ->
            runTogether(
                walks
                    .subList(task * share, Math.min(walks.size(), (task + 1) * share))
                    .toArray(new Walk[0])));
  }

  private void runTogether(Walk[] walks) {
    byte[][] strings = new byte[walks.length][];
    int[] starts = new int[walks.length];
    int[] ends = new int[walks.length];
    long[] counts = new long[walks.length];
    for (int busy = walks.length; busy > 0; ) {
      Workers.checkInterrupt();
      int kept = 0;
      for (int i = 0; i < busy; i++) {
        Walk walk = walks[i];
        if (walk.hasProbe()) {
          strings[kept] = walk.string;
          starts[kept] = walk.probeStart();
          ends[kept] = walk.probeEnd();
          walks[kept++] = walk;
        }
      }
      busy = kept;
      text.longest(strings, starts, ends, counts, busy);
      for (int i = 0; i < busy; i++) {
        walks[i].take(starts[i], counts[i]);
      }
    }
  }
}
