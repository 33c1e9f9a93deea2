package dev.pajar.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import dev.pajar.internal.collection.Commit;
import dev.pajar.internal.collection.SegmentMaker;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.jspecify.annotations.Nullable;

/** Indexes rows as shards. {@link Shards#writer} makes one. Use it from one thread. */
public final class ShardWriter {
  static final long DEFAULT_SHARD_BYTES = 256 << 20;

  /** Hashing fills partitions unevenly. Aiming this low spares most of them a second shard. */
  private static final double FILL = 0.9;

  private static final String JOB_PREFIX = "shards-";

  /** What else a user keeps in the directory is not an overwrite's to delete. */
  private static final String JOB_FOLDER =
      JOB_PREFIX + "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

  private final Dataset<Row> rows;
  private final Map<String, String> settings = new TreeMap<>();
  private String nameColumn = Columns.NAME;
  private String textColumn = Columns.TEXT;
  private @Nullable String keyColumn;
  private String algorithm = "fm";
  private long shardBytes = DEFAULT_SHARD_BYTES;
  private SaveMode mode = SaveMode.ErrorIfExists;
  private boolean replaces;

  ShardWriter(Dataset<Row> rows) {
    this.rows = Objects.requireNonNull(rows);
  }

  /**
   * Names the columns, by default {@code name} and {@code text}. A name is cast to a string. A text
   * is binary, or a string, which is indexed as UTF-8.
   */
  public ShardWriter columns(String name, String text) {
    nameColumn = Objects.requireNonNull(name);
    textColumn = Objects.requireNonNull(text);
    return this;
  }

  /** Puts the rows that have one value in this column in one shard. A null joins no rows. */
  public ShardWriter keepTogether(String column) {
    keyColumn = Objects.requireNonNull(column);
    return this;
  }

  /** Names the algorithm, by default {@code fm}. The driver and the executors need its jar. */
  public ShardWriter algorithm(String name) {
    algorithm = Objects.requireNonNull(name);
    return this;
  }

  /** Sets one of the algorithm's options. */
  public ShardWriter set(String key, String value) {
    settings.put(key, Objects.requireNonNull(value));
    return this;
  }

  /**
   * Sets the most text for a shard, by default 256 MiB. Each row also counts for its name and 64
   * bytes. A larger row, or group of rows with one key, gets a shard of its own.
   */
  public ShardWriter shardSize(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("invalid shard size " + bytes + "; give a positive one");
    }
    shardBytes = bytes;
    return this;
  }

  /** Says what to do if the directory has shards already. The default is to fail. */
  public ShardWriter mode(SaveMode mode) {
    this.mode = Objects.requireNonNull(mode);
    return this;
  }

  /**
   * Sets whether an append deletes, in the same commit, the documents that have the name of a row.
   * The driver then holds the rows' names, for which it reads them once more.
   */
  public ShardWriter replacing(boolean replaces) {
    this.replaces = replaces;
    return this;
  }

  /**
   * Reads the rows twice, builds the shards, and then commits them all at once. If it fails, what
   * was in the directory is unchanged. A task's failure is a {@code SparkException} with its cause.
   *
   * @param directory a path on any Hadoop file system
   * @throws IllegalArgumentException if a column, the algorithm or an option is unknown or invalid
   * @throws FileAlreadyExistsException if the directory has shards and the mode forbids that, or in
   *     any mode if it holds something else
   */
  public void save(String directory) throws IOException {
    Dataset<Row> documents = Columns.documents(rows, nameColumn, textColumn, keyColumn);
    int cores = Executor.cores(rows.sparkSession());
    Recipe recipe = new Recipe(algorithm, Map.copyOf(settings), shardBytes, cores);
    recipe.options().check(recipe.provider());
    ShardStore store = ShardStore.at(rows.sparkSession(), directory);
    long generation = admit(store);
    if (generation != ShardManifest.NONE && mode == SaveMode.Ignore) {
      return;
    }
    // An overwrite does not read the old manifest, so it also replaces one that is damaged.
    Commit base =
        generation != ShardManifest.NONE && mode == SaveMode.Append
            ? store.commit()
            : new Commit(generation, Commit.NONE.manifest());
    List<Shard> shards = new ArrayList<>(base.manifest().shards());
    Dataset<Row> partitioned = partition(documents);
    if (replaces && !shards.isEmpty()) {
      List<String> names = documents.select(Columns.NAME).as(Encoders.STRING()).collectAsList();
      shards = new ArrayList<>(Deletion.apply(rows.sparkSession(), store, shards, names));
    }
    String job = JOB_PREFIX + UUID.randomUUID();
    store.mark();
    // Listed now, they cannot include that of a job which builds on this one's commit.
    List<String> replaced = mode == SaveMode.Overwrite ? store.paths(".") : List.of();
    shards.addAll(build(partitioned, new BuildTask(store, job, recipe)));
    // A commit that fails may still have happened, so from here on a failure deletes nothing.
    Commit next =
        base.follow(
            store, new ShardManifest(shards, base.manifest().settings()), job + "/manifest");
    Deletion.removeUnlisted(store, base, next);
    for (String folder : replaced) {
      if (folder.matches(JOB_FOLDER) || folder.equals(SegmentMaker.FOLDER)) {
        store.delete(folder);
      }
    }
  }

  /** Returns the generation that this job builds on. */
  private long admit(ShardStore store) throws IOException {
    if (store.holdsOtherData()) {
      throw new FileAlreadyExistsException(
          store.root(), null, "exists and holds no shards; remove it, or give another path");
    }
    long base = Commit.newest(store);
    if (base != ShardManifest.NONE && mode == SaveMode.ErrorIfExists) {
      throw new FileAlreadyExistsException(
          store.root(), null, "has shards already; append, overwrite, or give another path");
    }
    return base;
  }

  /** Where a row goes depends on that row alone, so a retried task gets the same rows. */
  private Dataset<Row> partition(Dataset<Row> documents) {
    int partitions = (int) Math.max(1, Math.ceil(Survey.weigh(documents) / (FILL * shardBytes)));
    Column key = col(Columns.KEY);
    Column content = xxhash64(col(Columns.NAME), col(Columns.TEXT));
    return documents.repartition(partitions, when(key.isNull(), content).otherwise(xxhash64(key)));
  }

  /** Leaves in the job's folder only the shards that it returns. */
  private static List<Shard> build(Dataset<Row> partitioned, BuildTask task) throws IOException {
    List<Shard> built;
    try {
      built =
          partitioned.javaRDD().mapPartitions(task::run).collect().stream()
              .map(Shard::parse)
              .toList();
    } catch (Exception e) {
      // Spark throws checked exceptions that it does not declare.
      task.discard(List.of(task.job()), e);
      throw e;
    }
    Set<String> kept = built.stream().map(Shard::path).collect(Collectors.toSet());
    for (String path : task.store().paths(task.job())) {
      if (!kept.contains(path)) {
        task.store().delete(path);
      }
    }
    return built;
  }
}
