package dev.pajar.suffixarray.internal;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.internal.documents.Ranks;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.internal.succinct.Touch;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The queries of a suffix array. A step of a search misses the cache twice, in the array and then
 * in the text, so the engine loads what several steps need before it takes any of them.
 */
final class SuffixArrayEngine implements ListingEngine {
  /** The searches that a batch keeps under way. */
  private static final int LANES = 32;

  /**
   * The steps whose suffixes a lone search loads at once; on English, 4 is 1.4 times as fast as 1.
   */
  private static final int LOOKAHEAD = 4;

  /** A count takes 2.3 to 2.7 µs on texts of 40 to 150 MB. */
  private static final double COUNT_NANOS = 2400;

  /** There a frequent pattern is located in 16 to 18 ns an occurrence, on one thread. */
  private static final double OCCURRENCE_NANOS = 17;

  /** A copy loads and stores each byte, and a loop that only loads reaches 26 to 32 GB/s. */
  private static final double BYTE_NANOS = 0.07;

  private final Suffixes suffixes;
  private final SampledPrefixes heads;
  private final Doclist doclist;

  SuffixArrayEngine(Suffixes suffixes, SampledPrefixes heads, Doclist doclist) {
    this.suffixes = suffixes;
    this.heads = heads;
    this.doclist = doclist;
  }

  @Override
  public long count(byte[] pattern) {
    return search(pattern).count();
  }

  @Override
  public Cursor locate(byte[] pattern) {
    Search search = search(pattern);
    return new Starts(Ranks.all(search.from(), (long) search.from() + search.count()));
  }

  @Override
  public Cursor witnesses(byte[] pattern, Wanted wanted) {
    Search search = search(pattern);
    return new Starts(doclist.candidates(search.from(), (long) search.from() + search.count()));
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    suffixes.extract(from, into, offset, length);
  }

  @Override
  public Optional<Costs> costs() {
    return Optional.of(new Costs(COUNT_NANOS, OCCURRENCE_NANOS, BYTE_NANOS));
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

  /** The occurrences at some ranks. */
  private final class Starts implements Cursor {
    /** Reading fewer takes less time than handing them to another thread. */
    private static final int MIN_SPLIT = 4096;

    private final Ranks ranks;

    Starts(Ranks ranks) {
      this.ranks = ranks;
    }

    @Override
    public int next(long[] into) {
      int count = ranks.take(into, into.length);
      for (int i = 0; i < count; i++) {
        into[i] = suffixes.start((int) into[i]);
      }
      return count;
    }

    @Override
    public @Nullable Cursor split() {
      return ranks.span() < MIN_SPLIT ? null : new Starts(ranks.split());
    }
  }
}
