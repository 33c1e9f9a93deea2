package dev.pajar.spark;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.RemovalListener;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.pajar.DocumentIndex;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.concurrent.Memory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The shards that an executor has fetched and mapped; the least recently used go first.
 *
 * <p>A copy loses its name once it is mapped, so nothing outlives the process. Eviction only drops
 * the reference: a task that has the shard goes on, and a collection then frees the disk.
 */
final class ShardCache {
  /** A weight is an {@code int}, so it counts these. */
  private static final int UNIT_BYTES = 1 << 10;

  /** Far fewer than the mappings that a process may have. */
  private static final int MAX_SHARDS = 8192;

  private static @Nullable ShardCache shared;

  private record Key(String root, Shard shard) {}

  private final Cache<Key, DocumentIndex> indexes;
  private final AtomicLong evictedBytes = new AtomicLong();

  ShardCache(long bytes) {
    long units = bytes / UNIT_BYTES;
    RemovalListener<Key, DocumentIndex> listener =
        removal ->
            evictedBytes.addAndGet(removal.getKey() == null ? 0 : removal.getKey().shard.bytes());
    indexes =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(units)
            .weigher(
                (Key key, DocumentIndex index) ->
                    Math.toIntExact(
                        Math.max(units / MAX_SHARDS, key.shard.bytes() / UNIT_BYTES + 1)))
            .removalListener(listener)
            .build();
  }

  /** Returns the cache of this executor. */
  static synchronized ShardCache shared() {
    if (shared == null) {
      shared = new ShardCache(Executor.cacheBytes());
    }
    return shared;
  }

  /** Returns a shard, which is not to be closed. Tasks that ask at once share one fetch. */
  DocumentIndex get(ShardStore store, Shard shard, Path directory) throws IOException {
    try {
      return indexes.get(
          new Key(store.root(), shard.with(new BitSet(), List.of())),
          () -> fetch(store, shard, directory));
    } catch (ExecutionException | UncheckedExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfUnchecked(cause);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      throw new IOException(e);
    }
  }

  private DocumentIndex fetch(ShardStore store, Shard shard, Path directory) throws IOException {
    Memory.collect(evictedBytes.getAndSet(0));
    Path file = Files.createTempFile(directory, "pajar-", ".shard");
    try {
      store.download(shard, file);
      DocumentIndex index = DocumentIndex.open(file);
      shard.check(
          store.where(shard.path()), Files.size(file), index.documents().size(), index.length());
      return index;
    } finally {
      // Windows does not delete a file that is mapped.
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }
}
