package dev.pajar.internal.pattern;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.Utf8Decoder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spans of a pattern with up to k edits in one line, around the ends that a filter found.
 * It is Sellers' dynamic programme with Ukkonen's cut-off: O(k) a character on average, and O(m)
 * inside a match.
 *
 * <p>A cell holds an edit distance above the leftmost start that has it, so one minimum settles
 * both. Of the ends that share a start, the match is the one with the fewest errors, and of those
 * the longest. It is dropped if an end beside it has fewer errors still.
 */
final class Aligner {
  private static final long ONE_ERROR = 1L << Integer.SIZE;

  /** More edits than this change nothing that matters, and sums of cells cannot overflow. */
  private static final int MAX_EDITS = 1 << 29;

  private static final int FAR_ERRORS = 2 * MAX_EDITS;
  private static final long FAR = FAR_ERRORS * ONE_ERROR;

  private final int strand;
  private final ClassSequence pattern;
  private final int edits;
  private final boolean findsEnds;
  private final DelimitedLine line;
  private final Consumer<Span> sink;

  /** Cell i aligns i positions with text that ends at {@link #at}. Those past the last are far. */
  private final long[] column;

  private int lastActive;
  private int at = -1;
  private int previousErrors;

  /** The best end so far of the latest start, and whether its neighbours have no fewer errors. */
  private @Nullable Span best;

  private boolean isMinimum;
  private boolean bestIsPrevious;

  Aligner(
      int strand,
      ClassSequence pattern,
      int edits,
      boolean findsEnds,
      DelimitedLine line,
      Consumer<Span> sink) {
    this.strand = strand;
    this.pattern = pattern;
    this.line = line;
    this.sink = sink;
    this.edits = Math.min(MAX_EDITS, edits);
    this.findsEnds = findsEnds;
    column = new long[pattern.size() + 1];
  }

  /** Aligns up to an end, beyond the last. It skips what no alignment with that end can reach. */
  void alignTo(int wanted) {
    int end = Math.min(wanted, line.length);
    int from = end;
    for (long left = (long) pattern.size() + edits; left > 0 && from > Math.max(0, at); left--) {
      from -= Utf8Decoder.width(line.characterBefore(from));
    }
    if (from > at) {
      at = from;
      lastActive = 0;
      column[0] = FAR;
      previousErrors = FAR_ERRORS;
      bestIsPrevious = false;
      step('\n');
    }
    while (at < end) {
      int character = line.characterAt(at);
      at += Utf8Decoder.width(character);
      step(character);
    }
  }

  /** Reports the match that is still open. */
  void finish() {
    if (best != null && isMinimum && best.end() > best.start()) {
      sink.accept(best);
    }
    best = null;
  }

  private void step(int character) {
    Workers.checkInterrupt();
    long limit = (edits + 1L) * ONE_ERROR;
    long diagonal = column[0];
    column[0] = line.mayStartAt(at) ? at : Math.min(FAR, diagonal + ONE_ERROR);
    int last = 0;
    for (int i = 1; i < column.length && (i <= lastActive + 1 || column[i - 1] < limit); i++) {
      long left = i <= lastActive ? column[i] : FAR;
      long aligned = diagonal + (pattern.get(i - 1).contains(character) ? 0 : ONE_ERROR);
      column[i] = Math.min(aligned, Math.min(left, column[i - 1]) + ONE_ERROR);
      last = column[i] < limit ? i : last;
      diagonal = left;
    }
    lastActive = last;
    long cell = last == pattern.size() && line.mayEndAt(at) ? column[last] : FAR;
    take((int) cell, (int) (cell / ONE_ERROR));
  }

  private void take(int start, int errors) {
    isMinimum &= !(bestIsPrevious && errors < previousErrors);
    bestIsPrevious = false;
    if (errors <= edits && findsEnds) {
      sink.accept(new Span(strand, at, at, errors));
    } else if (errors <= edits) {
      if (best != null && best.start() != start) {
        finish();
      }
      if (best == null || errors <= best.errors()) {
        best = new Span(strand, start, at, errors);
        isMinimum = errors <= previousErrors;
        bestIsPrevious = true;
      }
    }
    previousErrors = errors;
  }
}
