package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.concurrent.Team;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Drain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.LineLimit;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.succinct.AtomicBitSet;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers each question from the {@link MatchSet}s that an index locates. */
final class IndexRoute implements Route {
  private final Corpus corpus;
  private final Threads threads;
  private final PatternSet patterns;
  private final List<MatchSet> sets;
  private final @Nullable AtomicBitSet kept;
  private final long start;

  /** The documents that match and count, if they are known already. */
  private @Nullable AtomicBitSet matching;

  /**
   * Takes the matches in the documents that are kept, where null is all. Lines are shown from a
   * position on.
   */
  IndexRoute(
      Corpus corpus,
      Threads threads,
      PatternSet patterns,
      List<MatchSet> sets,
      @Nullable AtomicBitSet kept,
      long start) {
    this.corpus = corpus;
    this.threads = threads;
    this.patterns = patterns;
    this.sets = sets;
    this.kept = kept;
    this.start = start;
  }

  /** Leaves out the matches in all but some of the {@linkplain #matching matching} documents. */
  IndexRoute only(AtomicBitSet documents) {
    matching = documents;
    return this;
  }

  /** Document listing: the documents that hold matches, from as few as the provider can manage. */
  AtomicBitSet matching() {
    if (matching != null) {
      return matching;
    }
    Marking marking = new Marking(corpus.documents().parts(), kept);
    return marking.run(
        sets,
        set -> {
          byte[] exact = set.exact();
          return exact == null ? set.locate() : corpus.witnesses(exact, marking);
        },
        threads);
  }

  @Override
  public long[] countAll() {
    long[] totals = new long[patterns.patterns().size()];
    List<MatchSet> all = counted();
    List<byte[]> exact = new ArrayList<>(all.size());
    for (MatchSet set : all) {
      if (set.exact() != null) {
        exact.add(set.exact());
      }
    }
    long[] counts = corpus.countAll(exact, threads);
    int next = 0;
    for (MatchSet set : all) {
      totals[set.strand().pattern()] += set.exact() != null ? counts[next++] : set.count(threads);
    }
    return totals;
  }

  @Override
  public boolean matches(Predicate<Match> sink) {
    long budget = Budget.ORDERED_MATCHES.bytes();
    return new OrderedMatches(corpus, counted(), threads, budget).stream(sink);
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
    return corpus.documents().only(matching()).stream().allMatch(sink);
  }

  @Override
  public boolean countByDocument(Predicate<DocumentCount> sink) {
    DocumentTable documents = corpus.documents();
    Partition parts = documents.parts();
    Int2LongOpenHashMap totals = new Int2LongOpenHashMap();
    try (Team team = threads.newTeam()) {
      Drain<Int2LongOpenHashMap> drain = new Drain<>(team, Int2LongOpenHashMap::new);
      for (MatchSet set : counted()) {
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

    Partition lines = corpus.lines();
    Partition parts = corpus.documents().parts();
    AtomicBitSet marks = markLines();
    long line = marks.next(0);
    for (Document document :
        kept == null ? corpus.documents().all() : corpus.documents().only(kept)) {
      long count = 0;
      long end = parts.end(document.number());
      for (; line != AtomicBitSet.NONE && lines.start(line) <= end; line = marks.next(line + 1)) {
        count++;
      }
      if (!sink.test(new DocumentCount(document, count))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long countLines() {
    return markLines().count();
  }

  private MatchingLines matchingLines(Layout layout) {
    return new MatchingLines(corpus, patterns, counted(), layout, threads, start);
  }

  private AtomicBitSet markLines() {
    return new Marking(corpus.lines(), null).run(counted(), MatchSet::locate, threads);
  }

  /** Returns the matches in the documents that count. */
  private List<MatchSet> counted() {
    AtomicBitSet documents = matching == null ? kept : matching;
    if (documents == null || documents.count() == 0) {
      return documents == null ? sets : List.of();
    }
    Partition parts = corpus.documents().parts();
    return sets.stream().map(each -> each.where(at -> documents.holds(parts.partOf(at)))).toList();
  }
}
