package dev.pajar;

import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.internal.Reading;
import dev.pajar.input.internal.Update;
import dev.pajar.internal.collection.Directory;
import dev.pajar.internal.collection.LocalDirectory;
import dev.pajar.internal.collection.PendingDocuments;
import dev.pajar.internal.collection.Revision;
import dev.pajar.internal.collection.SegmentMaker;
import dev.pajar.internal.collection.Settings;
import dev.pajar.internal.collection.WriteLock;
import dev.pajar.internal.documents.Globs;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Changes a collection: a directory of immutable segments, their deletions, and one commit point. A
 * {@link DocumentCollection} sees the changes once they are committed, and then all of them. Use it
 * from one thread.
 *
 * <pre>{@code
 * try (CollectionWriter writer = CollectionWriter.open(directory)) {
 *   writer.put("a.txt", Text.of("new"));
 *   writer.delete("b.txt");
 *   writer.commit();
 * }
 * }</pre>
 *
 * <p>A collection has one writer at a time. If a method fails for another reason than its
 * arguments, the writer can only be closed, and the collection is its last commit. A commit that
 * throws may have happened.
 */
public final class CollectionWriter implements Closeable {
  /** How many files an {@linkplain #update update} added, read again, and removed. */
  public record Changes(long added, long replaced, long removed) {}

  @FunctionalInterface
  private interface Change<T> {
    T make() throws IOException;
  }

  private final Path root;
  private final WriteLock lock;
  private final Revision revision;
  private final PendingDocuments pending;
  private boolean isUsable = true;
  private boolean isClosed;

  private CollectionWriter(Path root, WriteLock lock, Revision revision) {
    this.root = root;
    this.lock = lock;
    this.revision = revision;
    pending = new PendingDocuments(revision);
  }

  /** Opens a collection with the default options. */
  public static CollectionWriter open(Path directory) throws IOException {
    return open(directory, Options.defaults());
  }

  /**
   * Opens a collection, or starts one in a directory that is empty or does not exist. It deletes
   * what an interrupted writer left.
   *
   * @param options the threads, the memory and the listener of its builds; other settings are
   *     ignored
   * @throws IOException if another writer has it open, or the directory holds something else
   */
  public static CollectionWriter open(Path directory, Options options) throws IOException {
    LocalDirectory files = new LocalDirectory(directory);
    files.mark();
    return open(directory, files, options, SegmentMaker.bytesFor(options));
  }

  /** Tests pass a directory that fails, and a small size of segments. */
  static CollectionWriter open(Path root, Directory files, Options options, long segmentBytes)
      throws IOException {
    Options resources =
        Options.defaults()
            .threads(options.threads())
            .memory(options.memory())
            .progress(options.progress());
    WriteLock lock = WriteLock.take(root);
    try {
      return new CollectionWriter(root, lock, new Revision(root, files, resources, segmentBytes));
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Sets the algorithm of new segments, which the collection remembers. Without one, a segment of
   * text gets {@code trigram} and one of sequences gets {@code fm}, if those are installed.
   *
   * @param options the algorithm's own settings; the rest is ignored
   * @throws IllegalArgumentException if one is unknown or invalid
   */
  public CollectionWriter algorithm(PatternIndex algorithm, Options options) {
    checkUsable();
    options.check(algorithm);
    Map<String, String> settings = revision.settings();
    settings.keySet().removeIf(key -> key.startsWith(Settings.OPTION));
    settings.put(Settings.ALGORITHM, algorithm.name());
    options.settings().forEach((key, value) -> settings.put(Settings.OPTION + key, value));
    return this;
  }

  /** Adds a document, in place of any that has its name. The text is copied. */
  public void put(String name, Text text) throws IOException {
    put(name, text, /* isSequence= */ false);
  }

  /** Puts a {@linkplain DocumentIndex.Builder#addSequence sequence}. */
  public void putSequence(String name, Text text) throws IOException {
    put(name, text, /* isSequence= */ true);
  }

  /**
   * Deletes the documents that have a name, or that an update read from the file of that name.
   * There may be none.
   */
  public void delete(String name) {
    checkUsable();
    pending.delete(Objects.requireNonNull(name));
  }

  /**
   * Deletes the documents whose name or {@linkplain Searchable#source source} matches a {@linkplain
   * Query#within glob}, and returns how many.
   *
   * @throws IllegalArgumentException if the glob is malformed
   */
  public long deleteWithin(String glob) throws IOException {
    Globs globs = Globs.NONE.including(glob);
    return change(
        () -> {
          pending.flush();
          return revision.delete(globs::includes);
        });
  }

  /**
   * Reads the files that are new or have changed under some inputs and under those of earlier
   * updates, and deletes the documents of the files that have vanished. A file has changed if its
   * size or its time has, or if it was read within two seconds of that time and its checksum has. A
   * file that cannot be read keeps its documents.
   *
   * <p>A first build saves its segments as it goes, and a later update goes on from those. No
   * reader opens it until it is committed.
   *
   * @param options how to read; its listeners run on one thread at a time, which may not be the
   *     caller's
   * @param description any text that stands for those options. The collection remembers it, and if
   *     it differs from the {@linkplain #description last}, every file is read again.
   * @throws IllegalArgumentException if an input is a stream or a pipe, or has the name of another
   *     that the collection remembers
   */
  public Changes update(List<Input> inputs, InputOptions options, String description)
      throws IOException {
    Objects.requireNonNull(description);
    return change(
        () -> {
          pending.flush();
          return Update.run(revision, root, inputs, (Reading) options, description);
        });
  }

  /** Returns the description of the last update's options, or none if there has been no update. */
  public Optional<String> description() {
    checkUsable();
    return Optional.ofNullable(revision.settings().get(Settings.READING));
  }

  /** Builds segments again, without the deleted documents and as few as their size allows. */
  public void compact() throws IOException {
    change(
        () -> {
          pending.flush();
          revision.compact();
          return true;
        });
  }

  /**
   * Makes the changes visible and durable, all at once. It first merges segments, if there are many
   * of one size.
   */
  public void commit() throws IOException {
    change(
        () -> {
          pending.flush();
          revision.commit();
          return true;
        });
  }

  /** Drops the changes since the last commit, and lets another writer in. */
  @Override
  public void close() throws IOException {
    if (!isClosed) {
      isClosed = true;
      isUsable = false;
      try (lock;
          pending) {
        revision.close();
      }
    }
  }

  private void put(String name, Text text, boolean isSequence) throws IOException {
    // A name is stored as UTF-8, and must be found again by it.
    Utf8.encode(name);
    Objects.requireNonNull(text);
    change(
        () -> {
          pending.put(name, text, isSequence);
          return true;
        });
  }

  private <T> T change(Change<T> change) throws IOException {
    checkUsable();
    isUsable = false;
    try {
      T result = change.make();
      isUsable = true;
      return result;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void checkUsable() {
    if (!isUsable) {
      throw new IllegalStateException(
          isClosed ? "the writer is closed" : "the writer has failed; close it, and open another");
    }
  }
}
