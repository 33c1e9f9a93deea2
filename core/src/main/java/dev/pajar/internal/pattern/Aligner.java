package dev.pajar.internal.pattern;

import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.text.Utf8Decoder;
import java.util.function.Consumer;

/**
 * Finds the spans of a pattern with up to k edits in one line, around the ends that a filter found.
 * It is Sellers' dynamic programme with Ukkonen's cut-off: O(k) a character on average, and O(m)
 * inside a match.
 *
 * <p>A cell holds an edit distance above the leftmost start that has it, so one minimum settles
 * both. A {@link SpanChooser} takes the ends.
 */
final class Aligner {
  private static final long ONE_ERROR = 1L << Integer.SIZE;

  /** More edits than this change nothing that matters, and sums of cells cannot overflow. */
  private static final int MAX_EDITS = 1 << 29;

  private static final long FAR = SpanChooser.FAR * ONE_ERROR;

  private final ClassSequence pattern;
  private final int edits;

  private final DelimitedLine line;
  private final SpanChooser chooser;

  /** Cell i aligns i positions with text that ends at {@link #at}. Those past the last are far. */
  private final long[] column;

  private int lastActive;
  private int at = -1;

  Aligner(
      int strand,
      ClassSequence pattern,
      int edits,
      boolean findsEnds,
      DelimitedLine line,
      Consumer<Span> sink) {

    this.pattern = pattern;
    this.line = line;

    this.edits = Math.min(MAX_EDITS, edits);
    chooser = new SpanChooser(strand, this.edits, findsEnds, sink);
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
      chooser.take(at, at, SpanChooser.FAR);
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
    chooser.finish();
  }

  private void step(int character) {
    Workers.checkInterrupt();
    long limit = (edits + 1L) * ONE_ERROR;
    long diagonal = column[0];
    column[0] = line.mayStartAt(at) ? at : Math.min(FAR, diagonal + ONE_ERROR);
    int last = 0;
    for (int i = 1; i < column.length && (i <= lastActive + 1 || column[i - 1] < limit); i++) {
      long left = i <= lastActive ? column[i] : FAR;
      boolean isExact = pattern.exact().get(i - 1);
      long aligned =
          pattern.get(i - 1).contains(character) ? diagonal : isExact ? FAR : diagonal + ONE_ERROR;
      long inserted = isExact && pattern.exact().get(i) ? FAR : left;
      long deleted = isExact ? FAR : column[i - 1];
      column[i] = Math.min(aligned, Math.min(inserted, deleted) + ONE_ERROR);
      last = column[i] < limit ? i : last;
      diagonal = left;
    }
    lastActive = last;
    long cell = last == pattern.size() && line.mayEndAt(at) ? column[last] : FAR;
    chooser.take((int) cell, at, (int) (cell / ONE_ERROR));
  }
}
