package dev.pajar.cli.search;

import dev.pajar.Query;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.online.internal.Automaton;
import dev.pajar.online.internal.BothStrands;
import dev.pajar.online.internal.Request;
import dev.pajar.online.internal.ScanningIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a query and how they match. They are compiled only if something is scanned. */
public final class Matching {
  private final Request request;
  private final boolean bothStrands;
  private final Accents accents;
  private final ForeignText foreignText;
  private @Nullable Automaton forText;
  private @Nullable Automaton forSequences;

  /** Only patterns that {@code areText} get warnings, and only a scan that {@code decodes}. */
  public Matching(Request request, boolean bothStrands, boolean areText, boolean decodes) {
    this.request = request;
    this.bothStrands = bothStrands;
    List<byte[]> texts = areText ? request.patterns() : List.of();
    accents = new Accents(texts, request.ignoreCase());
    foreignText = new ForeignText(decodes ? texts : List.of());
  }

  public List<byte[]> patterns() {
    return request.patterns();
  }

  public boolean bothStrands() {
    return bothStrands;
  }

  /** Returns the query for an index, if this {@link #suitsAnIndex}. */
  Query query() {
    return query(0, patterns().size());
  }

  /** Returns the query for a range of the patterns. */
  Query query(int from, int to) {
    Query query = Query.anyOf(patterns().subList(from, to)).mismatches(request.mismatches());
    query = request.ignoreCase() ? query.ignoreCase() : query;
    query = request.iupac() ? query.iupac() : query;
    return bothStrands ? query.bothStrands() : query;
  }

  /** Returns whether an index answers this without the command scanning its text. */
  public boolean suitsAnIndex() {
    return !request.regex() && request.edits() == 0;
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
    return request.algorithm() != null && !(request.algorithm() instanceof ScanningIndex);
  }

  /** Returns whether a match may hold a newline. */
  boolean spansLines() {
    for (byte[] pattern : patterns()) {
      if (request.isExact() && Newlines.first(pattern, 0, pattern.length) != Newlines.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the automaton, of which each user takes a fresh copy. */
  synchronized Automaton automaton() {
    if (forText == null) {
      forText = compile(patterns(), request.ignoreCase());
    }
    return forText;
  }

  /** Returns the automaton for {@linkplain Source#isSequence sequences}. */
  synchronized Automaton sequenceAutomaton() {
    if (forSequences == null) {
      List<byte[]> upper = new ArrayList<>();
      boolean changed = false;
      for (byte[] pattern : patterns()) {
        byte[] copy = UpperCase.of(pattern);
        changed |= !Arrays.equals(copy, pattern);
        upper.add(copy);
      }
      if (request.ignoreCase() || !changed) {
        forSequences = automaton();
      } else {
        // The case of a letter is part of an expression's syntax, as in \d and \D.
        forSequences = compile(request.regex() ? patterns() : upper, request.regex());
      }
    }
    return forSequences;
  }

  private Automaton compile(List<byte[]> patterns, boolean ignoreCase) {
    Automaton automaton =
        new Request(
                bothStrands ? BothStrands.pairs(patterns) : patterns,
                suitsAnIndex() && needsIndex() ? null : request.algorithm(),
                ignoreCase,
                request.regex(),
                request.mismatches(),
                request.edits(),
                request.iupac())
            .compile();
    return bothStrands ? new BothStrands(automaton) : automaton;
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
