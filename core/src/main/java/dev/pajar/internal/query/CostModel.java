package dev.pajar.internal.query;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Doclist;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.store.DecodingEngine;
import dev.pajar.spi.Costs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of a plan cost, in nanoseconds, and the memory that it may use.
 *
 * @param engine the engine's own costs, or null if a count may read the whole text
 * @param memory the bytes for variants, and as many for matches
 * @param blockBytes what a sequential search extracts at a time
 * @param decoding how the engine reads its whole text, or null if it only extracts
 */
record CostModel(
    @Nullable Costs engine,
    long textBytes,
    long memory,
    int blockBytes,
    DecodingEngine.@Nullable Decoding decoding) {
  private static final int BLOCK_BYTES = 1 << 16;

  /** {@link Costs#count} is that of a pattern of so many bytes. */
  private static final int STEPS_PER_COUNT = 20;

  /** What the planner's own work adds to a variant that it tries, and to a candidate. */
  private static final int VARIANT_NANOS = 50;

  private static final int CANDIDATE_NANOS = 1000;

  /** Starting an extraction costs about as much as so many more bytes. */
  static final int EXTRACTION_BYTES = 32;

  /** Decoding a byte of the text, and stepping one strand's share of a filter over it. */
  private static final double DECODING_NANOS = 4;

  private static final double STRAND_NANOS = 0.5;

  private static final int FEW_CANDIDATES = 32;

  /** Ordering an occurrence, or finding its line or its document. */
  private static final int PLACING_NANOS = 100;

  static CostModel of(Corpus corpus) {
    Costs costs = corpus.stored().engine().costs().orElse(null);
    return new CostModel(
        costs,
        corpus.stored().length(),
        Budget.PLAN.bytes(),
        BLOCK_BYTES,
        DecodingEngine.decoding(corpus.stored().engine(), Budget.DECODED_TEXT.bytes()));
  }

  /** Returns the cost of learning whether a variant occurs: one step, or else a whole count. */
  double probe(boolean hasSteps) {
    return VARIANT_NANOS + known().count() / (hasSteps ? STEPS_PER_COUNT : 1);
  }

  /** Returns the cost of locating a candidate, and comparing it with a pattern of some length. */
  double candidate(int length) {
    return CANDIDATE_NANOS
        + known().occurrence()
        + (length + EXTRACTION_BYTES) * known().extractedByte();
  }

  /** Returns the cost below which a plan for a pattern of some length is left as it is. */
  double negligible(int length) {
    return FEW_CANDIDATES * candidate(length);
  }

  /** Returns the cost of reading the text for a sequential search. */
  double reading() {
    double extracting = textBytes * known().extractedByte();
    return negligible(0)
        + textBytes * DECODING_NANOS
        + (decoding == null ? extracting : Math.min(extracting, decoding.nanos()));
  }

  /** Returns the cost of answering a question from so many matches that are located. */
  double locating(Corpus corpus, Question question, double matches) {
    boolean isListed = question.kind() == Question.Kind.DOCUMENTS && corpus.hasDoclist();
    double located =
        isListed ? Math.min(matches, (corpus.size() + 1.0) * Doclist.BLOCK_RANKS) : matches;
    double nanos = located * (known().occurrence() + PLACING_NANOS);
    if (question.kind() != Question.Kind.LINES) {
      return nanos;
    }
    Layout layout = question.layout();
    double line =
        layout.cuts((long) corpus.meanLineBytes()) ? layout.width() : corpus.meanLineBytes();
    double shown =
        Math.min(
            matches,
            Math.min(
                (double) layout.limit(),
                (double) corpus.size() * (double) layout.limitPerDocument()));
    double lines =
        Math.min(
            shown * (1.0 + layout.before() + layout.after()), textBytes / corpus.meanLineBytes());
    return nanos + (line == 0 ? 0 : lines * (line + EXTRACTION_BYTES) * known().extractedByte());
  }

  /** Returns what the first word of that search's automaton adds. */
  double automaton(int mismatches) {
    return textBytes * ScanCosts.AUTOMATON_NANOS * (mismatches + 1.0);
  }

  /** Returns what one more strand adds to that search. */
  double strandInReading() {
    return negligible(0) + textBytes * STRAND_NANOS;
  }

  private Costs known() {
    return Objects.requireNonNull(engine);
  }
}
