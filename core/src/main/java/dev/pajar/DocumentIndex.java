package dev.pajar;

import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.spi.Cursor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
  /** An ordered stream may take one part in so many of the heap. */
  private static final int HEAP_PARTS = 4;

  private final AtomicReference<@Nullable Corpus> corpus;
  private final Parallelism parallelism;

  private DocumentIndex(Corpus corpus) {
    this(new AtomicReference<>(corpus), Parallelism.ONE);
  }

  private DocumentIndex(AtomicReference<@Nullable Corpus> corpus, Parallelism parallelism) {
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
    return corpus().stored().algorithm();
  }

  /**
   * Returns, by name, the value of each of the algorithm's options that is not {@linkplain
   * Option#buildOnly build-only}. Those of an {@linkplain Option#algorithm inner algorithm} are
   * among them, under keys such as {@code inner.layout}.
   */
  public Map<String, String> options() {
    return corpus().stored().options();
  }

  /** Returns the size of the file that {@link #save} writes, by part. */
  public SizeReport size() {
    return corpus().stored().size();
  }

  @Override
  public long length() {
    return corpus().length();
  }

  @Override
  public List<Document> documents() {
    return corpus().documents().all();
  }

  @Override
  public List<Document> documents(Query query) {
    Answers answers = answers();
    return answers.corpus().documents().only(answers.documents(query));
  }

  @Override
  public long count(byte[] pattern) {
    Corpus open = corpus();
    return open.sequences().none()
        ? open.count(Searcher.checked(pattern), parallelism)
        : count(Query.of(pattern));
  }

  @Override
  public long[] countAll(Query query) {
    return answers().countAll(query);
  }

  @Override
  public List<DocumentCount> countByDocument(Query query) {
    return answers().countByDocument(query);
  }

  @Override
  public List<Occurrence> locate(byte[] pattern) {
    Answers answers = answers();
    long[] positions = Cursors.sorted(positions(answers, pattern), parallelism.newTeam());
    return answers.corpus().documents().occurrences(positions);
  }

  @Override
  public boolean locate(byte[] pattern, Predicate<Occurrence> sink) {
    Answers answers = answers();
    DocumentTable documents = answers.corpus().documents();
    return Cursors.stream(positions(answers, pattern), at -> sink.test(documents.occurrence(at)));
  }

  @Override
  public boolean matches(Query query, Predicate<Match> sink) {
    Answers answers = answers();
    long budget = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    return new OrderedOccurrences(answers.corpus(), answers.needles(query), parallelism, budget)
        .stream(sink);
  }

  @Override
  public List<Line> lines(Query query) {
    return matchingLines(query, LineView.whole()).toList();
  }

  @Override
  public boolean lines(Query query, LineView view, Predicate<Line> sink) {
    return matchingLines(query, view).stream(sink);
  }

  @Override
  public byte[] extract(Document document, long from, int length) {
    Corpus open = corpus();
    long start = open.documents().startOf(document);
    Objects.checkFromIndexSize(from, length, document.length());
    byte[] bytes = new byte[length];
    open.stored().engine().extract(start + from, bytes, 0, length);
    return bytes;
  }

  @Override
  public boolean isSequence(Document document) {
    Corpus open = corpus();
    return open.isInSequence(open.documents().startOf(document));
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
    corpus().stored().save(file);
  }

  /**
   * Lets go of the index; later calls throw {@link IllegalStateException}. Queries under way finish
   * normally, and lists that were returned stay valid.
   */
  @Override
  public void close() {
    corpus.set(null);
  }

  private Corpus corpus() {
    Corpus open = corpus.get();
    if (open == null) {
      throw new IllegalStateException("the index is closed");
    }
    return open;
  }

  private Answers answers() {
    return new Answers(corpus(), parallelism);
  }

  private MatchingLines matchingLines(Query query, LineView view) {
    Answers answers = answers();
    return new MatchingLines(answers.corpus(), answers.needles(query), view, parallelism);
  }

  private static Cursor positions(Answers answers, byte[] pattern) {
    List<Needle> needles = answers.needles(Query.of(pattern));
    return new Chain(0, needles.size(), each -> needles.get(each).locate());
  }

  /** Collects documents, from one thread. It reads none until it builds, and may build again. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final BitSet sequences = new BitSet();

    private Builder() {}

    /**
     * Adds a document, whose text must not change until the last build. It may be empty. Its name
     * is kept as UTF-8, and need not be unique.
     */
    public Builder add(String name, Text text) {
      Objects.requireNonNull(text);
      names.add(Objects.requireNonNull(name));
      texts.add(text);
      return this;
    }

    /**
     * Adds a biological sequence, in which case carries no meaning. Its ASCII letters are stored in
     * upper case, and a pattern matches it in either.
     */
    public Builder addSequence(String name, Text text) {
      add(name, new UpperCase(Objects.requireNonNull(text)));
      sequences.set(texts.size() - 1);
      return this;
    }

    /** Returns the texts added so far, in order and as they will be stored. */
    public List<Text> texts() {
      return List.copyOf(texts);
    }

    /** Indexes the documents with the default options. */
    public DocumentIndex build(PatternIndex algorithm) {
      return build(algorithm, Options.defaults());
    }

    /** Indexes the documents. It fails as {@link PatternIndex#build(Text, Options)} does. */
    public DocumentIndex build(PatternIndex algorithm, Options options) {
      return new DocumentIndex(CorpusWriter.build(names, texts, sequences, algorithm, options));
    }
  }
}
