package dev.pajar.internal.collection;

import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.documents.Entries;
import dev.pajar.internal.documents.Stamp;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A commit with its segments open. Immutable, and it outlasts the deletion of its files. */
public final class Snapshot {
  private final Path root;
  private final Commit commit;
  private final List<Segment> segments;
  private volatile @Nullable Order order;
  private volatile @Nullable SortedMap<String, Path> inputs;

  private Snapshot(Path root, Commit commit, List<Segment> segments) {
    this.root = root;
    this.commit = commit;
    this.segments = segments;
  }

  /**
   * Opens the newest commit, and shares what an earlier snapshot has of it. The commit may be
   * unfinished.
   */
  public static Snapshot open(Path root, @Nullable Snapshot earlier) throws IOException {
    Directory directory = new LocalDirectory(root);
    if (!LocalDirectory.isCollection(root)) {
      throw Files.exists(root)
          ? new FileSystemException(
              root.toString(),
              null,
              "is no collection; give a directory that pajar update or Spark wrote")
          : new NoSuchFileException(root.toString());
    }
    Map<String, Segment> open = new HashMap<>();
    for (Segment segment : earlier == null ? List.<Segment>of() : earlier.segments) {
      open.put(segment.shard().path(), segment);
      for (Segment tombstone : segment.tombstones()) {
        open.put(tombstone.shard().path(), tombstone);
      }
    }
    while (true) {
      Commit commit = Commit.read(directory);
      try {
        List<Segment> segments = new ArrayList<>();
        for (Shard shard : commit.manifest().shards()) {
          segments.add(Segment.open(root, shard, open));
          open.put(shard.path(), segments.get(segments.size() - 1));
        }
        return new Snapshot(root, commit, segments);
      } catch (IOException e) {
        // A later commit may have merged the segment away.
        if (Commit.newest(directory) == commit.generation()) {
          throw e;
        }
      }
    }
  }

  /** Returns this snapshot, unless its first build is unfinished. */
  public Snapshot finished() throws IOException {
    commit.finished(new LocalDirectory(root));
    return this;
  }

  public Path root() {
    return root;
  }

  public Commit commit() {
    return commit;
  }

  public List<Segment> segments() {
    return segments;
  }

  public Order order() {
    Order known = order;
    if (known == null) {
      known = new Order(segments);
      order = known;
    }
    return known;
  }

  private SortedMap<String, Path> inputs() {
    SortedMap<String, Path> known = inputs;
    if (known == null) {
      try {
        known = Settings.inputs(commit.manifest().settings());
      } catch (IllegalArgumentException e) {
        // Of the files of another system, nothing is known.
        known = Collections.emptySortedMap();
      }
      inputs = known;
    }
    return known;
  }

  /** Checks every byte of every file. */
  public void verify() throws IOException {
    for (Segment segment : segments) {
      segment.corpus().stored().verify();
      for (Segment tombstone : segment.tombstones()) {
        tombstone.corpus().stored().verify();
      }
    }
  }

  /** Returns whether the file that a segment's document was read from is no longer as it was. */
  public boolean hasChanged(Segment segment, int document) {
    Entries entries = segment.corpus().entries();
    if (entries == null) {
      return false;
    }
    int entry = entries.entryOf(document);
    Stamp stamp = entries.stamp(entry);
    Path file = stamp.isOfFile() ? Settings.fileOf(entries.key(entry), inputs()) : null;
    if (file == null) {
      return false;
    }
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return !stamp.holds(file, now.size(), Stamp.timeOf(now));
    } catch (IOException e) {
      // Of a file that may not be looked at, nothing is known.
      return e instanceof NoSuchFileException;
    }
  }
}
