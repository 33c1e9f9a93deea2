package dev.pajar;

import dev.pajar.internal.concurrent.Shared;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.store.IndexFile;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;

/**
 * Answers queries over one text. Get one from {@link PatternIndex#build} or {@link #open}.
 * Immutable, and safe for any number of threads.
 *
 * <p>Positions are 0-based byte offsets, and overlapping occurrences all count. A {@code String}
 * pattern stands for its UTF-8 bytes. An empty pattern, or a string with a lone surrogate, is an
 * {@link IllegalArgumentException}. A long query on an interrupted thread ends with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Searcher implements AutoCloseable {
  private final Shared<StoredIndex> index;
  private final Parallelism parallelism;

  Searcher(StoredIndex index) {
    this(new Shared<>(index, StoredIndex::release, "the index is closed"), Parallelism.ONE);
    index.retain();
  }

  private Searcher(Shared<StoredIndex> index, Parallelism parallelism) {
    this.index = index;
    this.parallelism = parallelism;
  }

  /**
   * Maps a file that {@link #save} wrote, in constant time. It checks the length, the header and
   * the table of contents. A query checks the blocks that it reads, and {@link #verify} checks all.
   *
   * @throws CorruptIndexException if the file is not an index, or is damaged
   * @throws IndexTooNewException if a later release wrote it
   * @throws UnknownProviderException if its algorithm cannot be found
   * @throws IOException if it cannot be read, or is the file of a {@link DocumentIndex}
   */
  public static Searcher open(Path file) throws IOException {
    StoredIndex index = StoredIndex.open(file);
    if (index.root().has(StoredIndex.DOCUMENTS)) {
      throw new IOException(file + ": holds documents; open it with DocumentIndex.open");
    }
    return new Searcher(index);
  }

  /**
   * Checks every byte of an index file, of one text or of documents, against its checksums. The
   * file's algorithm need not be installed.
   *
   * @throws CorruptIndexException naming the first damaged part
   * @throws IndexTooNewException if its format is that of a later release
   * @throws IOException if it cannot be read
   */
  public static void verify(Path file) throws IOException {
    IndexFile.verify(file);
  }

  /**
   * Returns a view of this index whose queries may use several threads: the ascending {@code
   * locate}, and a count that has to locate. Without it, a query uses only the calling thread.
   * Closing either closes both.
   */
  public Searcher withParallelism(Parallelism parallelism) {
    return new Searcher(index, Objects.requireNonNull(parallelism));
  }

  /** Returns the name of the algorithm that built this index. */
  public String algorithm() {
    return index.peek().algorithm();
  }

  /**
   * Returns, by name, the value of each of the algorithm's options that is not {@linkplain
   * Option#buildOnly build-only}. Those of an {@linkplain Option#algorithm inner algorithm} are
   * among them, under keys such as {@code inner.layout}.
   */
  public Map<String, String> options() {
    return index.peek().options();
  }

  /** Returns the length of the text. */
  public long length() {
    return index.peek().length();
  }

  /** Returns the size of the file that {@link #save} writes, by part. */
  public SizeReport size() {
    return index.peek().size();
  }

  /** Returns the number of occurrences. */
  public long count(byte[] pattern) {
    try (var use = index.use()) {
      return count(use.get().engine(), PatternSet.checked(pattern));
    }
  }

  private long count(Engine engine, byte[] pattern) {
    return engine.countsByLocating()
        ? Cursors.count(engine.locate(pattern), parallelism.threads().newTeam())
        : engine.count(pattern);
  }

  /** Returns the number of occurrences. */
  public long count(String pattern) {
    return count(Utf8.encode(pattern));
  }

  /**
   * Returns the count of each pattern, in their order. An index does this faster than one at a
   * time.
   */
  public long[] countAll(List<byte[]> patterns) {
    try (var use = index.use()) {
      Engine engine = use.get().engine();
      List<byte[]> fixed = List.copyOf(patterns);
      for (byte[] pattern : fixed) {
        PatternSet.checked(pattern);
      }
      return engine.countsByLocating()
          ? fixed.stream().mapToLong(pattern -> count(engine, pattern)).toArray()
          : engine.countAll(fixed);
    }
  }

  /**
   * Returns the position of every occurrence, ascending.
   *
   * @throws InsufficientMemoryException if there are too many to hold; stream them instead
   */
  public long[] locate(byte[] pattern) {
    try (var use = index.use()) {
      return Cursors.sorted(
          use.get().engine().locate(PatternSet.checked(pattern)), parallelism.threads().newTeam());
    }
  }

  /** Returns the position of every occurrence, ascending. */
  public long[] locate(String pattern) {
    return locate(Utf8.encode(pattern));
  }

  /**
   * Streams the position of every occurrence, in no set order and without holding them, until
   * {@code sink} returns false. The sink runs on the calling thread.
   *
   * @return whether the sink took them all
   */
  public boolean locate(byte[] pattern, LongPredicate sink) {
    try (var use = index.use()) {
      return Cursors.stream(use.get().engine().locate(PatternSet.checked(pattern)), sink);
    }
  }

  /**
   * Returns {@code length} bytes of the text, from position {@code from}.
   *
   * @throws IndexOutOfBoundsException if they are not all in the text
   */
  public byte[] extract(long from, int length) {
    try (var use = index.use()) {
      StoredIndex open = use.get();
      Objects.checkFromIndexSize(from, length, open.length());
      byte[] bytes = new byte[length];
      open.engine().extract(from, bytes, 0, length);
      return bytes;
    }
  }

  /**
   * Writes this index to a file, atomically: if it fails, a file that was there is unchanged. The
   * same text and options give the same bytes.
   *
   * @throws CorruptIndexException if this index was opened from a file, and that fails its
   *     checksums
   * @throws IOException if the file cannot be written
   */
  public void save(Path file) throws IOException {
    try (var use = index.use()) {
      use.get().save(file);
    }
  }

  /**
   * Lets go of the index; later calls throw {@link IllegalStateException}. Queries under way finish
   * normally. From Java 22 on, the file is unmapped when the last of them ends; before that, when
   * the garbage collector next finds it unused.
   */
  @Override
  public void close() {
    index.close();
  }
}
