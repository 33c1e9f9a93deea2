package dev.pajar.spark;

import dev.pajar.Document;
import dev.pajar.internal.collection.Commit;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/**
 * Marks the documents that have some names as deleted. A task looks through the names of each
 * shard.
 */
final class Deletion {
  private Deletion() {}

  /** Returns the shards with those marks, and without any that has no document left. */
  static List<Shard> apply(
      SparkSession spark, ShardStore store, List<Shard> shards, Collection<String> names) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<HashSet<String>> wanted = context.broadcast(new HashSet<>(names));
    List<String> lines = new ArrayList<>(shards.stream().map(Shard::line).toList());
    try {
      return context
          .parallelize(lines, Math.max(1, lines.size()))
          .map(line -> mark(store, Shard.parse(line), wanted.value()).line())
          .collect()
          .stream()
          .map(Shard::parse)
          .filter(shard -> shard.deletedDocuments().cardinality() < shard.documents())
          .toList();
    } finally {
      wanted.destroy();
    }
  }

  /** Deletes the files that one commit listed, and the one that follows it does not. */
  static void removeUnlisted(ShardStore store, Commit before, Commit after) throws IOException {
    Set<String> listed = Set.copyOf(after.manifest().paths());
    for (String path : before.manifest().paths()) {
      if (!listed.contains(path)) {
        store.delete(path);
      }
    }
  }

  private static Shard mark(ShardStore store, Shard shard, Set<String> names) throws IOException {
    BitSet deleted = shard.deletedDocuments();
    for (Document document :
        ShardCache.shared().get(store, shard, Executor.localDirectory()).documents()) {
      if (names.contains(document.name())) {
        deleted.set(document.number());
      }
    }
    return shard.with(deleted, shard.tombstones());
  }
}
