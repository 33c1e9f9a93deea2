package dev.pajar.input.internal;

import dev.pajar.CollectionWriter;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.input.Input;
import dev.pajar.internal.collection.Revision;
import dev.pajar.internal.collection.Segment;
import dev.pajar.internal.collection.SegmentMaker;
import dev.pajar.internal.collection.Settings;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.DocumentList;
import dev.pajar.internal.documents.Entries;
import dev.pajar.internal.documents.Stamp;
import dev.pajar.internal.store.SpoolFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings a collection up to date with its inputs. The files that have {@linkplain Changes changed}
 * are cut into batches of a segment's size, and each thread reads and builds a batch in its share
 * of the memory.
 */
public final class Update {
  /**
   * A file that is rewritten during a build spoils it, and its batch is read again so many times.
   */
  private static final int RETRIES = 2;

  /** A file weighs so many bytes more than its size. */
  private static final int FILE_BYTES = 64;

  private final Revision revision;
  private final SegmentMaker maker;
  private final Changes changes;
  private final Phase phase;
  private long added;
  private long replaced;

  private Update(Revision revision, Changes changes) {
    this.revision = revision;
    this.changes = changes;
    maker = revision.maker();
    phase =
        new Phase(
            maker.resources(),
            "indexing files",
            2 * changes.files.values().stream().mapToLong(Update::weight).sum());
  }

  /**
   * Adds some inputs to those that the revision remembers, and then applies the changes under them
   * all.
   */
  public static CollectionWriter.Changes run(
      Revision revision, Path root, List<Input> inputs, Reading options, String description)
      throws IOException {
    for (Input input : inputs) {
      remember(revision, (Origin) input);
    }
    boolean readsAll = !description.equals(revision.settings().getOrDefault(Settings.READING, ""));
    Changes changes = new Changes(revision, root, onOneThread(options), readsAll);
    revision.settings().put(Settings.READING, description);
    revision.delete(changes.vanished, /* byName= */ false);
    if (readsAll && revision.settings().containsKey(Settings.UNFINISHED)) {
      // A checkpoint must not record the new description beside what was read in the old way.
      revision.delete(changes.replaced, /* byName= */ false);
    }
    Update update = new Update(revision, changes);
    update.build();
    return new CollectionWriter.Changes(update.added, update.replaced, changes.vanished.size());
  }

  /** An input may have moved, but two of one name would give their documents the same names. */
  private static void remember(Revision revision, Origin input) throws IOException {
    Path path = pathOf(input);
    String earlier = revision.settings().put(Settings.INPUT + input.name(), path.toString());
    if (earlier != null
        && Files.exists(Path.of(earlier))
        && !Files.isSameFile(Path.of(earlier), path)) {
      throw new IllegalArgumentException(
          input.name()
              + ": the collection has this name for "
              + earlier
              + "; give the input by another path");
    }
  }

  private static Path pathOf(Origin input) throws IOException {
    Path path = input.path();
    BasicFileAttributes attributes =
        path == null ? null : Files.readAttributes(path, BasicFileAttributes.class);
    if (path == null || attributes == null || attributes.isOther()) {
      throw new IllegalArgumentException(
          input.name() + ": cannot be read again; give a collection files and directories");
    }
    return path.toAbsolutePath();
  }

  /** Returns options whose listeners are called by one thread at a time. */
  private static Reading onOneThread(Reading options) {
    Object lock = new Object();
    Reading quiet =
        options.onOmission(
            (reason, name) -> {
              synchronized (lock) {
                options.omissions().omitted(reason, name);
              }
            });
    Consumer<IOException> errors = options.errors();
    return errors == null
        ? quiet
        : quiet.onError(
            failure -> {
              synchronized (lock) {
                errors.accept(failure);
              }
            });
  }

  private static long weight(Walk.File file) {
    return file.size() + FILE_BYTES;
  }

  private void build() throws IOException {
    List<Deque<Walk.File>> batches = batches();
    Options all = maker.resources().progress((name, done, total) -> {});
    int workers = Math.max(1, Math.min(all.threads(), batches.size()));
    Options share =
        all.threads(all.threads() / workers)
            .memory(
                all.memory() == Long.MAX_VALUE
                    ? Long.MAX_VALUE
                    : Math.max(1, all.memory() / workers));
    try {
      Workers.forEach(
          workers,
          batches.size(),
          batch -> {
            try {
              build(batches.get(batch), share);
            } catch (InsufficientMemoryException e) {
              // What is left of the batch gets all the memory below.
              if (workers == 1) {
                throw e;
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      for (Deque<Walk.File> rest : batches) {
        build(rest, all);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Returns batches of like size, in a number that the threads share evenly if there are several.
   */
  private List<Deque<Walk.File>> batches() {
    long total = changes.files.values().stream().mapToLong(Update::weight).sum();
    long count = total / maker.segmentBytes() + 1;
    int threads = maker.resources().threads();
    long target = total / (count < threads ? count : (count + threads - 1) / threads * threads) + 1;
    List<Deque<Walk.File>> batches = new ArrayList<>();
    long before = 0;
    long current = -1;
    for (Walk.File file : changes.files.values()) {
      long number = (before + weight(file) / 2) / target;
      if (number != current) {
        batches.add(new ArrayDeque<>());
      }
      batches.get(batches.size() - 1).add(file);
      current = number;
      before += weight(file);
    }
    return batches;
  }

  /** Empties a batch into segments: one, unless its files unpack to more than that holds. */
  private void build(Deque<Walk.File> batch, Options options) throws IOException {
    for (int failures = 0; !batch.isEmpty(); ) {
      try (SpoolFile spool = maker.newSpool()) {
        DocumentList documents = new DocumentList();
        Set<String> read = new HashSet<>();
        Set<String> broken = new HashSet<>();
        int taken = read(batch, documents, spool, read, broken);
        Segment segment;
        try {
          segment = documents.size() == 0 ? null : maker.build(documents, options);
        } catch (UncheckedIOException changedMeanwhile) {
          if (failures++ == RETRIES) {
            throw changedMeanwhile;
          }
          continue;
        }
        apply(segment, read, broken);
        for (int i = 0; i < taken; i++) {
          phase.advance(weight(batch.remove()));
        }
      }
    }
  }

  /**
   * Reads the first files of a batch, and returns how many. It notes those whose old documents are
   * to go, and those that broke off and keep theirs.
   */
  private int read(
      Deque<Walk.File> batch,
      DocumentList documents,
      SpoolFile spool,
      Set<String> read,
      Set<String> broken)
      throws IOException {
    int taken = 0;
    Collector collector =
        new Collector(documents, spool, batch.element().reading(), new Identifiers());
    for (Walk.File file : batch) {
      if (spool.length() > maker.segmentBytes()) {
        break;
      }
      taken++;
      int before = documents.size();
      boolean[] failed = {false};
      Reading own = file.reading();
      Consumer<IOException> errors = own.errors();
      Reading watched =
          errors == null
              ? own
              : own.onError(
                  failure -> {
                    failed[0] = true;
                    errors.accept(failure);
                  });
      try {
        documents.beginEntry(file.name(), Stamp.of(file.path()));
      } catch (IOException e) {
        if (!(e instanceof NoSuchFileException)) {
          watched.fail(e);
        }
        if (e instanceof NoSuchFileException || changes.readsAll) {
          read.add(file.name());
        }
        continue;
      }
      collector.add(
          new Walk.File(
              file.name(), file.path(), file.size(), file.modified(), file.input(), watched));
      if (failed[0] && documents.size() > before) {
        documents.distrustEntry();
      }
      boolean keepsOld = failed[0] && !changes.readsAll && changes.replaced.contains(file.name());
      (keepsOld ? broken : read).add(file.name());
      phase.advance(weight(file));
    }
    collector.reportForeignText();
    return taken;
  }

  private synchronized void apply(@Nullable Segment segment, Set<String> read, Set<String> broken)
      throws IOException {
    Set<String> old = new HashSet<>(read);
    old.retainAll(changes.replaced);
    revision.delete(old, /* byName= */ false);
    replaced += old.size();
    if (segment != null) {
      Entries entries = Objects.requireNonNull(segment.corpus().entries());
      for (int entry = 0; entry < entries.size(); entry++) {
        added += changes.replaced.contains(entries.key(entry)) ? 0 : 1;
      }
      revision.deleteNamesakes(segment);
      revision.add(segment, broken);
      revision.checkpoint();
    }
  }
}
