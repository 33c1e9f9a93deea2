package dev.pajar.internal.results;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Line;
import dev.pajar.LineView;
import dev.pajar.Match;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.Searchable;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.Provenance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;

/**
 * Reaches what the classes of the API keep from their users. Java has no other way to share a
 * constructor with another package without publishing it.
 */
public interface Access {
  /** The one implementation, which lies beside those classes. */
  Access API = load();

  Search search(Query query);

  Layout layout(LineView view);

  /** Writes some documents of an index end to end. */
  void extract(Searchable index, Predicate<Document> wanted, OutputStream out, Threads threads)
      throws IOException;

  DocumentList documents(DocumentIndex.Builder builder);

  Provenance provenance(Searchable index, Document document);

  Threads threads(Parallelism parallelism);

  Match match(
      int pattern,
      Document document,
      long offset,
      int length,
      boolean reverse,
      MatchContent content);

  Line line(Document document, long number, long offset, long length, boolean context, Shown shown);

  /** Returns a line as the context of another. */
  Line asContext(Line line);

  private static Access load() {
    try {
      var constructor = Class.forName("dev.pajar.Internals").getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Access) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("pajar's core is incomplete", e);
    }
  }
}
