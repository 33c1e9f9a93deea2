package dev.pajar.internal.scan;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.LineLimit;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Answers a search by streaming sources of any size and number through its automata. {@link Pieces}
 * divides them into jobs, a {@link ReorderBuffer} runs those on threads and keeps their results in
 * order, and there is one kind of {@link Scan} for each question.
 */
public record ScanRoute(Search search, Sources sources, ScanSettings settings) implements Route {
  @Override
  public long[] countAll() {
    long[] totals = new long[search.patterns().patterns().size()];
    boolean keepsAll = search.filter() == null && search.conditions().isEmpty();
    Predicate<Int2IntMap> sum =
        counts -> {
          counts.int2IntEntrySet().forEach(each -> totals[each.getIntKey()] += each.getIntValue());
          return true;
        };
    Queue<long[]> ofThreads = new ConcurrentLinkedQueue<>();
    pass(/* selects= */ false, sum)
        .run(
            pass -> {
              long[] counts = new long[keepsAll ? totals.length : 0];
              ofThreads.add(counts);
              return new CountScan(pass, keepsAll ? counts : null);
            });
    for (long[] counts : ofThreads) {
      for (int i = 0; i < counts.length; i++) {
        totals[i] += counts[i];
      }
    }
    return totals;
  }

  @Override
  public boolean matches(Predicate<Match> sink) {
    PriorityQueue<Match> queue = MatchScan.newQueue();
    return pass(/* selects= */ false, sink).run(pass -> new MatchScan(pass, queue));
  }

  @Override
  public boolean lines(Layout layout, Predicate<Line> sink) {
    LineLimit limit = new LineLimit(layout, sink);
    ShowScan.Progress progress = new ShowScan.Progress(layout, limit);
    BooleanSupplier isFull = layout.limit() == Long.MAX_VALUE ? null : limit::isReached;
    new Pass<>(search, sources, settings, /* selects= */ true, limit, isFull)
        .run(pass -> new ShowScan(pass, layout, progress));
    return limit.sinkTookAll();
  }

  @Override
  public boolean documents(Predicate<Document> sink) {
    return pass(/* selects= */ true, sink).run(DocumentScan::new);
  }

  @Override
  public boolean countByDocument(Predicate<DocumentCount> sink) {
    return pass(/* selects= */ false, sink).run(TallyScan::new);
  }

  @Override
  public boolean countLines(Predicate<DocumentCount> sink) {
    return pass(/* selects= */ true, sink).run(LineCountScan::new);
  }

  private <T> Pass<T> pass(boolean selects, Predicate<T> sink) {
    return new Pass<>(search, sources, settings, selects, sink, null);
  }
}
