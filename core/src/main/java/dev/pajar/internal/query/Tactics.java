package dev.pajar.internal.query;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.pattern.RequiredLiterals;
import dev.pajar.internal.results.Route;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.internal.store.EstimatingEngine;
import dev.pajar.internal.succinct.AtomicBitSet;
import dev.pajar.internal.text.Utf8Decoder;
import dev.pajar.spi.Candidates;
import dev.pajar.spi.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which an index can answer one question of one search. They follow from what the
 * engine offers, and their costs from counts, so the choice is the same in every run.
 */
final class Tactics {
  /** Below this cost, looking for a better plan does not repay. */
  private static final double NEGLIGIBLE_NANOS = 500_000;

  /** A pattern that is not exact requires up to about so many literals. */
  private static final int LITERALS_OF_PATTERN = 100;

  private static final int MAX_LITERALS = 1 << 20;

  /** A place is sorted in two arrays, and may become a passage. */
  private static final int PLACE_BYTES = 48;

  private final Corpus corpus;
  private final Threads threads;
  private final PatternSet patterns;
  private final Question question;
  private final Restriction restriction;
  private final @Nullable Strategy forced;
  private final CostModel model;
  private final ScanCosts costs;
  private final Verification verification;
  private final long start;

  /** Where a scan has to read: the engine's candidates, or else everywhere. */
  private Places places;

  /** The best way that uses the index, if there is one. */
  private @Nullable Tactic indexed;

  private @Nullable Walks walks;

  Tactics(
      Corpus corpus,
      Threads threads,
      PatternSet patterns,
      Question question,
      Restriction restriction,
      @Nullable Strategy forced) {
    this.corpus = corpus;
    this.threads = threads;
    this.patterns = patterns;
    this.question = question;
    this.restriction = restriction;
    this.forced = forced;
    model = CostModel.of(corpus);
    costs = new ScanCosts(corpus, patterns, question, model);
    verification = new Verification(corpus, threads, patterns, question, costs);
    start = question.start(corpus);
    places = Places.everywhere(corpus).between(start, Long.MAX_VALUE);
    Candidates candidates = corpus.stored().engine().candidates().orElse(null);
    boolean isScanned =
        forced == Strategy.LITERALS
            || forced == Strategy.WALK
            || (candidates != null && forced != Strategy.LOCATE);
    MatchSets sets =
        isLocatable() && !(isScanned && costs.isPractical())
            ? new MatchSets(corpus, patterns, isCount(), threads, model)
            : null;
    // With edits, the other tactics are better at what the index cannot narrow down.
    if (sets != null
        && !(sets.scans()
            && (!sets.hasSchemes() || (costs.isPractical() && forced != Strategy.LOCATE)))) {
      indexed = locating(sets);
    } else if (candidates != null && forced != Strategy.LITERALS && forced != Strategy.WALK) {
      filter(candidates);
    } else if (model.engine() != null) {
      findSeeds();
    }
  }

  ScanCosts costs() {
    return costs;
  }

  Places places() {
    return places;
  }

  /** Returns about how many matches the text has at most, or 0 if that is not known. */
  double matches() {
    return indexed == null ? 0 : indexed.matches();
  }

  /** Returns whether a scan can answer. */
  boolean mayScan() {
    return indexed == null || indexed.strategy() != Strategy.LOCATE || costs.isPractical();
  }

  /** Returns whether more walking may find a cheaper way. */
  boolean mayImprove() {
    return walks != null;
  }

  /** Returns the cheapest way that is known after walking for no more than a budget. */
  Tactic cheapest(double walkingNanos) {
    Tactic index = indexed;
    // An engine that states no costs is left to search in its own way.
    if (index != null
        && (!mayScan()
            || (forced == null
                && (index.nanos() < costs.startNanos() || model.engine() == null)))) {
      return index;
    }
    Tactic reading = reading();
    if (walks != null) {
      Walks walked = walks;
      double rival =
          forced == Strategy.WALK || index == null
              ? reading.nanos()
              : Math.min(reading.nanos(), index.nanos());
      double nanos =
          costs.startNanos()
              + walked.advance(walkingNanos, forced == Strategy.WALK ? Double.MAX_VALUE : rival);
      if (index == null || nanos < index.nanos() || forced == Strategy.WALK) {
        index = seeding(Strategy.WALK, walked.seeds());
        indexed = index;
      }
    }
    if (index == null || reading.strategy() == forced) {
      return reading;
    }
    // Candidates are a part of what reading takes, and so never cost more.
    boolean isSure = index.strategy() == forced || index.strategy() == Strategy.CANDIDATES;
    return isSure || index.nanos() <= reading.nanos() ? index : reading;
  }

  /** Returns the cheaper way to scan all the documents that the filters are known to keep. */
  Tactic reading() {
    Selection.Extent extent = restriction.selection().extent();
    double nanos = costs.ofExtracting(extent, matches());
    DecodingEngine.Decoding decoding = model.decoding();
    if (decoding != null && forced != Strategy.EXTRACT) {
      double whole = decoding.nanos() + costs.ofMatching(extent);
      if (whole < nanos || forced == Strategy.DECODE) {
        return new Tactic(
            Strategy.DECODE,
            whole,
            0,
            () ->
                format(
                    "decode all %,d bytes of the text in order, and scan %s",
                    corpus.length(), describe(extent)),
            () -> scan(everywhere(), decoding.start(threads)));
      }
    }
    return new Tactic(
        Strategy.EXTRACT,
        nanos,
        0,
        () -> "extract and scan " + describe(extent),
        () -> scan(everywhere(), null));
  }

  /**
   * Returns where a head ends that is to reach a position: there, or else at the start of that
   * line.
   */
  long endOfHead(long position) {
    return verification.cutsLines(/* isComplete= */ false)
        ? position
        : corpus.lines().start(corpus.lines().partOf(position));
  }

  /** Returns the route that finds the results before the {@linkplain #endOfHead end of a head}. */
  Route head(long end) {
    Places first =
        places.between(
            0, end + (verification.cutsLines(/* isComplete= */ false) ? costs.margin() : 0));
    return verification.route(
        first, /* isComplete= */ false, restriction.documentsOf(first), null, null);
  }

  /**
   * Returns whether the index can locate what is asked. Whole lines do not depend on which of their
   * matches count.
   */
  private boolean isLocatable() {
    MatchOptions options = patterns.options();
    boolean anyMatchWillDo =
        question.kind() == Question.Kind.LINES
            && question.layout().longerThan() == Long.MAX_VALUE
            && !patterns.hasNewline();
    return !options.has(Mode.REGEX)
        && (options.edits() == 0 || hasNoEmptyMatch())
        && !options.isDelimited()
        && !options.has(Mode.INVERT)
        && (anyMatchWillDo || !options.has(Mode.LEFTMOST_LONGEST));
  }

  /**
   * A pattern within its edits of the empty string also matches an empty line, which has no
   * position.
   */
  private boolean hasNoEmptyMatch() {
    int edits = patterns.options().edits();
    for (byte[] pattern : patterns.patterns()) {
      if (pattern.length <= (long) edits * Utf8Decoder.MAX_WIDTH
          && Utf8Decoder.decode(pattern).length <= edits) {
        return false;
      }
    }
    return true;
  }

  private boolean isCount() {
    return question.kind() == Question.Kind.COUNTS && restriction.isNone();
  }

  private Tactic locating(MatchSets sets) {
    String how = sets.hasSchemes() ? ", by search schemes" : "";
    if (model.engine() == null) {
      return new Tactic(
          Strategy.LOCATE,
          costs.ofExtracting(restriction.selection().extent(), 0),
          0,
          () -> "search the text with " + corpus.stored().algorithm(),
          () -> locate(sets, Double.MAX_VALUE));
    }
    if (isCount() && !corpus.stored().engine().countsByLocating()) {
      return new Tactic(
          Strategy.LOCATE,
          sets.searchNanos(),
          0,
          () -> "count in the index" + how,
          () -> locate(sets, 0));
    }
    double matches = sets.matches();
    double nanos = sets.searchNanos() + model.locating(corpus, question, matches);
    return new Tactic(
        Strategy.LOCATE,
        nanos,
        matches,
        () -> format("locate about %,.0f matches in the index%s", matches, how),
        () -> locate(sets, nanos));
  }

  private Route locate(MatchSets plan, double nanos) {
    Selection selection = restriction.selection();
    // Locating twice may cost less than asking the filters about every document.
    boolean filtersLater =
        nanos < selection.nanos() && question.kind() != Question.Kind.LINE_COUNTS;
    AtomicBitSet kept = filtersLater ? null : selection.all();
    List<MatchSet> sets = kept != null && kept.count() == 0 ? List.of() : plan.sets();
    IndexRoute route = new IndexRoute(corpus, threads, patterns, sets, kept, start);
    return filtersLater || restriction.hasConditions()
        ? route.only(restriction.apply(route.matching()))
        : route;
  }

  private void filter(Candidates candidates) {
    Literals required = requiredLiterals(MAX_LITERALS / 4);
    if (required != null) {
      Places blocks = Places.of(candidates.blocks(required)).between(start, Long.MAX_VALUE);
      places = blocks;
      Places.Extent extent = blocks.estimate(corpus.length());
      indexed =
          new Tactic(
              Strategy.CANDIDATES,
              costs.ofBlocks(extent),
              0,
              () ->
                  format(
                      "scan the blocks that may hold the required literals: about %,d of %,d bytes",
                      extent.bytes(), corpus.length()),
              () -> scan(blocks, null));
    }
  }

  private void findSeeds() {
    double affordable =
        forced != null ? MAX_LITERALS : reading().nanos() / model.probe(/* hasSteps= */ false);
    Literals required =
        requiredLiterals(Math.min(MAX_LITERALS, Math.max(LITERALS_OF_PATTERN, affordable / 4)));
    Tactic literals =
        required == null ? null : seeding(Strategy.LITERALS, RarestLiterals.of(corpus, required));
    indexed = literals;
    boolean mayGain =
        forced == null
            ? literals == null
                || (literals.nanos() > NEGLIGIBLE_NANOS && !patterns.options().isLiteral())
            : forced == Strategy.WALK;
    if (mayGain && EstimatingEngine.estimateAll(corpus.stored().engine(), List.of()) != null) {
      walks = Walks.of(corpus, forms(), model, costs.candidateNanos());
    }
  }

  /**
   * Returns the literals that a match requires, or null if there are none, or may be more than a
   * limit.
   */
  private @Nullable Literals requiredLiterals(double limit) {
    if ((double) patterns.strands() * (patterns.options().isLiteral() ? 1 : LITERALS_OF_PATTERN)
        > limit) {
      return null;
    }
    List<Literals> each = new ArrayList<>();
    for (PatternSet form : forms()) {
      Literals required = form.requiredLiterals();
      if (RequiredLiterals.isAnything(required)) {
        return null;
      }
      each.add(required);
    }
    return each.size() == 1 ? each.get(0) : new Literals.Or(each);
  }

  /** Returns the patterns as they match text, and as they match sequences. */
  private List<PatternSet> forms() {
    PatternSet upper = corpus.sequences().none() ? patterns : patterns.forSequences();
    return corpus.sequences().all() || upper.equals(patterns)
        ? List.of(upper)
        : List.of(patterns, upper);
  }

  private Tactic seeding(Strategy strategy, Seeds seeds) {
    long room = model.memory() / PLACE_BYTES;
    double nanos =
        seeds.occurrences() > room
            ? Double.MAX_VALUE
            : costs.startNanos() + seeds.nanos(costs.candidateNanos());
    String how = strategy == Strategy.WALK ? "walk the automaton through the index to" : "locate";
    return new Tactic(
        strategy,
        nanos,
        seeds.occurrences(),
        () ->
            format(
                "%s %s, and scan around about %,.0f places",
                how, seeds.describe(), seeds.occurrences()),
        () -> {
          // An estimate may be far too low.
          double worthwhile =
              Math.max(seeds.occurrences(), reading().nanos() / costs.candidateNanos());
          Places found = seeds.locate(corpus, threads, (long) Math.min((double) room, worthwhile));
          if (found == null) {
            return null;
          }

          return costs.findsMatchesFirst()
              ? ofLongLines(found)
              : scan(found.between(start, Long.MAX_VALUE), null);
        });
  }

  /** Returns the route that reads a long line whole only if it matches and is to be shown. */
  private Route ofLongLines(Places seeds) {
    long[] positions = verification.matchingLines(seeds, restriction.documentsOf(seeds));
    if (question.kind() != Question.Kind.LINES) {
      AtomicBitSet listed =
          question.kind() == Question.Kind.LINE_COUNTS ? restriction.selection().all() : null;
      return new IndexRoute(
          corpus, threads, patterns, List.of(MatchSet.at(patterns, positions)), listed, start);
    }
    Partition lines = corpus.lines();
    long bytes = 0;
    for (int i = 0; i < Math.min(positions.length, question.layout().limit()); i++) {
      bytes += lines.end(lines.partOf(positions[i])) - lines.start(lines.partOf(positions[i]));
    }
    Text decoded = StoredText.of(corpus, model, bytes, threads).decoded();
    return verification.route(
        Places.at(positions).between(start, Long.MAX_VALUE),
        /* isComplete= */ true,
        null,
        null,
        decoded);
  }

  private Places everywhere() {
    return Places.everywhere(corpus).between(start, Long.MAX_VALUE);
  }

  private Route scan(Places where, @Nullable Text decoded) {
    AtomicBitSet listed =
        question.kind() == Question.Kind.LINE_COUNTS ? restriction.selection().all() : null;
    return verification.route(
        where, /* isComplete= */ true, restriction.documentsOf(where), listed, decoded);
  }

  private static String describe(Selection.Extent extent) {
    return format(
        "%,d bytes in %,d document%s",
        extent.bytes(), extent.documents(), extent.documents() == 1 ? "" : "s");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
