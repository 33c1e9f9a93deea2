package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Chain;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.OtherForms;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.scan.ScanRoute;
import dev.pajar.internal.scan.ScanSettings;
import dev.pajar.internal.scan.Sources;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.spi.Cursor;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how an index answers a search, and which of its documents the search keeps. Exact
 * patterns, classes and mismatches are located, on an {@link IndexRoute}. Expressions, edits, and
 * whole words and lines are found by a {@link ScanRoute} over the text that the index holds. A plan
 * follows from counts and stated costs, so it is the same in every run.
 */
public record Planner(Corpus corpus, Threads threads) {
  /** Returns the route for one question. */
  public Route route(Search search) {
    return isScanned(search) ? scan(search, null) : locate(search);
  }

  /** Returns the route for whole lines, which do not depend on which of their matches count. */
  public Route routeForLines(Search search, Layout layout) {
    PatternSet patterns = search.patterns();
    boolean isLocated =
        layout.longerThan() == Long.MAX_VALUE && !selectsByScan(patterns) && !patterns.hasNewline();
    return isLocated ? locate(search) : route(search);
  }

  /** Returns the documents that a search matches. */
  public List<Document> documents(Search search) {
    if (!isScanned(search)) {
      tellOfOtherForms(search);
    }
    return corpus.documents().only(matching(search, null));
  }

  /** Returns the starts of an exact pattern's matches, in any order. */
  public Cursor positions(Search search) {
    List<MatchSet> sets = matchSets(search);
    return new Chain(0, sets.size(), each -> sets.get(each).locate());
  }

  /** Returns the matches of a search that is not scanned, in the documents that it keeps. */
  List<MatchSet> matchSets(Search search) {
    return matchSets(search, filtered(search, null));
  }

  /** Returns the same, for a caller that already has the {@link #filtered} documents. */
  List<MatchSet> matchSets(Search search, @Nullable AtomicBitSet among) {
    if (among != null && among.count() == 0) {
      return List.of();
    }
    List<MatchSet> sets = MatchSets.of(corpus, search.patterns(), threads);
    // Conditions are tried only on the documents that match.
    return within(
        sets, search.conditions().isEmpty() ? among : meeting(search, listing(sets, among)));
  }

  /** Returns those matches that lie in some documents. Here and below, null stands for all. */
  private List<MatchSet> within(List<MatchSet> sets, @Nullable AtomicBitSet documents) {
    if (documents == null || documents.count() == 0) {
      return documents == null ? sets : List.of();
    }
    Partition parts = corpus.documents().parts();
    return sets.stream().map(each -> each.where(at -> documents.holds(parts.partOf(at)))).toList();
  }

  AtomicBitSet matching(Search search, @Nullable AtomicBitSet among) {
    if (!isScanned(search)) {
      List<MatchSet> sets = MatchSets.of(corpus, search.patterns(), threads);
      return meeting(search, listing(sets, filtered(search, among)));
    }
    AtomicBitSet found = new AtomicBitSet(corpus.documents().parts().size());
    scan(search, among).documents(document -> found.add(document.number()));
    return found;
  }

  private static boolean isScanned(Search search) {
    return selectsByScan(search.patterns())
        || search.patterns().options().has(Mode.LEFTMOST_LONGEST);
  }

  private static boolean selectsByScan(PatternSet patterns) {
    MatchOptions options = patterns.options();
    return options.has(Mode.REGEX)
        || options.edits() > 0
        || options.isDelimited()
        || options.has(Mode.INVERT);
  }

  private Route locate(Search search) {
    tellOfOtherForms(search);
    return new IndexRoute(this, search);
  }

  private Route scan(Search search, @Nullable AtomicBitSet among) {
    AtomicBitSet listed = filtered(search, among);
    AtomicBitSet read = search.conditions().isEmpty() ? null : meeting(search, orAll(listed));
    Sources sources = new StoredSources(corpus, listed, read, search.patterns());
    if (read != null) {
      // The scan sees neither the conditions' patterns nor the documents that they rule out.
      tellOfOtherForms(search);
    }
    return new ScanRoute(
        new Search(
            search.patterns(),
            List.of(),
            null,
            List.of(),
            read == null ? search.otherForms() : null),
        sources,
        ScanSettings.of(null, threads, () -> {}));
  }

  /** Returns the documents that the filters keep, whether or not they match. */
  @Nullable AtomicBitSet filtered(Search search, @Nullable AtomicBitSet among) {
    if (!search.hasFilters()) {
      return among;
    }
    return orAll(among).where(number -> search.keeps(corpus.documents().get((int) number)));
  }

  private AtomicBitSet meeting(Search search, AtomicBitSet among) {
    AtomicBitSet left = among;
    for (Search.Condition condition : search.conditions()) {
      if (left.count() > 0) {
        AtomicBitSet other = matching(condition.search(), left);
        left = left.where(document -> other.holds(document) == condition.wanted());
      }
    }
    return left;
  }

  /** Document listing: the documents that hold matches, from as few as the provider can manage. */
  private AtomicBitSet listing(List<MatchSet> sets, @Nullable AtomicBitSet among) {
    Marking marking = new Marking(corpus.documents().parts(), among);
    return marking.run(
        sets,
        set -> {
          byte[] exact = set.exact();
          return exact == null ? set.locate() : corpus.witnesses(exact, marking);
        },
        threads);
  }

  private AtomicBitSet orAll(@Nullable AtomicBitSet documents) {
    return documents == null ? AtomicBitSet.full(corpus.documents().parts().size()) : documents;
  }

  private void tellOfOtherForms(Search search) {
    OtherForms forms = OtherForms.of(search);
    if (forms != null) {
      long[] counts =
          route(new Search(forms.patterns(), search.names(), search.filter(), List.of(), null))
              .countAll();
      int first = Arrays.mismatch(counts, new long[counts.length]);
      if (first >= 0) {
        forms.tell(first);
      }
    }
  }
}
