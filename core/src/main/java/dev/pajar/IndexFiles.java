package dev.pajar;

import dev.pajar.internal.collection.LocalDirectory;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.Snapshot;
import dev.pajar.internal.store.IndexFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Tells what a path holds: an index, a collection of them, or neither. A collection is a directory
 * of index files, its shards, with a manifest that lists them.
 */
public final class IndexFiles {
  private IndexFiles() {}

  /**
   * Returns whether a path is a regular file that starts as an index does. Only opening it tells
   * whether it is whole.
   *
   * @throws IOException if it is a regular file that cannot be read
   */
  public static boolean isIndex(Path path) throws IOException {
    return Files.isRegularFile(path) && IndexFile.hasMagic(path);
  }

  /** Returns whether a path is the directory of a collection, even an unfinished or damaged one. */
  public static boolean isCollection(Path path) {
    return LocalDirectory.isCollection(path);
  }

  /**
   * Returns the files of a collection's shards, in order. Each has been opened, and has the sizes
   * that the manifest gives.
   *
   * @throws CorruptIndexException if the manifest or a shard is missing or damaged
   * @throws IndexTooNewException if a later release wrote either
   * @throws IOException if the path is no collection, or cannot be read, or if its shards hold
   *     documents that were deleted
   */
  public static List<Path> shards(Path collection) throws IOException {
    ShardManifest manifest = Snapshot.open(collection, null).finished().commit().manifest();
    if (manifest.hasDeletions()) {
      throw new IOException(
          collection
              + ": its shards hold deleted documents; open it as a DocumentCollection, or compact it");
    }
    return manifest.paths().stream().map(collection::resolve).toList();
  }
}
