package dev.pajar.internal.pattern;

import dev.pajar.internal.concurrent.Budget;
import dev.pajar.internal.text.Newlines;
import dev.pajar.internal.text.Utf8Decoder;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;

/**
 * Reports the matches that only a whole line settles: those of expressions and edits with their
 * starts, and whole words and lines. It filters, then verifies: a fast automaton picks the lines
 * that may match, and only those are read again, once they have ended. So it holds one line.
 */
final class LineMatcher implements Automaton {
  private static final byte[] NEWLINE = {'\n'};

  /** About what a span in a list takes, with what finding it took. */
  private static final int SPAN_BYTES = 48;

  private final PatternSet patterns;
  private final MatchOptions options;
  private final boolean selects;
  private final Automaton filter;
  private final Map<Integer, PikeVm> machines;

  /** The current line so far; or, while it has spans to report, all of it with a newline. */
  private byte[] line = new byte[0];

  private int held;

  private boolean isCandidate;
  private boolean hasEnded;

  /** The bytes read from the start of that line. A last line may lack its newline. */
  private int read;

  private final List<Span> spans = new ArrayList<>();
  private int reported;

  /**
   * The filter reports at least the ends of all matches, under the numbers of their strands.
   *
   * @param selects whether any report in a matching line will do
   */
  LineMatcher(PatternSet patterns, boolean selects, Automaton filter) {
    this(patterns, selects, filter, new ConcurrentHashMap<>());
  }

  private LineMatcher(
      PatternSet patterns, boolean selects, Automaton filter, Map<Integer, PikeVm> machines) {
    this.patterns = patterns;
    this.selects = selects;
    options = patterns.options();
    this.filter = filter;
    this.machines = machines;
  }

  @Override
  public int find(byte[] chunk, int from, int to) {
    int at = from;
    while (!nextSpan()) {
      int inLine = at;
      if (!isCandidate) {
        int found = filter.find(chunk, at, to);
        isCandidate = found != NO_MATCH;
        inLine = isCandidate ? Math.max(at, found - filter.back()) : to;
        int before = Newlines.last(chunk, at, inLine);
        if (before != Newlines.NONE) {
          held = 0;
          at = before + 1;
        }
      }
      int newline = Newlines.first(chunk, inLine, to);
      hold(chunk, at, newline == Newlines.NONE ? to : newline + 1);
      if (newline == Newlines.NONE) {
        return NO_MATCH;
      }
      read = held;
      verify();
      at = newline + 1;
    }
    return at;
  }

  @Override
  public boolean finish() {
    if (!hasEnded && held > 0 && (isCandidate || filter.finish())) {
      read = held;
      hold(NEWLINE, 0, 1);
      verify();
    }
    return nextSpan();
  }

  private boolean nextSpan() {
    if (reported < spans.size()) {
      reported++;
      return true;
    }
    if (hasEnded) {
      reset();
    }
    return false;
  }

  private void hold(byte[] chunk, int from, int to) {
    Budget.LINE.require((long) held + to - from, "a line that is matched whole");
    line = ByteArrays.grow(line, held + to - from, held);
    System.arraycopy(chunk, from, line, held, to - from);
    held += to - from;
  }

  private void verify() {
    hasEnded = true;
    DelimitedLine whole = new DelimitedLine(line, held - 1, options);
    if (options.hasFixedLength()) {
      filterAgain(start -> addIfDelimited(whole, start));
    } else if (options.edits() > 0) {
      Map<Integer, Aligner> aligners = new HashMap<>();
      filterAgain(
          end ->
              aligners
                  .computeIfAbsent(filter.pattern(), strand -> aligner(strand, whole))
                  .alignTo(end));
      aligners.values().forEach(Aligner::finish);
    } else if (patterns.strands() == 1 || areRivals()) {
      machine(0).find(whole, this::add);
    } else {
      Set<Integer> strands = new HashSet<>();
      filterAgain(end -> strands.add(filter.pattern()));
      strands.forEach(strand -> machine(strand).find(whole, this::add));
    }
    spans.sort(null);
    if (areRivals()) {
      keepLeftmostLongest();
    }
  }

  /** Returns whether the matches of all the strands exclude each other. */
  private boolean areRivals() {
    return !selects && options.has(MatchOptions.Mode.LEFTMOST_LONGEST);
  }

  private boolean findsEnds() {
    return selects || options.reportsEnds();
  }

  /** Drops the spans that overlap an earlier or a longer one. */
  private void keepLeftmostLongest() {
    spans.sort(
        (one, other) ->
            one.start() != other.start() ? one.start() - other.start() : other.end() - one.end());
    int kept = 0;
    for (int i = 0; i < spans.size(); i++) {
      if (kept == 0 || spans.get(i).start() >= spans.get(kept - 1).end()) {
        spans.set(kept++, spans.get(i));
      }
    }
    spans.subList(kept, spans.size()).clear();
  }

  /**
   * Gives a sink the position of each match of the filter in the line, while the filter is on it.
   */
  private void filterAgain(IntConsumer sink) {
    filter.reset();
    filter.forEach(line, held, /* isLast= */ false, at -> sink.accept(at - filter.back()));
  }

  private void addIfDelimited(DelimitedLine whole, int start) {
    int end = start + filter.length();
    if (end <= whole.length
        && whole.mayStartAt(start)
        && whole.mayEndAt(end)
        && keepsExactPlaces(start, end)) {
      add(new Span(filter.pattern(), start, end, filter.errors()));
    }
  }

  private boolean keepsExactPlaces(int start, int end) {
    if (!options.hasExactPlaces()) {
      return true;
    }
    int[] characters = Utf8Decoder.decode(Arrays.copyOfRange(line, start, end));
    return patterns.sequence(filter.pattern()).distance(characters, 0, filter.errors())
        <= filter.errors();
  }

  private Aligner aligner(int strand, DelimitedLine whole) {
    return new Aligner(
        strand, patterns.sequence(strand), options.edits(), findsEnds(), whole, this::add);
  }

  private PikeVm machine(int strand) {
    return machines.computeIfAbsent(
        strand,
        each ->
            new PikeVm(patterns, each, areRivals() ? patterns.strands() : each + 1, findsEnds()));
  }

  private void add(Span span) {
    Budget.LINE.require((long) spans.size() * SPAN_BYTES, "the list of one line's matches");
    if (span.errors() <= patterns.bound(patterns.patternOf(span.strand()))) {
      spans.add(span);
    }
  }

  private Span current() {
    return spans.get(reported - 1);
  }

  @Override
  public int back() {
    return read - current().start();
  }

  @Override
  public int length() {
    return current().end() - current().start();
  }

  @Override
  public int pattern() {
    return current().strand();
  }

  @Override
  public int errors() {
    return current().errors();
  }

  @Override
  public byte[] heldBytes() {
    return Arrays.copyOfRange(line, current().start(), current().end());
  }

  @Override
  public int span() {
    return UNBOUNDED;
  }

  @Override
  public void reset() {
    filter.reset();
    held = 0;
    spans.clear();
    reported = 0;
    isCandidate = false;
    hasEnded = false;
  }

  @Override
  public LineMatcher fresh() {
    return new LineMatcher(patterns, selects, filter.fresh(), machines);
  }
}
