package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.DocumentCount;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.maximal.Stretches;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.query.Question.Kind;
import dev.pajar.internal.results.Forecast;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.OtherForms;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.internal.text.Nucleotides;
import dev.pajar.spi.Cursor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers a search from an index, by the cheapest of its {@link Tactics}: the matches are located
 * on an {@link IndexRoute}, or a scan verifies the text where they may be. A stream of results may
 * first try {@link Heads}. It answers one question, on one thread.
 */
public final class Planner implements Route {
  /** The walking that precedes the first head. */
  private static final double FIRST_WALK_NANOS = 2e6;

  /** A plan names a quicker algorithm if it costs so many times as much as a scan of plain text. */
  private static final int SLOW_FACTOR = 3;

  private final Corpus corpus;
  private final Threads threads;
  private final Search search;
  private final @Nullable Strategy forced;
  private final Restriction restriction;
  private final boolean isCondition;

  /** Makes a planner that takes the forced strategy wherever that can answer, if it is not null. */
  public Planner(Corpus corpus, Threads threads, Search search, @Nullable Strategy forced) {
    this(corpus, threads, search, forced, null);
    tellOfOtherForms();
  }

  /** With some documents, the search is a condition on those. */
  private Planner(
      Corpus corpus,
      Threads threads,
      Search search,
      @Nullable Strategy forced,
      @Nullable AtomicBitSet among) {
    this.corpus = corpus;
    this.threads = threads;
    this.search = search;
    this.forced = forced;
    isCondition = among != null;
    restriction =
        new Restriction(
            corpus,
            new Selection(corpus, search, among),
            search.conditions(),
            (other, documents) ->
                new Planner(corpus, threads, other.onPlan(search.plans()), forced, documents)
                    .matching());
  }

  /** Returns the starts of an exact pattern's matches, in any order. */
  public static Cursor positions(Corpus corpus, PatternSet pattern) {
    List<MatchSet> sets =
        new MatchSets(corpus, pattern, /* onlyCounts= */ false, Threads.ONE, CostModel.of(corpus))
            .sets();
    return new Chain(0, sets.size(), each -> sets.get(each).locate());
  }

  /** Returns the line that holds a position inside a document. */
  public static Line lineAt(Corpus corpus, long position) {
    PatternSet none = new PatternSet(List.of(), MatchOptions.NONE);

    return new MatchingLines(
            corpus, none, List.of(MatchSet.at(none, position)), Layout.WHOLE, Threads.ONE, 0)
        .toList()
        .get(0);
  }

  @Override
  public long[] countAll() {
    return route(Kind.COUNTS).countAll();
  }

  @Override
  public boolean matches(Predicate<Match> sink) {
    return stream(Question.of(Kind.MATCHES), sink, Route::matches);
  }

  @Override
  public boolean lines(Layout layout, Predicate<Line> sink) {
    return stream(
        new Question(Kind.LINES, layout), sink, (route, each) -> route.lines(layout, each));
  }

  @Override
  public List<Line> lines() {
    return route(Kind.LINES).lines();
  }

  @Override
  public boolean documents(Predicate<Document> sink) {
    return stream(Question.of(Kind.DOCUMENTS), sink, Route::documents);
  }

  /** Returns the documents that the search matches. */
  public List<Document> documents() {
    return corpus.lastingDocuments().only(matching());
  }

  @Override
  public boolean countByDocument(Predicate<DocumentCount> sink) {
    return route(Kind.COUNTS_BY_DOCUMENT).countByDocument(sink);
  }

  @Override
  public boolean countLines(Predicate<DocumentCount> sink) {
    return route(Kind.LINE_COUNTS).countLines(sink);
  }

  @Override
  public long countLines() {
    return route(Kind.LINE_TOTAL).countLines();
  }

  /** Returns the maximal matches of at least some length. The patterns are exact. */
  public Stretches maximalMatches(int minLength) {
    PatternSet patterns = search.patterns();
    boolean isStranded = patterns.options().has(MatchOptions.Mode.BOTH_STRANDS);
    Stretches all = new Stretches();
    for (Form form : forms()) {
      all = all.union(maximalMatches(form, minLength, isStranded));
      if (isStranded) {
        byte[][] reversed =
            Arrays.stream(form.strings())
                .map(Nucleotides::reverseComplement)
                .toArray(byte[][]::new);
        Form reverse = new Form(corpus, reversed, form.documents());
        all = all.union(maximalMatches(reverse, minLength, isStranded).mirrored(reversed));
      }
    }
    return all;
  }

  private Stretches maximalMatches(Form form, int minLength, boolean isStranded) {
    return new MaximalRoutes(form, threads, minLength, isStranded)
        .find(forced, plan -> tell(() -> plan, Double.NaN, null));
  }

  /** Adds how often each byte follows the patterns, which are exact and on one strand. */
  public void countFollowing(long[] totals) {
    forms().forEach(form -> Following.count(form, threads, totals));
  }

  private List<Form> forms() {
    return Form.of(corpus, restriction, search.patterns().patterns().toArray(new byte[0][]));
  }

  private AtomicBitSet matching() {
    Route route = route(Kind.DOCUMENTS);
    if (route instanceof IndexRoute located) {
      return located.matching();
    }
    AtomicBitSet found = new AtomicBitSet(corpus.size());
    route.documents(document -> found.add(document.number()));
    return found;
  }

  private Route route(Kind kind) {
    return route(tactics(Question.of(kind)));
  }

  private Tactics tactics(Question question) {
    return new Tactics(corpus, threads, search.patterns(), question, restriction, forced);
  }

  private Route route(Tactics tactics) {
    Selection selection = restriction.selection();
    if (selection.nanos() > 0) {
      Tactic unfiltered = tactics.cheapest(FIRST_WALK_NANOS);
      // The filters may leave so little that reading it beats the index.
      if (unfiltered.strategy() != Strategy.CANDIDATES
          && unfiltered.nanos() - tactics.costs().startNanos() > selection.nanos()) {
        selection.all();
      }
    }
    Route route = start(tactics.cheapest(Double.MAX_VALUE), tactics);
    return route != null ? route : Objects.requireNonNull(start(tactics.reading(), tactics));
  }

  private @Nullable Route start(Tactic tactic, Tactics tactics) {
    if (search.plans() != null) {
      double plain =
          tactics.costs().ofMatching(restriction.selection().extent()) + (double) corpus.length();
      boolean isSlow =
          tactic.nanos() > SLOW_FACTOR * plain
              && tactics.costs().isPractical()
              && tactic.strategy() != Strategy.CANDIDATES;
      boolean hasCosts = corpus.stored().engine().costs().isPresent();
      tell(
          tactic.description(),
          hasCosts ? tactic.nanos() : Double.NaN,
          !isSlow ? null : corpus.sequences().all() ? "scan" : "trigram");
    }
    return tactic.route().get();
  }

  private <T> boolean stream(
      Question question, Predicate<T> sink, BiPredicate<Route, Predicate<T>> ask) {
    Tactics tactics = tactics(question);
    Heads<T> heads = new Heads<>(corpus, question, restriction.selection(), sink);
    double nanos = 0;
    while ((nanos = nextHead(heads, tactics, nanos)) > 0) {
      long bytes = (long) (nanos / tactics.costs().byteNanos());
      long reached = heads.reach(tactics.places(), bytes);
      if (reached == Long.MAX_VALUE) {
        break;
      }
      long end = tactics.endOfHead(reached);
      if (end == 0) {
        continue;
      }
      tell(
          () ->
              String.format(
                  Locale.ROOT,
                  "scan up to the first %,d bytes that may match, in case those are enough",
                  bytes),
          nanos,
          null);
      if (!ask.test(tactics.head(end), heads.restart(end)) && heads.isRefused()) {
        return false;
      }
      if (heads.hasPage(end)) {
        return true;
      }
    }
    return ask.test(route(tactics), heads.finish());
  }

  private double nextHead(Heads<?> heads, Tactics tactics, double lastNanos) {
    if (!tactics.mayScan() || !corpus.hasLines()) {
      return 0;
    }
    if (forced != null) {
      return forced == Strategy.HEAD ? 3 * (lastNanos + tactics.costs().byteNanos()) : 0;
    }
    Tactic plan = tactics.cheapest(Math.max(FIRST_WALK_NANOS, lastNanos));
    // A plain scan is its own head, unless it first has to settle which documents count.
    boolean startsAtOnce =
        restriction.isNone()
            && (plan.strategy() == Strategy.CANDIDATES || plan.strategy() == Strategy.EXTRACT);
    return startsAtOnce && !tactics.mayImprove() ? 0 : heads.next(lastNanos, plan, tactics);
  }

  private void tell(Supplier<String> description, double nanos, @Nullable String quicker) {
    Consumer<Forecast> listener = search.plans();
    if (listener != null) {
      listener.accept(
          new Forecast(
              isCondition ? () -> "for a condition, ".concat(description.get()) : description,
              nanos / threads.count(),
              quicker));
    }
  }

  private void tellOfOtherForms() {
    OtherForms forms = OtherForms.of(search);
    if (forms != null) {
      long[] counts =
          new Planner(corpus, threads, search.sameDocuments(forms.patterns()), forced).countAll();
      int first = Arrays.mismatch(counts, new long[counts.length]);
      if (first >= 0) {
        forms.tell(first);
      }
    }
  }
}
