package dev.pajar.cli;

import dev.pajar.DocumentIndex;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A directory of index files with a manifest, as Spark writes it. */
final class ShardDirectory {
  private ShardDirectory() {}

  static boolean is(Operand input) {
    return input.kind() == Operand.Kind.DIRECTORY
        && Files.isDirectory(input.path().resolve(ShardManifest.FOLDER));
  }

  /** Returns the files that an INDEX argument stands for: itself, or its shards. */
  static List<Path> indexFiles(String argument, Streams streams) throws IOException {
    if (!argument.equals(Operand.STANDARD)) {
      Operand input = Operand.of(argument, streams);
      if (is(input)) {
        return shards(input);
      }
    }
    return List.of(Operand.indexPath(argument, streams));
  }

  /** Returns the shards, once each has opened, so that no result precedes a missing one. */
  static List<Path> shards(Operand directory) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Shard shard : manifest(directory).shards()) {
      Path file = directory.path().resolve(shard.path());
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

  private static ShardManifest manifest(Operand directory) throws IOException {
    Path folder = directory.path().resolve(ShardManifest.FOLDER);
    long generation;
    try (Stream<Path> entries = Files.list(folder)) {
      generation =
          ShardManifest.newest(entries.map(entry -> entry.getFileName().toString()).toList());
    }
    if (generation == ShardManifest.NONE) {
      throw ShardManifest.uncommitted(directory.name());
    }
    Path file = folder.resolve(ShardManifest.fileName(generation));
    return ShardManifest.parse(file.toString(), Files.readAllBytes(file));
  }
}
