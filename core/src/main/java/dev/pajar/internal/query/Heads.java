package dev.pajar.internal.query;

import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.internal.documents.Corpus;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads on from the start of the text before a costly plan, since that finds the first results of a
 * frequent pattern soonest. Each head is eight times the last, and the longest costs a share of the
 * plan, so a caller who wants everything loses little. A later head, and then the plan, find the
 * results so far again, and those are skipped.
 */
final class Heads<T> implements Predicate<T> {
  private static final int GROWTH = 8;
  private static final double MIN_NANOS = 1e6;

  /** The share of a plan's cost for a page of lines, and for a sink that may or may not stop. */
  private static final double PAGE_SHARE = 1.0 / 2;

  private static final double STREAM_SHARE = 1.0 / 16;
  private static final int MAX_PAGE = 1000;

  /** Such a sink is taken to want so many results. */
  private static final int STREAM_RESULTS = 32;

  private final Corpus corpus;
  private final Question question;
  private final Selection selection;
  private final Predicate<T> sink;
  private long delivered;
  private long met;
  private long trustedEnd;
  private boolean isRefused;
  private long matchingLines;
  private @Nullable Line lastMatching;

  Heads(Corpus corpus, Question question, Selection selection, Predicate<T> sink) {
    this.corpus = corpus;
    this.question = question;
    this.selection = selection;
    this.sink = sink;
  }

  /**
   * Returns the cost of the next head after one of some cost, before a plan; or 0 if none is worth
   * trying.
   */
  double next(double lastNanos, Tactic plan, Tactics tactics) {
    long limit = question.layout().limit();
    double most = plan.nanos() * (limit <= MAX_PAGE ? PAGE_SHARE : STREAM_SHARE);
    double expected =
        tactics.matches() * most / tactics.costs().byteNanos() / (double) corpus.length();
    double least = Math.max(2 * lastNanos, Math.max(MIN_NANOS, tactics.costs().startNanos()));
    if (most < least
        || (tactics.matches() > 0
            && 2 * expected < (limit == Long.MAX_VALUE ? STREAM_RESULTS : limit))) {
      return 0;
    }
    double nanos = most;
    while (nanos / GROWTH >= least) {
      nanos /= GROWTH;
    }
    return nanos;
  }

  /**
   * Returns where some places reach so many bytes that are kept; or the greatest number if they
   * never do.
   */
  long reach(Places places, long bytes) {
    long left = bytes;
    for (Places.Walker walker = places.new Walker(corpus); walker.next(); ) {
      if (!selection.keeps(walker.document)) {
        walker.skipDocument();
      } else if (walker.end - walker.start > left) {
        return walker.start + left;
      } else {
        left -= walker.end - walker.start;
      }
    }
    return Long.MAX_VALUE;
  }

  /**
   * Returns the sink for a route that starts again from the first result, and is to be trusted up
   * to a position.
   */
  Predicate<T> restart(long position) {
    met = 0;
    trustedEnd = position;
    return this;
  }

  /** Returns the sink for the route that gives all the results. */
  Predicate<T> finish() {
    return delivered == 0 ? sink : restart(Long.MAX_VALUE);
  }

  @Override
  public boolean test(T result) {
    if (trustedEnd != Long.MAX_VALUE
        && result instanceof Match match
        && corpus.documents().parts().start(match.document().number()) + match.offset()
            >= trustedEnd) {
      return false;
    }
    if (met++ < delivered) {
      return true;
    }
    delivered++;
    if (result instanceof Line line && !line.isContext()) {
      matchingLines++;
      lastMatching = line;
    }
    isRefused = !sink.test(result);
    return !isRefused;
  }

  boolean isRefused() {
    return isRefused;
  }

  /**
   * Returns whether a head that ends at a position has given a whole page, with the context after
   * its last line.
   */
  boolean hasPage(long end) {
    return lastMatching != null
        && matchingLines == question.layout().limit()
        && corpus.documents().startOf(lastMatching.document()) + lastMatching.offset() < end;
  }
}
