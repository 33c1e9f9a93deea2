package dev.pajar;

import dev.pajar.internal.collection.Interleaving;
import dev.pajar.internal.collection.Order;
import dev.pajar.internal.collection.Segment;
import dev.pajar.internal.collection.Snapshot;
import dev.pajar.internal.concurrent.Shared;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.ListView;
import dev.pajar.internal.documents.Provenance;
import dev.pajar.internal.query.Export;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.LineLimit;
import dev.pajar.internal.results.Search;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A collection as it was at one commit, whatever a {@link CollectionWriter} does later. It answers
 * every query, and leaves out what was deleted. Immutable, and safe for any number of threads.
 *
 * <pre>{@code
 * try (DocumentCollection snapshot = DocumentCollection.open(directory)) {
 *   long count = snapshot.count("needle");
 * }
 * }</pre>
 *
 * <p>Its documents are in the order of their names, as a walk of directories meets them, and those
 * of one file in that file's order. Shards that Spark wrote follow one another instead. A
 * document's number holds for one snapshot.
 */
public final class DocumentCollection implements Searchable, AutoCloseable {
  /** A method of a route that streams results. */
  @FunctionalInterface
  private interface Question<T> {
    void ask(Planner planner, int segment, Predicate<T> sink);
  }

  /** A document as its segment knows it. */
  private record Inner(Segment segment, Document document) {
    <T> T ask(Function<DocumentIndex, T> question) {
      try (DocumentIndex index = new DocumentIndex(segment.corpus())) {
        return question.apply(index);
      }
    }
  }

  private final Shared<Snapshot> snapshot;
  private final Parallelism parallelism;

  private DocumentCollection(Shared<Snapshot> snapshot, Parallelism parallelism) {
    this.snapshot = snapshot;
    this.parallelism = parallelism;
  }

  /**
   * Maps the segments of the newest commit. It needs no lock, and may run while another process
   * writes.
   *
   * @throws CorruptIndexException if the manifest or a segment is missing or damaged
   * @throws IndexTooNewException if a later release wrote either
   * @throws IOException if the path is no collection, or its first build is unfinished
   */
  public static DocumentCollection open(Path directory) throws IOException {
    return new DocumentCollection(share(Snapshot.open(directory, null)), Parallelism.ONE);
  }

  /**
   * Returns a snapshot of the newest commit, with the same threads. It opens only the new segments,
   * and this one stays as it is.
   */
  public DocumentCollection refresh() throws IOException {
    try (var use = snapshot.use()) {
      Snapshot old = use.get();
      return new DocumentCollection(share(Snapshot.open(old.root(), old)), parallelism);
    }
  }

  /** Returns a view whose queries may use several threads. Closing either closes both. */
  public DocumentCollection withParallelism(Parallelism threads) {
    return new DocumentCollection(snapshot, Objects.requireNonNull(threads));
  }

  /**
   * Checks every byte of every segment against its checksums.
   *
   * @throws CorruptIndexException naming the first damaged part
   */
  public void verify() throws IOException {
    try (var use = snapshot.use()) {
      use.get().verify();
    }
  }

  /**
   * Returns whether the file that an {@linkplain CollectionWriter#update update} read a document
   * from has since changed or vanished. For any other document it is false.
   *
   * @throws IllegalArgumentException if the document is not one of these
   */
  public boolean hasChanged(Document document) {
    try (var use = snapshot.use()) {
      Inner inner = inner(use.get(), document);
      return use.get().hasChanged(inner.segment, inner.document.number());
    }
  }

  /** Returns the size of its index files, with a part for each. Their names are for people. */
  public SizeReport size() {
    return Segment.sizeOf(snapshot.peek().segments());
  }

  @Override
  public long length() {
    try (var use = snapshot.use()) {
      return use.get().segments().stream().mapToLong(Segment::liveBytes).sum();
    }
  }

  @Override
  public List<Document> documents() {
    try (var use = snapshot.use()) {
      return documents(use.get());
    }
  }

  private static List<Document> documents(Snapshot open) {
    Order order = open.order();
    Map<Segment, DocumentTable> tables = new HashMap<>();
    for (Segment segment : open.segments()) {
      tables.put(segment, segment.corpus().lastingDocuments());
    }
    return new ListView<>(
        order.size(),
        number -> {
          int run = order.runOf(number);
          return renumbered(
              Objects.requireNonNull(tables.get(order.segment(run))).get(order.local(run, number)),
              number);
        });
  }

  @Override
  public List<Document> documents(Query query) {
    return collect(sink -> documents(query, sink));
  }

  @Override
  public boolean documents(Query query, Predicate<Document> sink) {
    return stream(
        query,
        (planner, segment, each) -> planner.documents(each),
        each -> each,
        (old, document) -> document,
        sink);
  }

  @Override
  public long count(byte[] pattern) {
    return count(Query.of(pattern));
  }

  @Override
  public long[] countAll(Query query) {
    try (var use = snapshot.use()) {
      Snapshot open = use.get();
      long[] totals = new long[query.search().patterns().patterns().size()];
      for (int segment = 0; segment < open.segments().size(); segment++) {
        long[] counts =
            open.segments()
                .get(segment)
                .countAll(inner(open, segment, query), parallelism.threads());
        for (int i = 0; i < totals.length; i++) {
          totals[i] += counts[i];
        }
      }
      return totals;
    }
  }

  @Override
  public List<DocumentCount> countByDocument(Query query) {
    return collect(sink -> countByDocument(query, sink));
  }

  @Override
  public boolean countByDocument(Query query, Predicate<DocumentCount> sink) {
    return streamCounts(query, (planner, segment, each) -> planner.countByDocument(each), sink);
  }

  @Override
  public boolean countLines(Query query, Predicate<DocumentCount> sink) {
    return streamCounts(query, (planner, segment, each) -> planner.countLines(each), sink);
  }

  @Override
  public long countLines(Query query) {
    try (var use = snapshot.use()) {
      Snapshot open = use.get();
      long total = 0;
      for (int segment = 0; segment < open.segments().size(); segment++) {
        total += planner(open, segment, query).countLines();
      }
      return total;
    }
  }

  @Override
  public List<Occurrence> locate(byte[] pattern) {
    return collect(sink -> locate(pattern, sink));
  }

  @Override
  public boolean locate(byte[] pattern, Predicate<Occurrence> sink) {
    return matches(
        Query.of(pattern), match -> sink.test(new Occurrence(match.document(), match.offset())));
  }

  @Override
  public boolean matches(Query query, Predicate<Match> sink) {
    return stream(
        query, (planner, segment, each) -> planner.matches(each), Match::document, Match::in, sink);
  }

  @Override
  public List<Line> lines(Query query) {
    return collect(sink -> lines(query, LineView.whole(), sink));
  }

  @Override
  public boolean lines(Query query, LineView view, Predicate<Line> sink) {
    try (var use = snapshot.use()) {
      Snapshot open = use.get();
      Layout layout = view.layout();
      Document resumed = layout.resumedDocument();
      int from = resumed == null ? 0 : checked(open, resumed).number();
      LineLimit limit = new LineLimit(layout, sink);
      Question<Line> lines =
          (planner, segment, each) ->
              planner.lines(
                  resumed == null
                      ? layout.owning()
                      : resumedIn(open, segment, layout.owning(), from),
                  each);
      stream(open, query, from, lines, Line::document, Line::in, limit);
      return limit.sinkTookAll();
    }
  }

  @Override
  public byte[] extract(Document document, long from, int length) {
    try (var use = snapshot.use()) {
      Inner inner = inner(use.get(), document);
      return inner.ask(index -> index.extract(inner.document, from, length));
    }
  }

  @Override
  public Line lineAt(Document document, long offset) {
    try (var use = snapshot.use()) {
      Inner inner = inner(use.get(), document);
      return inner.ask(index -> index.lineAt(inner.document, offset)).in(document);
    }
  }

  @Override
  public boolean isSequence(Document document) {
    try (var use = snapshot.use()) {
      Inner inner = inner(use.get(), document);
      return inner.segment.corpus().sequences().holds(inner.document.number());
    }
  }

  /**
   * Lets go of the segments; later calls throw {@link IllegalStateException}. Queries under way
   * finish normally. The files that no other snapshot shares are unmapped as {@link Searcher#close}
   * says.
   */
  @Override
  public void close() {
    snapshot.close();
  }

  void forEachPlanner(Query query, Consumer<Planner> question) {
    try (var use = snapshot.use()) {
      for (int segment = 0; segment < use.get().segments().size(); segment++) {
        question.accept(planner(use.get(), segment, query));
      }
    }
  }

  Provenance provenance(Document document) {
    try (var use = snapshot.use()) {
      Inner inner = inner(use.get(), document);
      return inner.segment.corpus().documents().provenance(inner.document);
    }
  }

  /**
   * Writes the bytes of the documents that pass a test, as {@link DocumentIndex#extractTo} does.
   */
  public void extractTo(Predicate<Document> wanted, OutputStream out) throws IOException {
    extractTo(wanted, Objects.requireNonNull(out), parallelism.threads());
  }

  /** Writes each stretch of documents that one segment holds in one go. */
  void extractTo(Predicate<Document> wanted, OutputStream out, Threads threads) throws IOException {
    try (var use = snapshot.use()) {
      Order order = use.get().order();
      List<Document> all = documents(use.get());
      BitSet stretch = new BitSet();
      for (int run = 0; run < order.runs(); run++) {
        for (int number = order.first(run); number < order.first(run + 1); number++) {
          stretch.set(order.local(run, number), wanted.test(all.get(number)));
        }
        if (run + 1 == order.runs() || !order.segment(run + 1).equals(order.segment(run))) {
          Export.write(order.segment(run).corpus(), threads, stretch, out);
          stretch.clear();
        }
      }
    }
  }

  private static Shared<Snapshot> share(Snapshot open) throws IOException {
    open.finished().segments().forEach(Segment::retain);
    return new Shared<>(
        open, closed -> closed.segments().forEach(Segment::release), "the collection is closed");
  }

  private static Document checked(Snapshot open, Document document) {
    return renumbered(inner(open, document).document, document.number());
  }

  private static Inner inner(Snapshot open, Document document) {
    Order order = open.order();
    if (document.number() >= 0 && document.number() < order.size()) {
      int run = order.runOf(document.number());
      Document own =
          order.segment(run).corpus().documents().get(order.local(run, document.number()));
      if (own.length() == document.length() && own.name().equals(document.name())) {
        return new Inner(order.segment(run), own);
      }
    }
    throw DocumentTable.foreign(document);
  }

  /** Returns a search for a segment, whose filters see the documents of the collection. */
  private static Search inner(Snapshot open, int segment, Query query) {
    return query.search().seeing(document -> outer(open, segment, document));
  }

  private static Document outer(Snapshot open, int segment, Document document) {
    return renumbered(document, open.order().global(segment, document.number()));
  }

  private static Document renumbered(Document document, int number) {
    return new Document(number, document.name(), document.length());
  }

  /** Returns a layout that resumes at a segment's first document from one of the collection on. */
  private static Layout resumedIn(Snapshot open, int segment, Layout layout, int from) {
    int first = open.order().ceiling(segment, from);
    Document document = open.segments().get(segment).corpus().documents().get(first);
    return layout.resuming(
        document, open.order().global(segment, first) == from ? layout.resumedLine() : 0);
  }

  private Planner planner(Snapshot open, int segment, Query query) {
    return new Planner(
        open.segments().get(segment).live(),
        parallelism.threads(),
        inner(open, segment, query),
        null);
  }

  private boolean streamCounts(
      Query query, Question<DocumentCount> question, Predicate<DocumentCount> sink) {
    return stream(
        query,
        question,
        DocumentCount::document,
        (old, document) -> new DocumentCount(document, old.count()),
        sink);
  }

  private <T> boolean stream(
      Query query,
      Question<T> question,
      Function<T, Document> documentOf,
      BiFunction<T, Document, T> moved,
      Predicate<T> sink) {
    try (var use = snapshot.use()) {
      return stream(use.get(), query, 0, question, documentOf, moved, sink);
    }
  }

  private <T> boolean stream(
      Snapshot open,
      Query query,
      int from,
      Question<T> question,
      Function<T, Document> documentOf,
      BiFunction<T, Document, T> moved,
      Predicate<T> sink) {
    return Interleaving.stream(
        open,
        from,
        (segment, first, each) ->
            question.ask(
                planner(
                    open,
                    segment,
                    first == 0 ? query : query.where(document -> document.number() >= first)),
                segment,
                result ->
                    each.test(moved.apply(result, outer(open, segment, documentOf.apply(result))))),
        result -> documentOf.apply(result).number(),
        sink);
  }

  private static <T> List<T> collect(Consumer<Predicate<T>> question) {
    List<T> all = new ArrayList<>();
    question.accept(all::add);
    return Collections.unmodifiableList(all);
  }
}
