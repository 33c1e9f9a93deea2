package dev.pajar.internal.results;

import dev.pajar.Document;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link dev.pajar.LineView} holds.
 *
 * @param resumedDocument with {@code resumedLine}, the last line that is not shown; or null
 */
public record Layout(
    int before,
    int after,
    long longerThan,
    int width,
    long limit,
    long limitPerDocument,
    boolean borrows,
    @Nullable Document resumedDocument,
    long resumedLine) {
  public static final Layout WHOLE =
      new Layout(0, 0, Long.MAX_VALUE, 0, Long.MAX_VALUE, Long.MAX_VALUE, false, null, 0);

  public boolean cuts(long lineLength) {
    return lineLength > longerThan;
  }

  /** Returns whether a line belongs to an earlier page. */
  public boolean skips(Document document, long line) {
    return resumedDocument != null
        && (document.number() == resumedDocument.number()
            ? line <= resumedLine
            : document.number() < resumedDocument.number());
  }

  public Layout withContext(int first, int last) {
    return new Layout(
        first,
        last,
        longerThan,
        width,
        limit,
        limitPerDocument,
        borrows,
        resumedDocument,
        resumedLine);
  }

  public Layout withSnippets(long longest, int shown) {
    return new Layout(
        before,
        after,
        longest,
        shown,
        limit,
        limitPerDocument,
        borrows,
        resumedDocument,
        resumedLine);
  }

  public Layout withLimits(long inAll, long inDocument) {
    return new Layout(
        before, after, longerThan, width, inAll, inDocument, borrows, resumedDocument, resumedLine);
  }

  public Layout borrowing() {
    return new Layout(
        before,
        after,
        longerThan,
        width,
        limit,
        limitPerDocument,
        true,
        resumedDocument,
        resumedLine);
  }

  public Layout owning() {
    return new Layout(
        before,
        after,
        longerThan,
        width,
        limit,
        limitPerDocument,
        false,
        resumedDocument,
        resumedLine);
  }

  public Layout resuming(@Nullable Document document, long line) {
    return new Layout(
        before, after, longerThan, width, limit, limitPerDocument, borrows, document, line);
  }
}
