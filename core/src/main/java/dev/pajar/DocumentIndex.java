package dev.pajar;

import dev.pajar.internal.concurrent.Shared;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.DocumentTable;
import dev.pajar.internal.documents.Provenance;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.query.Export;
import dev.pajar.internal.query.Planner;
import dev.pajar.spi.Cursor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Answers queries over many named texts, with any algorithm. Immutable, and safe for any number of
 * threads.
 *
 * <pre>{@code
 * try (DocumentIndex index =
 *     DocumentIndex.builder()
 *         .add("a.txt", Text.of("abracadabra"))
 *         .add("b.txt", Text.map(path))
 *         .build(PatternIndex.named("fm"))) {
 *   index.lines("abra").forEach(System.out::println);
 * }
 * }</pre>
 *
 * <p>{@link Searchable} describes the queries.
 */
public final class DocumentIndex implements Searchable, AutoCloseable {
  private final Shared<Corpus> corpus;
  private final Parallelism parallelism;

  DocumentIndex(Corpus corpus) {
    this(
        new Shared<>(corpus, open -> open.stored().release(), "the index is closed"),
        Parallelism.ONE);
    corpus.stored().retain();
  }

  private DocumentIndex(Shared<Corpus> corpus, Parallelism parallelism) {
    this.corpus = corpus;
    this.parallelism = parallelism;
  }

  /** Returns a builder with no documents. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Maps a file that {@link #save} wrote, in constant time. {@link Searcher#verify} checks every
   * byte of it.
   *
   * <p>A {@link Searcher}'s file opens too, as one document whose name is {@code file.toString()}.
   * It has no table of lines, so the first query for lines reads the whole text.
   *
   * @throws CorruptIndexException if the file is not an index, or is damaged
   * @throws IndexTooNewException if a later release wrote it
   * @throws UnknownProviderException if its algorithm cannot be found
   * @throws IOException if it cannot be read
   */
  public static DocumentIndex open(Path file) throws IOException {
    return new DocumentIndex(Corpus.open(file));
  }

  /**
   * Returns a view of this index whose queries may use several threads: all that locate, except the
   * unordered stream. Without it, a query uses only the calling thread. Closing either closes both.
   */
  public DocumentIndex withParallelism(Parallelism parallelism) {
    return new DocumentIndex(corpus, Objects.requireNonNull(parallelism));
  }

  /** Returns the name of the algorithm that built this index. */
  public String algorithm() {
    return corpus.peek().stored().algorithm();
  }

  /**
   * Returns, by name, the value of each of the algorithm's options that is not {@linkplain
   * Option#buildOnly build-only}. Those of an {@linkplain Option#algorithm inner algorithm} are
   * among them, under keys such as {@code inner.layout}.
   */
  public Map<String, String> options() {
    return corpus.peek().stored().options();
  }

  /** Returns the size of the file that {@link #save} writes, by part. */
  public SizeReport size() {
    return corpus.peek().stored().size();
  }

  @Override
  public long length() {
    return corpus.peek().length();
  }

  @Override
  public List<Document> documents() {
    try (var use = corpus.use()) {
      return use.get().lastingDocuments().all();
    }
  }

  @Override
  public List<Document> documents(Query query) {
    try (var use = corpus.use()) {
      return route(use.get(), query).documents();
    }
  }

  @Override
  public boolean documents(Query query, Predicate<Document> sink) {
    try (var use = corpus.use()) {
      return route(use.get(), query).documents(sink);
    }
  }

  @Override
  public long count(byte[] pattern) {
    try (var use = corpus.use()) {
      Corpus open = use.get();
      return open.sequences().none()
          ? open.count(PatternSet.checked(pattern), parallelism.threads())
          : count(Query.of(pattern));
    }
  }

  @Override
  public long[] countAll(Query query) {
    try (var use = corpus.use()) {
      return route(use.get(), query).countAll();
    }
  }

  @Override
  public List<DocumentCount> countByDocument(Query query) {
    try (var use = corpus.use()) {
      return use.get().lastingDocuments().counts(route(use.get(), query)::countByDocument);
    }
  }

  @Override
  public boolean countByDocument(Query query, Predicate<DocumentCount> sink) {
    try (var use = corpus.use()) {
      return route(use.get(), query).countByDocument(sink);
    }
  }

  @Override
  public boolean countLines(Query query, Predicate<DocumentCount> sink) {
    try (var use = corpus.use()) {
      return route(use.get(), query).countLines(sink);
    }
  }

  @Override
  public long countLines(Query query) {
    try (var use = corpus.use()) {
      return route(use.get(), query).countLines();
    }
  }

  @Override
  public List<Occurrence> locate(byte[] pattern) {
    try (var use = corpus.use()) {
      Corpus open = use.get();
      Cursor positions = Planner.positions(open, Query.of(pattern).search().patterns());
      return open.lastingDocuments()
          .occurrences(Cursors.sorted(positions, parallelism.threads().newTeam()));
    }
  }

  @Override
  public boolean locate(byte[] pattern, Predicate<Occurrence> sink) {
    try (var use = corpus.use()) {
      Corpus open = use.get();
      DocumentTable documents = open.documents();
      return Cursors.stream(
          Planner.positions(open, Query.of(pattern).search().patterns()),
          at -> sink.test(documents.occurrence(at)));
    }
  }

  @Override
  public boolean matches(Query query, Predicate<Match> sink) {
    try (var use = corpus.use()) {
      return route(use.get(), query).matches(sink);
    }
  }

  @Override
  public List<Line> lines(Query query) {
    try (var use = corpus.use()) {
      return route(use.get(), query).lines();
    }
  }

  @Override
  public boolean lines(Query query, LineView view, Predicate<Line> sink) {
    try (var use = corpus.use()) {
      return route(use.get(), query).lines(view.layout(), sink);
    }
  }

  @Override
  public byte[] extract(Document document, long from, int length) {
    try (var use = corpus.use()) {
      Corpus open = use.get();
      long start = open.documents().startOf(document);
      Objects.checkFromIndexSize(from, length, document.length());
      byte[] bytes = new byte[length];
      open.stored().engine().extract(start + from, bytes, 0, length);
      return bytes;
    }
  }

  /**
   * Writes the bytes of the documents that pass a test, in order and with nothing between them. For
   * much of the text this is several times as fast as {@link #extract}, and it uses the {@linkplain
   * #withParallelism threads} of this view.
   *
   * @throws IOException if the stream does
   */
  public void extractTo(Predicate<Document> wanted, OutputStream out) throws IOException {
    extractTo(wanted, out, parallelism.threads());
  }

  void extractTo(Predicate<Document> wanted, OutputStream out, Threads threads) throws IOException {
    try (var use = corpus.use()) {
      BitSet numbers = new BitSet();
      for (Document document : use.get().documents().all()) {
        numbers.set(document.number(), wanted.test(document));
      }
      Export.write(use.get(), threads, numbers, Objects.requireNonNull(out));
    }
  }

  @Override
  public Line lineAt(Document document, long offset) {
    try (var use = corpus.use()) {
      Corpus open = use.get();
      return Planner.lineAt(
          open, open.documents().startOf(document) + Objects.checkIndex(offset, document.length()));
    }
  }

  @Override
  public boolean isSequence(Document document) {
    try (var use = corpus.use()) {
      Corpus open = use.get();
      return open.isInSequence(open.documents().startOf(document));
    }
  }

  /**
   * Writes this index to a file, atomically: if it fails, a file that was there is unchanged. The
   * same documents and options give the same bytes.
   *
   * @throws CorruptIndexException if this index was opened from a file, and that fails its
   *     checksums
   * @throws IOException if the file cannot be written
   */
  public void save(Path file) throws IOException {
    try (var use = corpus.use()) {
      use.get().stored().save(file);
    }
  }

  /**
   * Lets go of the index; later calls throw {@link IllegalStateException}. Queries under way finish
   * normally, and lists that were returned stay valid. The file is unmapped as {@link
   * Searcher#close} says.
   */
  @Override
  public void close() {
    corpus.close();
  }

  Provenance provenance(Document document) {
    try (var use = corpus.use()) {
      return use.get().documents().provenance(document);
    }
  }

  /** Fills each array with the forward strand of its region. */
  void fill(List<Region> regions, byte[][] into) {
    try (var use = corpus.use()) {
      DocumentTable documents = use.get().documents();
      long[] starts =
          regions.stream()
              .mapToLong(each -> documents.startOf(each.document()) + each.from())
              .toArray();
      use.get().stored().engine().extractAll(starts, into);
    }
  }

  void withPlanner(Query query, Consumer<Planner> question) {
    try (var use = corpus.use()) {
      question.accept(route(use.get(), query));
    }
  }

  private Planner route(Corpus open, Query query) {
    return new Planner(open, parallelism.threads(), query.search(), null);
  }

  /** Collects documents, from one thread. It reads none until it builds, and may build again. */
  public static final class Builder {
    final DocumentList documents = new DocumentList();

    private Builder() {}

    /**
     * Refuses documents that a build under this {@linkplain Options#memory(long) memory limit}
     * could not take, as they come: adding one throws {@link InsufficientMemoryException} once the
     * names and tables of those before it fill the limit. Without this, only the build checks. Give
     * the build's options the limit too.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public Builder memory(long bytes) {
      documents.limit(Options.checkedMemory(bytes));
      return this;
    }

    /**
     * Adds a document, whose text must not change until the last build. It may be empty. Its name
     * is kept as UTF-8, and need not be unique.
     */
    public Builder add(String name, Text text) {
      documents.add(
          Objects.requireNonNull(name), Objects.requireNonNull(text), /* isSequence= */ false);
      return this;
    }

    /**
     * Adds a biological sequence, in which case carries no meaning. Its ASCII letters are stored in
     * upper case, and a pattern matches it in either.
     */
    public Builder addSequence(String name, Text text) {
      documents.add(
          Objects.requireNonNull(name), Objects.requireNonNull(text), /* isSequence= */ true);
      return this;
    }

    /** Returns the texts added so far, in order and as they will be stored. */
    public List<Text> texts() {
      return documents.texts();
    }

    /** Indexes the documents with the default options. */
    public DocumentIndex build(PatternIndex algorithm) {
      return build(algorithm, Options.defaults());
    }

    /** Indexes the documents. It fails as {@link PatternIndex#build(Text, Options)} does. */
    public DocumentIndex build(PatternIndex algorithm, Options options) {
      return new DocumentIndex(CorpusWriter.build(documents, algorithm, options));
    }
  }
}
