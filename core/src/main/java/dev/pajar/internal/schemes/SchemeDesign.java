package dev.pajar.internal.schemes;

import dev.pajar.internal.pattern.MatchOptions;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the {@link SearchScheme} for each length of pattern, by its cost on a random text as long
 * as the index's. Any number of threads may ask.
 */
final class SchemeDesign {
  /** Real text has repeats, so it yields so many times the candidates of a random one. */
  private static final double REPEATS = 4;

  /** With more pieces, moving their ends gains little and costs much. */
  private static final int MAX_TUNED_PIECES = 12;

  /** A range is taken to be rid of its chance occurrences so many symbols after it has one left. */
  private static final int TAIL = 4;

  /** The schemes for one length. Backtracking is null where it cannot answer. */
  record Choice(SearchScheme first, @Nullable SearchScheme backtracking) {}

  private final Seeding index;
  private final int errors;
  private final boolean hasIndels;
  private final double spread;
  private final int uniqueDepth;
  private final Map<Integer, Choice> choices = new ConcurrentHashMap<>();

  SchemeDesign(Seeding index, MatchOptions options) {
    this.index = index;
    errors = options.errors();
    hasIndels = options.edits() > 0;
    spread = index.spread();
    uniqueDepth = index.uniqueDepth();
  }

  /** Returns for how many steps a range of one must stay so, before verifying it is the cheaper. */
  int patience(int length) {
    return (int) Math.max(1, Math.ceil(Math.log(index.candidateSteps(length)) / Math.log(spread)));
  }

  /** Returns the schemes for a length, which is more than the errors. */
  Choice of(int length) {
    return length > SearchScheme.MAX_POSITIONS
        ? design(length)
        : choices.computeIfAbsent(length, this::design);
  }

  private Choice design(int length) {
    SearchScheme staircase = staircase(length);
    if (hasIndels || length > Math.min(index.reach(), SearchScheme.MAX_POSITIONS)) {
      return new Choice(staircase, null);
    }
    SearchScheme whole =
        SearchScheme.backtracking(length, errors, bounds -> cost(bounds, 0) + length);
    return new Choice(whole.cost() <= staircase.cost() ? whole : staircase, whole);
  }

  /** Starts from equal pieces, and moves a run of their ends by one for as long as that helps. */
  private SearchScheme staircase(int length) {
    int pieces = errors + 1;
    double candidate = index.candidateSteps(length);
    ToDoubleFunction<int[]> cost = bounds -> cost(bounds, REPEATS * candidate);
    int[] equal = new int[pieces];
    Arrays.setAll(equal, piece -> (int) ((long) length * (pieces - piece) / pieces));
    SearchScheme best = SearchScheme.staircase(equal, cost);
    boolean isWorthTuning = pieces <= MAX_TUNED_PIECES && length / pieces < uniqueDepth + TAIL;
    for (SearchScheme last = null; isWorthTuning && (last == null || best.cost() < last.cost()); ) {
      last = best;
      for (int first = 1; first < pieces; first++) {
        for (int end = first + 1; end <= pieces; end++) {
          for (int shift = -1; shift <= 1; shift += 2) {
            int[] ends = shifted(last.ends(), first, end, shift);
            SearchScheme other = ends == null ? best : SearchScheme.staircase(ends, cost);
            best = other.cost() < best.cost() ? other : best;
          }
        }
      }
    }
    // The true match is verified once for each search that meets it.
    return new SearchScheme(
        best.ends(), best.bounds(), false, best.cost() + candidate * pieces / 2);
  }

  /** Returns the ends with some moved, or null if that empties a piece. */
  private static int @Nullable [] shifted(int[] ends, int from, int to, int shift) {
    int[] moved = ends.clone();
    for (int i = from; i < to; i++) {
      moved[i] += shift;
    }
    return moved[from] < moved[from - 1] && moved[to - 1] > (to < moved.length ? moved[to] : 0)
        ? moved
        : null;
  }

  /** Counts the variants of each length that a search tries, as far as their suffixes occur. */
  private double cost(int[] bounds, double candidate) {
    double others = hasIndels ? 2 * index.alphabet().size() : index.alphabet().size() - 1;
    int depth = Math.min(Math.min(bounds.length, index.reach()), 2 * uniqueDepth + TAIL);
    double[] variants = new double[Math.min(depth, bounds[depth - 1]) + 1];
    variants[0] = 1;
    double steps = 0;
    double all = 1;
    double occurrences = index.rows();
    for (int taken = 0; taken < depth; taken++) {
      all = variants[0];
      for (int used = Math.min(bounds[taken], variants.length - 1); used > 0; used--) {
        variants[used] += others * variants[used - 1];
        all += variants[used];
      }
      steps += all * Math.min(1, occurrences);
      occurrences /= spread;
    }
    return steps + all * occurrences * candidate;
  }
}
