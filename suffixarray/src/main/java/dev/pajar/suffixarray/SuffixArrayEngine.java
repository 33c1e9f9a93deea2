package dev.pajar.suffixarray;

import dev.pajar.internal.Touch;
import dev.pajar.internal.Workers;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The queries of a suffix array. A step of a search misses the cache twice, in the array and then
 * in the text, so the engine loads what several steps need before it takes any of them.
 */
final class SuffixArrayEngine implements Engine {
  /** The searches that a batch keeps under way. */
  private static final int LANES = 32;

  /**
   * The steps whose suffixes a lone search loads at once; on English, 4 is 1.4 times as fast as 1.
   */
  private static final int LOOKAHEAD = 4;

  private final Suffixes suffixes;
  private final Heads heads;

  SuffixArrayEngine(Suffixes suffixes, Heads heads) {
    this.suffixes = suffixes;
    this.heads = heads;
  }

  @Override
  public long count(byte[] pattern) {
    return search(pattern).count();
  }

  @Override
  public Cursor locate(byte[] pattern) {
    Search search = search(pattern);
    return new Ranks(search.from(), search.from() + search.count());
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    suffixes.extract(from, into, offset, length);
  }

  private Search search(byte[] pattern) {
    Search search = new Search(suffixes, heads, pattern);
    int[] starts = new int[(1 << LOOKAHEAD) - 1];
    while (!search.isDone()) {
      Search.Bound bound = search.current();
      load(starts, bound.listMiddles(starts));
      for (int i = 0; i < LOOKAHEAD && bound.isOpen(); i++) {
        search.step(suffixes.start(bound.middle()));
      }
    }
    return search;
  }

  @Override
  public long[] countAll(List<byte[]> patterns) {
    long[] counts = new long[patterns.size()];
    Search[] lanes = new Search[LANES];
    int[] owners = new int[LANES];
    int[] starts = new int[LANES];
    Iterator<byte[]> waiting = patterns.iterator();
    int started = 0;
    int busy = 0;
    do {
      Workers.checkInterrupt();
      for (; busy < LANES && waiting.hasNext(); busy++) {
        lanes[busy] = new Search(suffixes, heads, waiting.next());
        owners[busy] = started++;
      }
      for (int lane = busy - 1; lane >= 0; lane--) {
        if (lanes[lane].isDone()) {
          counts[owners[lane]] = lanes[lane].count();
          busy--;
          lanes[lane] = lanes[busy];
          owners[lane] = owners[busy];
        }
      }
      stepAll(lanes, busy, starts);
    } while (busy > 0 || waiting.hasNext());
    return counts;
  }

  private void stepAll(Search[] lanes, int busy, int[] starts) {
    for (int lane = 0; lane < busy; lane++) {
      starts[lane] = lanes[lane].current().middle();
    }
    load(starts, busy);
    for (int lane = 0; lane < busy; lane++) {
      lanes[lane].step(starts[lane]);
    }
  }

  /** Replaces ranks by the starts of their suffixes, and brings the text there into the cache. */
  private void load(int[] starts, int count) {
    for (int i = 0; i < count; i++) {
      starts[i] = suffixes.start(starts[i]);
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += suffixes.word(starts[i]);
    }
    Touch.keep(sum);
  }

  /** The occurrences at a range of ranks. */
  private final class Ranks implements Cursor {
    /** Reading fewer takes less time than handing them to another thread. */
    private static final int MIN_SPLIT = 4096;

    private int from;
    private int to;

    Ranks(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public int next(long[] into) {
      int count = Math.min(into.length, to - from);
      for (int i = 0; i < count; i++) {
        into[i] = suffixes.start(from + i);
      }
      from += count;
      return count;
    }

    @Override
    public @Nullable Cursor split() {
      if (to - from < MIN_SPLIT) {
        return null;
      }
      Ranks rest = new Ranks((from + to) >>> 1, to);
      to = rest.from;
      return rest;
    }
  }
}
