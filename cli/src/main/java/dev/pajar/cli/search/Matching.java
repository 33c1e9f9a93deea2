package dev.pajar.cli.search;

import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.online.internal.ScanningIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a query and how they match. They are compiled only if something is scanned. */
public final class Matching {
  private final PatternSet request;
  private final @Nullable PatternIndex algorithm;
  private final Accents accents;
  private final ForeignText foreignText;
  private @Nullable Automaton forText;
  private @Nullable Automaton forSequences;

  /** Only patterns that {@code areText} get warnings, and only a scan that {@code decodes}. */
  public Matching(
      PatternSet request, @Nullable PatternIndex algorithm, boolean areText, boolean decodes) {
    this.request = request;
    this.algorithm = algorithm;
    List<byte[]> texts = areText ? request.patterns() : List.of();
    accents = new Accents(texts, request.options().has(Mode.IGNORE_CASE));
    foreignText = new ForeignText(decodes ? texts : List.of());
  }

  public List<byte[]> patterns() {
    return request.patterns();
  }

  public boolean bothStrands() {
    return request.options().has(Mode.BOTH_STRANDS);
  }

  /** Returns the query for an index, if this {@link #suitsAnIndex}. */
  Query query() {
    return query(0, patterns().size());
  }

  /** Returns the query for a range of the patterns. */
  Query query(int from, int to) {
    Query query =
        Query.anyOf(patterns().subList(from, to)).mismatches(request.options().mismatches());
    query = request.options().has(Mode.IGNORE_CASE) ? query.ignoreCase() : query;
    query = request.options().has(Mode.IUPAC) ? query.iupac() : query;
    return bothStrands() ? query.bothStrands() : query;
  }

  /** Returns whether an index answers this without the command scanning its text. */
  public boolean suitsAnIndex() {
    return !request.options().has(Mode.REGEX) && request.options().edits() == 0;
  }

  Accents accents() {
    return accents;
  }

  ForeignText foreignText() {
    return foreignText;
  }

  /** Returns a line for each thing that the search met and its patterns may have missed. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    accents.addWarning(warnings);
    foreignText.addWarning(warnings);
    return warnings;
  }

  /**
   * Compiles the patterns now, so that a mistake in them precedes any result.
   *
   * @throws IllegalArgumentException if a pattern is malformed, or the algorithm cannot match so
   */
  public void check() {
    automaton();
  }

  /** Returns whether the algorithm has to build an index of what it searches. */
  public boolean needsIndex() {
    return algorithm != null && !(algorithm instanceof ScanningIndex);
  }

  boolean spansLines() {
    return request.spansLines();
  }

  /** Returns the automaton, of which each user takes a fresh copy. */
  synchronized Automaton automaton() {
    if (forText == null) {
      forText = compile(request);
    }
    return forText;
  }

  /** Returns the automaton for {@linkplain Source#isSequence sequences}. */
  synchronized Automaton sequenceAutomaton() {
    if (forSequences == null) {
      forSequences = compile(request.forSequences());
    }
    return forSequences;
  }

  private Automaton compile(PatternSet set) {
    return set.matcher(
        ScanningIndex.of(suitsAnIndex() && needsIndex() ? null : algorithm, set.options()));
  }

  /**
   * Returns the bytes of a matching line that lie in a match, or none if matches have no known
   * start. A line that does not match as text is taken to be of a sequence.
   */
  public BitSet matchedBytes(byte[] line) {
    BitSet matched = new BitSet();
    if (suitsAnIndex()) {
      mark(line, automaton().fresh(), matched);
      if (matched.isEmpty()) {
        mark(line, sequenceAutomaton().fresh(), matched);
      }
    }
    return matched;
  }

  private static void mark(byte[] line, Automaton automaton, BitSet matched) {
    int at = automaton.find(line, 0, line.length);
    for (; at != Automaton.NO_MATCH; at = automaton.find(line, at, line.length)) {
      matched.set(at - automaton.back(), at - automaton.back() + automaton.length());
    }
    while (automaton.finish()) {
      int start = line.length - automaton.back();
      matched.set(start, start + automaton.length());
    }
  }
}
