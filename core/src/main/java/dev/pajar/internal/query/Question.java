package dev.pajar.internal.query;

import dev.pajar.Document;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.Partition;
import dev.pajar.internal.results.Layout;

/** What is asked of a search: a method of {@link Route}, and for lines their layout. */
record Question(Kind kind, Layout layout) {
  enum Kind {
    COUNTS,
    COUNTS_BY_DOCUMENT,
    MATCHES,
    DOCUMENTS,
    LINES,
    LINE_COUNTS,
    LINE_TOTAL
  }

  static Question of(Kind kind) {
    return new Question(kind, Layout.WHOLE);
  }

  boolean isOfLines() {
    return kind == Kind.LINES || kind == Kind.LINE_COUNTS || kind == Kind.LINE_TOTAL;
  }

  /** Returns after how many matches the rest of a document may be left unread. */
  long enoughInDocument() {
    return kind == Kind.DOCUMENTS ? 1 : layout.limitPerDocument();
  }

  /** Returns the first position at which a match can bear on the answer. */
  long start(Corpus corpus) {
    Document resumed = layout.resumedDocument();
    if (resumed == null) {
      return 0;
    }
    long start = corpus.documents().startOf(resumed);
    Partition lines = corpus.lines();
    long line =
        lines.partOf(start)
            + Math.min(lines.size(), Math.max(0, layout.resumedLine() - layout.after()));
    return Math.min(start + resumed.length(), lines.start(Math.min(line, lines.size() - 1)));
  }
}
