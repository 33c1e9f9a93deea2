package dev.pajar;

import dev.pajar.internal.documents.ListView;
import dev.pajar.internal.maximal.Stretches;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.query.Planner;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The questions about the stretches of patterns, which each index of a haystack answers apart. */
final class Substrings {
  /** Matches this long are few, and quick to find. */
  private static final int LONG_MATCH = 32;

  private Substrings() {}

  static List<MaximalMatch> maximalMatches(Searchable index, Query query, int minLength) {
    if (minLength < 1) {
      throw new IllegalArgumentException("invalid least length " + minLength + "; give 1 or more");
    }
    requireExact(query, "maximal matches");
    Stretches[] all = {new Stretches()};
    forEachPlanner(
        index, query, planner -> all[0] = all[0].union(planner.maximalMatches(minLength)));
    Stretches found = all[0];
    return new ListView<>(
        found.size(),
        i -> new MaximalMatch(found.string(i), found.start(i), found.end(i), found.count(i)));
  }

  static Optional<MaximalMatch> longestMatch(Searchable index, Query query) {
    List<MaximalMatch> found = maximalMatches(index, query, LONG_MATCH);
    return (found.isEmpty() ? maximalMatches(index, query, 1) : found)
        .stream().reduce((best, next) -> next.length() > best.length() ? next : best);
  }

  static List<ByteCount> following(Searchable index, Query query) {
    requireExact(query, "the following bytes");
    if (query.search().patterns().options().has(MatchOptions.Mode.BOTH_STRANDS)) {
      throw new IllegalArgumentException(
          "the following bytes are counted on one strand; leave out both strands");
    }
    long[] totals = new long[1 << Byte.SIZE];
    forEachPlanner(index, query, planner -> planner.countFollowing(totals));
    return IntStream.range(0, totals.length)
        .filter(symbol -> totals[symbol] > 0)
        .mapToObj(symbol -> new ByteCount((byte) symbol, totals[symbol]))
        .sorted(Comparator.comparingLong(ByteCount::count).reversed())
        .toList();
  }

  static void forEachPlanner(Searchable index, Query query, Consumer<Planner> question) {
    if (index instanceof Union union) {
      union.forEachPlanner(query, question);
    } else if (index instanceof DocumentCollection collection) {
      collection.forEachPlanner(query, question);
    } else {
      ((DocumentIndex) index).withPlanner(query, question);
    }
  }

  private static void requireExact(Query query, String what) {
    MatchOptions options = query.search().patterns().options();
    if (!options.isLiteral()
        || options.isDelimited()
        || options.has(MatchOptions.Mode.INVERT)
        || options.has(MatchOptions.Mode.LEFTMOST_LONGEST)) {
      throw new IllegalArgumentException(
          what + " are those of exact patterns; leave out the settings for how a pattern matches");
    }
  }
}
