package dev.pajar.internal.collection;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/**
 * A commit point: the manifest of the highest generation. A writer first makes the segments, then
 * renames a whole manifest to the next generation, and only then deletes what that no longer lists.
 */
public record Commit(long generation, ShardManifest manifest) {
  /** What precedes the first commit. */
  public static final Commit NONE = new Commit(ShardManifest.NONE, new ShardManifest(List.of()));

  /** A listing that runs while one manifest replaces another may show neither. */
  private static final int LISTINGS = 3;

  /** Returns the highest generation, or {@link ShardManifest#NONE}. */
  public static long newest(Directory directory) throws IOException {
    long generation = ShardManifest.NONE;
    for (int i = 0; i < LISTINGS && generation == ShardManifest.NONE; i++) {
      generation = ShardManifest.newest(directory.list(ShardManifest.FOLDER));
    }
    return generation;
  }

  /** Reads the newest commit, even while a writer replaces it. */
  public static Commit read(Directory directory) throws IOException {
    while (true) {
      long generation = newest(directory);
      if (generation == ShardManifest.NONE) {
        throw ShardManifest.uncommitted(directory.where(""));
      }
      try {
        return new Commit(
            generation,
            ShardManifest.parse(
                directory.where(pathOf(generation)), directory.read(pathOf(generation))));
      } catch (NoSuchFileException | FileNotFoundException e) {
        if (newest(directory) == generation) {
          throw e;
        }
      }
    }
  }

  /**
   * Returns this commit, unless it is a stage of a first build, whose answers would lack documents.
   */
  public Commit finished(Directory directory) throws IOException {
    if (manifest.settings().containsKey(Settings.UNFINISHED)) {
      throw new IOException(
          directory.where("")
              + ": its first build is unfinished; wait for it, or update the collection to go on with it");
    }
    return this;
  }

  /**
   * Commits the manifest that follows this one, if this is still the newest. After a failure the
   * commit may have happened all the same, so the caller deletes nothing that either lists.
   *
   * @param draft a path that nobody else uses
   */
  public Commit follow(Directory directory, ShardManifest next, String draft) throws IOException {
    directory.write(draft, out -> out.write(next.toBytes()));
    if (newest(directory) != generation || !directory.rename(draft, pathOf(generation + 1))) {
      throw new IOException(
          directory.where("") + ": another job committed meanwhile; run this one again");
    }
    // Were it kept, the loss of the new manifest would go unnoticed.
    directory.delete(pathOf(generation));
    return new Commit(generation + 1, next);
  }

  private static String pathOf(long generation) {
    return ShardManifest.FOLDER + "/" + ShardManifest.fileName(generation);
  }
}
