package dev.pajar.internal.collection;

import dev.pajar.DocumentIndex;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A directory of index files with a manifest, as Spark writes it. */
public final class ShardDirectory {
  private ShardDirectory() {}

  /** Returns whether a path is such a directory, be its build finished or not. */
  public static boolean is(Path path) {
    return Files.isDirectory(path.resolve(ShardManifest.FOLDER));
  }

  /** Returns the shards, once each has opened, so that no result precedes a missing one. */
  public static List<Path> shards(Path directory) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Shard shard : manifest(directory).shards()) {
      Path file = directory.resolve(shard.path());
      if (Files.notExists(file)) {
        throw shard.missing(file.toString());
      }
      try (DocumentIndex index = DocumentIndex.open(file)) {
        shard.check(file.toString(), Files.size(file), index);
      }
      files.add(file);
    }
    return files;
  }

  private static ShardManifest manifest(Path directory) throws IOException {
    Path folder = directory.resolve(ShardManifest.FOLDER);
    long generation;
    try (Stream<Path> entries = Files.list(folder)) {
      generation =
          ShardManifest.newest(entries.map(entry -> entry.getFileName().toString()).toList());
    }
    if (generation == ShardManifest.NONE) {
      throw ShardManifest.uncommitted(directory.toString());
    }
    Path file = folder.resolve(ShardManifest.fileName(generation));
    return ShardManifest.parse(file.toString(), Files.readAllBytes(file));
  }
}
