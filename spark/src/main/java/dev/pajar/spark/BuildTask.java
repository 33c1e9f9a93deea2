package dev.pajar.spark;

import dev.pajar.DocumentIndex;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.store.SpoolFile;
import dev.pajar.spark.Packing.Entry;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskFailureListener;

/**
 * Builds the shards of one partition. Each attempt writes under names of its own, and only the
 * attempt whose result Spark keeps reaches the manifest.
 *
 * @param job the folder of this job's shards
 */
record BuildTask(ShardStore store, String job, Recipe recipe) implements Serializable {
  /** The rest of a task's share of the heap is for Spark, and for the names. */
  private static final double BUILD_SHARE = 0.75;

  /** Returns the {@linkplain Shard#line line} of each shard. */
  Iterator<String> run(Iterator<Row> rows) throws IOException {
    TaskContext task = TaskContext.get();
    List<String> paths = new ArrayList<>();
    // A killed or failed attempt takes its files with it. Those of a lost one the driver removes.
    task.addTaskFailureListener(
        (TaskFailureListener) (context, failure) -> discard(paths, failure));
    List<String> shards = new ArrayList<>();
    try (SpoolFile spool = new SpoolFile(Executor.localDirectory().resolve("pajar-rows"))) {
      for (List<Entry> entries : Packing.pack(spool(rows, spool), recipe.shardBytes())) {
        String path =
            String.format(
                Locale.ROOT,
                "%s/%06d-%03d-%d.pajar",
                job,
                task.partitionId(),
                paths.size(),
                task.taskAttemptId());
        paths.add(path);
        shards.add(write(entries, path).line());
        if (task.isInterrupted()) {
          throw new TaskKilledException("another attempt finished first, or the job ended");
        }
      }
    }
    return shards.iterator();
  }

  private static List<Entry> spool(Iterator<Row> rows, SpoolFile spool) throws IOException {
    List<Entry> entries = new ArrayList<>();
    CRC32C fingerprint = new CRC32C();
    while (rows.hasNext()) {
      Row row = rows.next();
      String name = Survey.name(row);
      byte[] text = (byte[]) row.get(1);
      long start = spool.length();
      spool.append(text, 0, text.length);
      fingerprint.reset();
      fingerprint.update(text);
      entries.add(new Entry(row.getString(2), name, fingerprint.getValue(), spool.textFrom(start)));
    }
    return entries;
  }

  private Shard write(List<Entry> entries, String path) throws IOException {
    Path file = Files.createTempFile(Executor.localDirectory(), "pajar-", ".shard");
    try (DocumentIndex index = build(entries)) {
      index.save(file);
      long checksum = store.upload(file, path);
      return new Shard(path, Files.size(file), checksum, entries.size(), index.length());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private DocumentIndex build(List<Entry> entries) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    entries.forEach(entry -> builder.add(entry.name(), entry.text()));
    Options options =
        recipe
            .options()
            .threads(TaskContext.get().cpus())
            .memory((long) (BUILD_SHARE * Executor.heapShare(recipe.cores())));
    try {
      return builder.build(recipe.provider(), options);
    } catch (InsufficientMemoryException e) {
      throw tooLarge(entries, e.needed(), options.memory());
    }
  }

  /** It has no cause, whose advice is for one machine, and which may be fatal to an executor. */
  private static InsufficientMemoryException tooLarge(List<Entry> entries, long needed, long has) {
    Entry first = entries.get(0);
    String what = "a shard of " + entries.size() + " rows";
    String remedy = "lower the shard size";
    if (entries.size() == 1) {
      what = "the row '" + first.name() + "'";
      remedy = "split it";
    } else if (first.key() != null && first.key().equals(entries.get(entries.size() - 1).key())) {
      what = "the group of rows with the key '" + first.key() + "'";
      remedy = "choose a finer key";
    }
    return new InsufficientMemoryException(
        "%s is too large for an executor: its build needs %d MiB, and a task has %d; %s, or raise spark.executor.memory"
            .formatted(what, (needed >> 20) + 1, has >> 20, remedy),
        needed);
  }

  /** Deletes what a failure has left, without hiding that failure. */
  void discard(List<String> paths, Throwable failure) {
    boolean interrupted = Thread.interrupted();
    try {
      for (String path : paths) {
        store.delete(path);
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
