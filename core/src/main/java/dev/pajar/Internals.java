package dev.pajar;

import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.Provenance;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.MatchContent;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.results.Shown;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;

/** Gives pajar's other packages what the classes of this one keep from their users. */
final class Internals implements Access {
  @Override
  public Search search(Query query) {
    return query.search();
  }

  @Override
  public Layout layout(LineView view) {
    return view.layout();
  }

  @Override
  public DocumentList documents(DocumentIndex.Builder builder) {
    return builder.documents;
  }

  @Override
  public Provenance provenance(Searchable index, Document document) {
    if (index instanceof DocumentCollection collection) {
      return collection.provenance(document);
    }
    return index instanceof Union union
        ? union.provenance(document)
        : ((DocumentIndex) index).provenance(document);
  }

  @Override
  public void extract(
      Searchable index, Predicate<Document> wanted, OutputStream out, Threads threads)
      throws IOException {
    if (index instanceof Union union) {
      union.extractTo(wanted, out, threads);
    } else if (index instanceof DocumentCollection collection) {
      collection.extractTo(wanted, out, threads);
    } else {
      ((DocumentIndex) index).extractTo(wanted, out, threads);
    }
  }

  @Override
  public Threads threads(Parallelism parallelism) {
    return parallelism.threads();
  }

  @Override
  public Match match(
      int pattern,
      Document document,
      long offset,
      int length,
      boolean reverse,
      MatchContent content) {
    return new Match(pattern, document, offset, length, reverse, content);
  }

  @Override
  public Line line(
      Document document, long number, long offset, long length, boolean context, Shown shown) {
    return new Line(document, number, offset, length, context, shown);
  }

  @Override
  public Line asContext(Line line) {
    return line.asContext();
  }
}
