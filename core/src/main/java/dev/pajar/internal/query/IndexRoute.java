package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.LineLimit;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.succinct.AtomicBitSet;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Answers each question from the {@link MatchSet}s that an index locates. */
record IndexRoute(Planner planner, Search search) implements Route {
  @Override
  public long[] countAll() {
    long[] totals = new long[search.patterns().patterns().size()];
    List<MatchSet> sets = planner.matchSets(search);
    List<byte[]> exact = new ArrayList<>(sets.size());
    for (MatchSet set : sets) {
      if (set.exact() != null) {
        exact.add(set.exact());
      }
    }
    long[] counts = corpus().countAll(exact, planner.threads());
    int next = 0;
    for (MatchSet set : sets) {
      totals[set.strand().pattern()] +=
          set.exact() != null ? counts[next++] : set.count(planner.threads());
    }
    return totals;
  }

  @Override
  public boolean matches(Predicate<Match> sink) {
    long budget = Budget.ORDERED_MATCHES.bytes();
    return new OrderedMatches(corpus(), planner.matchSets(search), planner.threads(), budget)
        .stream(sink);
  }

  @Override
  public boolean lines(Layout layout, Predicate<Line> sink) {
    LineLimit limit = new LineLimit(layout, sink);
    matchingLines(layout).stream(limit);
    return limit.sinkTookAll();
  }

  @Override
  public List<Line> lines() {
    return matchingLines(Layout.WHOLE).toList();
  }

  @Override
  public boolean documents(Predicate<Document> sink) {
    return corpus().documents().only(planner.matching(search, null)).stream().allMatch(sink);
  }

  @Override
  public boolean countByDocument(Predicate<DocumentCount> sink) {
    DocumentTable documents = corpus().documents();
    Partition parts = documents.parts();
    List<MatchSet> sets = planner.matchSets(search);
    Int2LongOpenHashMap totals = new Int2LongOpenHashMap();
    try (Team team = planner.threads().newTeam()) {
      Drain<Int2LongOpenHashMap> drain = new Drain<>(team, Int2LongOpenHashMap::new);
      for (MatchSet set : sets) {
        drain.run(
            set.locate(),
            (counts, batch, size) -> {
              for (int i = 0; i < size; i++) {
                counts.addTo((int) parts.partOf(batch[i]), 1);
              }
              return true;
            });
      }
      for (Int2LongOpenHashMap counts : drain.states()) {
        totals.ensureCapacity(totals.size() + counts.size());
        counts.int2LongEntrySet().fastForEach(e -> totals.addTo(e.getIntKey(), e.getLongValue()));
      }
    }
    int[] numbers = totals.keySet().toIntArray();
    Arrays.sort(numbers);
    return Arrays.stream(numbers)
        .allMatch(each -> sink.test(new DocumentCount(documents.get(each), totals.get(each))));
  }

  @Override
  public boolean countLines(Predicate<DocumentCount> sink) {
    AtomicBitSet kept = planner.filtered(search, null);
    List<MatchSet> sets = planner.matchSets(search, kept);
    Partition lines = corpus().lines();
    Partition parts = corpus().documents().parts();
    AtomicBitSet matching = new Marking(lines, null).run(sets, MatchSet::locate, planner.threads());
    long line = matching.next(0);
    for (Document document :
        kept == null ? corpus().documents().all() : corpus().documents().only(kept)) {
      long count = 0;
      long end = parts.end(document.number());
      for (;
          line != AtomicBitSet.NONE && lines.start(line) <= end;
          line = matching.next(line + 1)) {
        count++;
      }
      if (!sink.test(new DocumentCount(document, count))) {
        return false;
      }
    }
    return true;
  }

  private MatchingLines matchingLines(Layout layout) {
    return new MatchingLines(
        corpus(), search.patterns(), planner.matchSets(search), layout, planner.threads());
  }

  private Corpus corpus() {
    return planner.corpus();
  }
}
