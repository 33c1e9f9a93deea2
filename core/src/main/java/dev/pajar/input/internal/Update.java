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
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    remember(revision, inputs);
    boolean readsAll = !description.equals(revision.settings().getOrDefault(Settings.READING, ""));
    revision.settings().put(Settings.READING, description);
    if (revision.segments().isEmpty()) {
      // A build that is interrupted before its first segment must know what to go on with.
      revision.checkpoint();
    }
    Changes changes = new Changes(revision, root, onOneThread(options), readsAll);
    revision.delete(changes.vanished, /* byName= */ false);
    if (readsAll && revision.isUnfinished()) {
      // A checkpoint must not record the new description beside what was read in the old way.
      revision.delete(changes.replaced, /* byName= */ false);
    }
    Update update = new Update(revision, changes);
    update.build();
    revision.markUpToDate();
    return new CollectionWriter.Changes(update.added, update.replaced, changes.vanished.size());
  }

  /**
   * An input may have moved. But two of one name would give their documents the same names, and one
   * of two names would give each of its files twice, so it keeps its first.
   */
  private static void remember(Revision revision, List<Input> inputs) throws IOException {
    Map<String, Path> known = Settings.inputs(revision.settings());
    Set<Path> paths = new HashSet<>(known.values());
    for (Input input : inputs) {
      String name = ((Origin) input).name();
      Path path = pathOf((Origin) input);
      Path earlier = known.get(name);
      if (earlier != null && Files.exists(earlier) && !Files.isSameFile(earlier, path)) {
        throw new IllegalArgumentException(
            name
                + ": the collection has this name for "
                + earlier
                + "; give the input by another path");
      }
      if (paths.add(path)) {
        paths.remove(known.put(name, path));
        Settings.putInput(revision.settings(), name, path);
      }
    }
    if (known.isEmpty() && revision.isUnfinished()) {
      throw new IllegalArgumentException(
          "the collection is new and has no inputs; give the files and directories to read");
    }
  }

  private static Path pathOf(Origin input) throws IOException {
    Path path = input.path();
    BasicFileAttributes attributes =
        path == null ? null : Files.readAttributes(path, BasicFileAttributes.class);
    if (path == null
        || attributes == null
        || attributes.isOther()
        || !path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new IllegalArgumentException(
          input.name() + ": cannot be read again; give a collection files and directories");
    }
    // Without its dots, the path does not depend on the working directory. After a link, two dots
    // lead elsewhere than the plain path does.
    Path plain = path.toAbsolutePath().normalize();
    return Files.exists(plain) && Files.isSameFile(plain, path) ? plain : path.toAbsolutePath();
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

  /**
   * Empties a batch into segments: one, unless its files unpack to more than that holds. A build
   * reads plain files where they lie. If one is rewritten meanwhile, it starts again from copies.
   */
  private void build(Deque<Walk.File> batch, Options options) throws IOException {
    for (boolean copies = false; !batch.isEmpty(); ) {
      try (SpoolFile spool = maker.newSpool()) {
        DocumentList documents = new DocumentList();
        Set<String> read = new HashSet<>();
        Set<String> broken = new HashSet<>();
        int taken = read(batch, documents, spool, copies, read, broken);
        Segment segment;
        try {
          segment = documents.size() == 0 ? null : maker.build(documents, options);
        } catch (UncheckedIOException changedMeanwhile) {
          if (copies) {
            throw changedMeanwhile;
          }
          copies = true;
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
      boolean copies,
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
      Stamp stamp;
      try {
        stamp = Stamp.of(file.path());
      } catch (IOException e) {
        if (!(e instanceof NoSuchFileException)) {
          watched.fail(e);
        }
        if (e instanceof NoSuchFileException || changes.readsAll) {
          read.add(file.name());
        }
        continue;
      }
      documents.beginEntry(file.name(), stamp);
      collector.add(
          new Walk.File(
              file.name(), file.path(), file.size(), file.modified(), file.input(), watched),
          copies || stamp.isRecent());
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
