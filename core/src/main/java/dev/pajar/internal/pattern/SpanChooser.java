package dev.pajar.internal.pattern;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the ends of a strand's alignments, taken in order, into its matches. Of the ends that share
 * a start, the match is the one with the fewest errors, and of those the longest. It is dropped if
 * an end beside it has fewer errors still.
 */
public final class SpanChooser {
  /** The errors of an end that no alignment reaches. */
  public static final int FAR = 1 << 30;

  private final int strand;
  private final int edits;
  private final boolean findsEnds;
  private final Consumer<Span> sink;
  private int previousErrors = FAR;
  private @Nullable Span best;
  private boolean isMinimum;
  private boolean bestIsPrevious;

  /** With {@code findsEnds}, every end within the edits is a span of no bytes. */
  public SpanChooser(int strand, int edits, boolean findsEnds, Consumer<Span> sink) {
    this.strand = strand;
    this.edits = edits;
    this.findsEnds = findsEnds;
    this.sink = sink;
  }

  /** Takes the next end, with its fewest errors and the leftmost start that has them. */
  public void take(int start, int end, int errors) {
    isMinimum &= !(bestIsPrevious && errors < previousErrors);
    bestIsPrevious = false;
    if (errors <= edits && findsEnds) {
      sink.accept(new Span(strand, end, end, errors));
    } else if (errors <= edits) {
      if (best != null && best.start() != start) {
        finish();
      }
      if (best == null || errors <= best.errors()) {
        best = new Span(strand, start, end, errors);
        isMinimum = errors <= previousErrors;
        bestIsPrevious = true;
      }
    }
    previousErrors = errors;
  }

  /** Reports the match that is still open. */
  public void finish() {
    if (best != null && isMinimum && best.end() > best.start()) {
      sink.accept(best);
    }
    best = null;
  }
}
