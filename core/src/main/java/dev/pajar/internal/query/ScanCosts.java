package dev.pajar.internal.query;

import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.results.Layout;
import dev.pajar.spi.Costs;

/** What a scan of indexed text costs for one question, in the nanoseconds of {@link Costs}. */
final class ScanCosts {
  /** Starting a scan, and compiling a byte of its patterns. */
  private static final double START_NANOS = 100_000;

  private static final double PATTERN_BYTE_NANOS = 200;
  private static final double DOCUMENT_NANOS = 3000;

  /** Sorting a place, and finding its line. */
  private static final double PLACE_NANOS = 800;

  /**
   * A byte under the filter for a few exact patterns, and under one word of any other automaton.
   */
  private static final double FILTER_NANOS = 0.3;

  static final double AUTOMATON_NANOS = 2;
  private static final int FEW_PATTERNS = 8;

  /** A longer line is worth a second scan, if that spares reading it for a false seed. */
  private static final int LONG_LINE_BYTES = 256;

  /** Matches cluster, so a document's first one lies this many mean gaps from its start. */
  private static final int CLUSTERING = 8;

  /** An automaton with errors or codes of more bits than this is slow to compile, or is refused. */
  private static final int MAX_AUTOMATON_BITS = 1 << 14;

  /** Stands in for an engine that states no costs. */
  private static final Costs PLAIN_TEXT = new Costs(1, 1, 0.1);

  private final Corpus corpus;
  private final Question question;
  private final Costs engine;
  private final long margin;
  private final boolean findsMatchesFirst;
  private final double startNanos;
  private final double matchingNanos;
  private final boolean isPractical;

  ScanCosts(Corpus corpus, PatternSet patterns, Question question, CostModel model) {
    this.corpus = corpus;
    this.question = question;
    Costs stated = model.engine();
    engine = stated == null ? PLAIN_TEXT : stated;
    boolean hasLongLines = question.isOfLines() && corpus.typicalLineBytes() > LONG_LINE_BYTES;
    long reach = question.isOfLines() && !hasLongLines ? PatternSet.UNBOUNDED : patterns.reach();
    findsMatchesFirst = hasLongLines && reach != PatternSet.UNBOUNDED;
    margin = reach == PatternSet.UNBOUNDED ? StoredSources.WHOLE_LINES : reach;
    long bytes = 0;
    for (byte[] pattern : patterns.patterns()) {
      bytes += pattern.length;
    }
    MatchOptions options = patterns.options();
    bytes *= options.has(MatchOptions.Mode.BOTH_STRANDS) ? 2 : 1;
    boolean isBitParallel = options.errors() > 0 || options.has(MatchOptions.Mode.IUPAC);
    double rows = options.errors() + 1.0;
    isPractical = !patterns.spansLines() && (!isBitParallel || bytes * rows <= MAX_AUTOMATON_BITS);
    startNanos = START_NANOS + bytes * PATTERN_BYTE_NANOS;
    if (options.isLiteral() && patterns.strands() <= FEW_PATTERNS) {
      matchingNanos = FILTER_NANOS * Math.max(1, patterns.strands());
    } else {
      matchingNanos =
          AUTOMATON_NANOS * (isBitParallel ? Math.ceil((double) bytes / Long.SIZE) * rows : 1);
    }
  }

  /** Returns whether a scan may stand in for locating. */
  boolean isPractical() {
    return isPractical;
  }

  /** Returns how far from a place its matches may reach, or {@link StoredSources#WHOLE_LINES}. */
  long margin() {
    return margin;
  }

  /** Returns whether the lines are so long that the matches are first found near their seeds. */
  boolean findsMatchesFirst() {
    return findsMatchesFirst;
  }

  double startNanos() {
    return startNanos;
  }

  double extractedByteNanos() {
    return engine.extractedByte();
  }

  /** Returns the cost of extracting a byte and matching it. */
  double byteNanos() {
    return engine.extractedByte() + matchingNanos;
  }

  /** Returns the cost of locating a seed, and scanning what lies around it. */
  double candidateNanos() {
    Layout layout = question.layout();
    double bytes =
        Math.min(
            2.0 * margin, corpus.typicalLineBytes() * (1.0 + layout.before() + layout.after()));
    return engine.occurrence() + PLACE_NANOS + (bytes + CostModel.EXTRACTION_BYTES) * byteNanos();
  }

  /** Returns the cost of scanning some blocks. */
  double ofBlocks(Places.Extent blocks) {
    return startNanos
        + blocks.places() * (PLACE_NANOS + DOCUMENT_NANOS)
        + blocks.bytes() * byteNanos();
  }

  /**
   * Returns the cost of extracting and scanning documents, if the text has about so many matches.
   */
  double ofExtracting(Selection.Extent extent, double matches) {
    double gap = (double) corpus.length() / Math.max(1, matches);
    double enough =
        (double) extent.documents()
            * (Verification.FIRST_READ_BYTES
                + CLUSTERING * gap * (double) question.enoughInDocument());
    return startNanos
        + extent.documents() * DOCUMENT_NANOS
        + Math.min((double) extent.bytes(), enough) * byteNanos();
  }

  /** Returns the cost of scanning documents that are already decoded. */
  double ofMatching(Selection.Extent extent) {
    return startNanos + extent.documents() * DOCUMENT_NANOS + extent.bytes() * matchingNanos;
  }
}
