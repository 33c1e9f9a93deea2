package dev.pajar.online.internal;

import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Borders;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * {@link Kmp} behind a {@link Filter}: O(n) for n bytes at worst, and the speed of the filter on
 * real text, with 4m bytes of table for a pattern of m.
 *
 * <p>The filter skips to a candidate, which is compared with the pattern. Knuth-Morris-Pratt goes
 * on from the first byte that differs, and hands back to the filter as soon as its partial match
 * lies wholly beyond all that was compared or handed back before. So no byte is read more than a
 * few times. It also reads the end of each chunk, where the probes would reach outside.
 */
final class FilteredKmp implements Automaton {
  /** The most starts that one call of the filter skips. */
  private static final int STRIDE = 1 << 14;

  /**
   * The probes are chosen again after so many calls of the filter that led to no match: every 64 MB
   * while it pays, and soon when it does not. A sample costs a tenth as much as those calls.
   */
  private static final int MISSES_PER_SAMPLE = 4096;

  /** A short text is over before a sample would pay. */
  private static final int MISSES_BEFORE_FIRST_SAMPLE = 16;

  private static final int MIN_SAMPLE_BYTES = 1 << 10;
  private static final int MAX_SAMPLE_BYTES = 1 << 12;

  private final byte[] pattern;
  private final int[] failure;
  private final @Nullable Filter fixedFilter;
  private Filter filter;
  private Probes probes;
  private int missesLeft = MISSES_BEFORE_FIRST_SAMPLE;

  /** Bytes skipped that {@link Filters} has not been told of. */
  private long skipped;

  private int matched;

  private FilteredKmp(byte[] pattern, int[] failure, Probes probes, @Nullable Filter fixedFilter) {
    this.pattern = pattern;
    this.failure = failure;
    this.probes = probes;
    this.fixedFilter = fixedFilter;
    filter = nextFilter();
  }

  /** Compiles a pattern for one filter; or, given null, for the fastest at each moment. */
  static FilteredKmp of(byte[] pattern, @Nullable Filter filter) {
    return new FilteredKmp(pattern, Borders.failureTable(pattern), Probes.spread(pattern), filter);
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    int state = matched;
    int frontier = from;
    int at = from;
    while (at < to) {
      if ((state == 0 || at - state >= frontier) && to - at > probes.reach() + Filter.MAX_STEP) {
        int start = skip(chunk, at - state, to);
        state = commonPrefix(chunk, start, to);
        frontier = Math.max(frontier, Math.max(at, start + state));
        at = start + state;
        missesLeft -= state == pattern.length ? 0 : 1;
      } else if (state == 0) {
        at = Kmp.indexOf(pattern[0], chunk, at, to);
      }
      if (state < pattern.length && at < to) {
        state = Borders.step(pattern, failure, state, chunk[at++]);
      }
      if (state == pattern.length) {
        matched = failure[state];
        return at;
      }
    }
    matched = state;
    filter = nextFilter();
    return NO_MATCH;
  }

  /** Returns a start before {@code to}, such that no match starts between {@code from} and it. */
  private int skip(byte[] chunk, int from, int to) {
    if (missesLeft <= 0 && to - from >= MIN_SAMPLE_BYTES) {
      probes = Probes.rarest(pattern, chunk, from, from + Math.min(to - from, MAX_SAMPLE_BYTES));
      missesLeft = MISSES_PER_SAMPLE;
      filter = nextFilter();
    }
    int starts = Math.min(STRIDE, to - from - probes.reach() - Filter.MAX_STEP);
    int start = filter.skip(chunk, from, from + starts, probes);
    skipped += start - from;
    return start;
  }

  private int commonPrefix(byte[] chunk, int start, int to) {
    int length = Math.min(pattern.length, to - start);
    int mismatch = Arrays.mismatch(pattern, 0, length, chunk, start, start + length);
    return mismatch < 0 ? length : mismatch;
  }

  private Filter nextFilter() {
    long bytes = skipped;
    skipped = 0;
    return fixedFilter != null ? fixedFilter : Filters.after(bytes);
  }

  @Override
  public int back() {
    return pattern.length;
  }

  @Override
  public int span() {
    return pattern.length;
  }

  /** Keeps the probes, because the next text is likely to resemble the last. */
  @Override
  public void reset() {
    matched = 0;
  }

  @Override
  public FilteredKmp fresh() {
    return new FilteredKmp(pattern, failure, probes, fixedFilter);
  }
}
