package dev.pajar.internal.schemes;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Backward searches that between them meet every match of a pattern with up to k errors.
 *
 * <p>It is the suffix filter of Kärkkäinen and Na, mirrored. The pattern is cut into k + 1 pieces,
 * and a search starts at the right end of each. It allows no error in its own piece, one by the end
 * of the next, and so on. However k errors lie, some search keeps within that staircase up to the
 * pattern's left end. So it needs steps in one direction only, and may stop anywhere to verify in
 * the text.
 *
 * <p>The other scheme is plain backtracking over mismatches. It takes more steps, but finds each
 * match once, and leaves nothing to verify.
 *
 * @param ends where each search starts: just after its first position
 * @param bounds for each search, the errors allowed once each of its positions is taken
 * @param cost the steps that it is expected to take on random text, with their worth in candidates
 */
@SuppressWarnings("ArrayRecordComponent") // Schemes are never compared.
record SearchScheme(int[] ends, int[][] bounds, boolean isBacktracking, double cost) {
  /** No search goes further. */
  static final int MAX_POSITIONS = 256;

  /** Returns the scheme that cuts a pattern at some ends, which descend from its length. */
  static SearchScheme staircase(int[] ends, ToDoubleFunction<int[]> costOfSearch) {
    int[][] bounds = new int[ends.length][];
    double cost = 0;
    for (int search = 0; search < ends.length; search++) {
      bounds[search] = new int[Math.min(MAX_POSITIONS, ends[search])];
      for (int taken = 0, piece = search; taken < bounds[search].length; taken++) {
        if (piece + 1 < ends.length && ends[search] - taken == ends[piece + 1]) {
          piece++;
        }
        bounds[search][taken] = piece - search;
      }
      cost += costOfSearch.applyAsDouble(bounds[search]);
    }
    return new SearchScheme(ends, bounds, false, cost);
  }

  /** Returns backtracking over a pattern of up to {@link #MAX_POSITIONS}. */
  static SearchScheme backtracking(
      int length, int mismatches, ToDoubleFunction<int[]> costOfSearch) {
    int[] bounds = new int[length];
    Arrays.fill(bounds, mismatches);
    return new SearchScheme(
        new int[] {length}, new int[][] {bounds}, true, costOfSearch.applyAsDouble(bounds));
  }
}
