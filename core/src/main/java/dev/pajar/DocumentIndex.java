package dev.pajar;

import dev.pajar.internal.Cursors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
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
 * <p>No occurrence spans two documents. Otherwise patterns mean what they do to a {@link Searcher},
 * and fail as they do there. Returned lists cannot be modified.
 */
public final class DocumentIndex implements AutoCloseable {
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

  /** Returns the value of each option that shaped this index. */
  public Map<String, String> options() {
    return corpus().stored().options();
  }

  /** Returns the size of the file that {@link #save} writes, by part. */
  public SizeReport size() {
    return corpus().stored().size();
  }

  /** Returns the sum of the lengths of the documents. */
  public long length() {
    return corpus().length();
  }

  /** Returns every document, in the order added, as a view that reads each when it is asked for. */
  public List<Document> documents() {
    return corpus().documents().all();
  }

  /** Returns the documents that hold a pattern, in order. */
  public List<Document> documents(byte[] pattern) {
    Corpus open = corpus();
    DocumentTable documents = open.documents();
    return documents.only(
        open.mark(List.of(Searcher.checked(pattern)), documents.parts(), parallelism));
  }

  /** Returns the documents that hold a pattern, in order. */
  public List<Document> documents(String pattern) {
    return documents(Utf8.encode(pattern));
  }

  /** Returns the number of occurrences. */
  public long count(byte[] pattern) {
    return corpus().count(Searcher.checked(pattern), parallelism);
  }

  /** Returns the number of occurrences. */
  public long count(String pattern) {
    return count(Utf8.encode(pattern));
  }

  /** Counts each pattern. An index does this faster than one at a time. */
  public long[] countAll(List<byte[]> patterns) {
    return corpus().countAll(checked(patterns), parallelism);
  }

  /**
   * Returns every occurrence, by document and then by offset. The list takes eight bytes for each.
   *
   * @throws InsufficientMemoryException if there are too many to hold; stream them instead
   */
  public List<Occurrence> locate(byte[] pattern) {
    Corpus open = corpus();
    long[] positions =
        Cursors.sorted(open.locate(Searcher.checked(pattern)), parallelism.newTeam());
    return open.documents().occurrences(positions);
  }

  /** Returns every occurrence, by document and then by offset. */
  public List<Occurrence> locate(String pattern) {
    return locate(Utf8.encode(pattern));
  }

  /**
   * Streams every occurrence, in no set order and without holding them, until {@code sink} returns
   * false. The sink runs on the calling thread.
   *
   * @return whether the sink took them all
   */
  public boolean locate(byte[] pattern, Predicate<Occurrence> sink) {
    Corpus open = corpus();
    DocumentTable documents = open.documents();
    return Cursors.stream(
        open.locate(Searcher.checked(pattern)), at -> sink.test(documents.occurrence(at)));
  }

  /**
   * Streams every occurrence of each pattern, with that pattern's index in the list, until {@code
   * sink} returns false: by document, then offset, then pattern. It holds about a quarter of the
   * heap at most. If the occurrences need more, it locates them several times. The sink runs on the
   * calling thread.
   *
   * @return whether the sink took them all
   */
  public boolean locateInOrder(List<byte[]> patterns, BiPredicate<Integer, Occurrence> sink) {
    long budget = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    return new OrderedOccurrences(corpus(), checked(patterns), parallelism, budget).stream(sink);
  }

  /**
   * Returns each line where an occurrence starts, once, by document and then by number. A newline
   * is an ordinary byte in a pattern, and belongs to the line that it ends: {@code "b\nc"} in
   * {@code "ab\ncd"} gives the line {@code "ab"}.
   *
   * @throws InsufficientMemoryException if the lines are too many to hold, or one is too long
   */
  public List<Line> lines(byte[] pattern) {
    return new MatchingLines(corpus(), List.of(Searcher.checked(pattern)), parallelism).toList();
  }

  /** Returns each line where an occurrence starts, as {@link #lines(byte[])} does. */
  public List<Line> lines(String pattern) {
    return lines(Utf8.encode(pattern));
  }

  /**
   * Streams each line where an occurrence of any pattern starts, once and in order, until {@code
   * sink} returns false. It finds all the occurrences first, and holds at most a bit for each line
   * of the index. The sink runs on the calling thread.
   *
   * @return whether the sink took them all
   * @throws InsufficientMemoryException on reaching a line that is too long to hold
   */
  public boolean lines(List<byte[]> patterns, Predicate<Line> sink) {
    return new MatchingLines(corpus(), checked(patterns), parallelism).stream(sink);
  }

  /**
   * Returns {@code length} bytes of a document, from offset {@code from}.
   *
   * @throws IllegalArgumentException if the document is not one of this index
   * @throws IndexOutOfBoundsException if the bytes are not all in the document
   */
  public byte[] extract(Document document, long from, int length) {
    Corpus open = corpus();
    long start = open.documents().startOf(document);
    Objects.checkFromIndexSize(from, length, document.length());
    byte[] bytes = new byte[length];
    open.stored().engine().extract(start + from, bytes, 0, length);
    return bytes;
  }

  /**
   * Writes this index to a file, atomically: if it fails, a file that was there is unchanged. The
   * same documents and options give the same bytes.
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

  private static List<byte[]> checked(List<byte[]> patterns) {
    List<byte[]> fixed = List.copyOf(patterns);
    for (byte[] pattern : fixed) {
      Searcher.checked(pattern);
    }
    return fixed;
  }

  /** Collects documents, from one thread. It reads none until it builds, and may build again. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();

    private Builder() {}

    /** Adds a document. It may be empty. Its name is kept as UTF-8, and need not be unique. */
    public Builder add(String name, Text text) {
      Objects.requireNonNull(text);
      names.add(Objects.requireNonNull(name));
      texts.add(text);
      return this;
    }

    /** Indexes the documents with the default options. */
    public DocumentIndex build(PatternIndex algorithm) {
      return build(algorithm, Options.defaults());
    }

    /** Indexes the documents. It fails as {@link PatternIndex#build(Text, Options)} does. */
    public DocumentIndex build(PatternIndex algorithm, Options options) {
      return new DocumentIndex(CorpusWriter.build(names, texts, algorithm, options));
    }
  }
}
