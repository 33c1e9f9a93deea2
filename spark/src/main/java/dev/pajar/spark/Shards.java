package dev.pajar.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.sum;

import dev.pajar.Query;
import dev.pajar.internal.collection.Commit;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.spark.QueryTask.Question;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * A collection of documents indexed as many shards, as it was when opened. Keep it between queries,
 * so that each shard's tasks go back to the executor that has it. Safe for any number of threads.
 *
 * <pre>{@code
 * Shards.writer(rows).columns("path", "content").save("hdfs:///indexes/logs");
 * Shards.open(spark, "hdfs:///indexes/logs").count(List.of("timeout", "refused")).show();
 * }</pre>
 *
 * <p>Patterns in a dataset are its only column, or the one named {@code pattern}: strings, which
 * stand for their UTF-8, or binary. Results give them back in that type. A repeated pattern counts
 * once, and rows are in no set order. A null or empty pattern, or a shard that is missing or
 * damaged, fails the job.
 */
public final class Shards {
  private static final String COUNT = "count";
  private static final StructType PATTERNS =
      new StructType().add(Columns.PATTERN, DataTypes.BinaryType, false);
  private static final StructType DOCUMENTS = PATTERNS.add("document", DataTypes.StringType, false);

  private final SparkSession spark;
  private final ShardStore store;
  private final JavaRDD<String> shards;
  private final Function<Query, Query> settings;

  private Shards(Shards original, Function<Query, Query> settings) {
    spark = original.spark;
    store = original.store;
    shards = original.shards;
    this.settings = settings;
  }

  private Shards(SparkSession spark, ShardStore store, List<Shard> listed) {
    this.spark = spark;
    this.store = store;
    settings = query -> query;
    // Spark sends a task to where its partition is cached, and so to where its shard was fetched.
    shards =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(
                new ArrayList<>(listed.stream().map(Shard::line).toList()),
                Math.max(1, listed.size()))
            .cache();
  }

  /** Returns a writer that makes a document of each row. */
  public static ShardWriter writer(Dataset<Row> rows) {
    return new ShardWriter(rows);
  }

  /**
   * Reads the manifest of a directory on any Hadoop file system.
   *
   * @throws java.nio.file.NoSuchFileException if there is no such directory
   * @throws dev.pajar.CorruptIndexException if it has none, or a damaged one
   * @throws dev.pajar.IndexTooNewException if a later release wrote it
   */
  public static Shards open(SparkSession spark, String directory) throws IOException {
    ShardStore store = ShardStore.at(spark, directory);
    return new Shards(spark, store, store.commit().manifest().shards());
  }

  /**
   * Deletes the documents that have some names, in one commit, and returns how many there were.
   *
   * @throws IOException as {@link #open} does, or if another job commits meanwhile
   */
  public static long delete(SparkSession spark, String directory, Collection<String> names)
      throws IOException {
    ShardStore store = ShardStore.at(spark, directory);
    Commit base = store.commit();
    List<Shard> left = Deletion.apply(spark, store, base.manifest().shards(), names);
    long count = liveDocuments(base.manifest().shards()) - liveDocuments(left);
    if (count > 0) {
      String draft = ShardManifest.FOLDER + "/draft-" + UUID.randomUUID();
      Deletion.removeUnlisted(
          store,
          base,
          base.follow(store, new ShardManifest(left, base.manifest().settings()), draft));
    }
    return count;
  }

  private static long liveDocuments(List<Shard> shards) {
    return shards.stream()
        .mapToLong(shard -> shard.documents() - shard.deletedDocuments().cardinality())
        .sum();
  }

  /**
   * Returns a view in which patterns match as a function sets them to, in place of any earlier one.
   * Each task calls it on a query of exact patterns, and it must keep those. Each pattern is
   * answered as it would be alone.
   *
   * <pre>{@code
   * shards.matching(query -> query.regex().ignoreCase().within("*.log")).lines(List.of("time ?out"))
   * }</pre>
   */
  public Shards matching(Function<Query, Query> settings) {
    return new Shards(this, Objects.requireNonNull(settings));
  }

  /**
   * Returns the columns "pattern", "document", "line", from 1, and "text" for each line that a
   * pattern matches.
   */
  public Dataset<Row> lines(Dataset<?> patterns) {
    StructType schema =
        DOCUMENTS.add("line", DataTypes.LongType, false).add("text", DataTypes.StringType, false);
    return typedAs(
        patterns, spark.createDataFrame(ask(distinct(patterns), Question.LINES), schema));
  }

  /** As {@link #lines(Dataset)}. */
  public Dataset<Row> lines(List<String> patterns) {
    return lines(dataset(patterns));
  }

  /** Returns the columns "pattern" and "count" for each pattern, also one that does not occur. */
  public Dataset<Row> count(Dataset<?> patterns) {
    JavaRDD<byte[]> distinct = distinct(patterns);
    JavaRDD<Row> zeros = distinct.map(pattern -> RowFactory.create(pattern, 0L));
    StructType schema = PATTERNS.add(COUNT, DataTypes.LongType, false);
    return typedAs(
        patterns,
        spark
            .createDataFrame(ask(distinct, Question.COUNT).union(zeros), schema)
            .groupBy(Columns.PATTERN)
            .agg(sum(COUNT).as(COUNT)));
  }

  /** As {@link #count(Dataset)}. */
  public Dataset<Row> count(List<String> patterns) {
    return count(dataset(patterns));
  }

  /** Returns the columns "pattern", "document" and "offset", in bytes, for each occurrence. */
  public Dataset<Row> locate(Dataset<?> patterns) {
    StructType schema = DOCUMENTS.add("offset", DataTypes.LongType, false);
    return typedAs(
        patterns, spark.createDataFrame(ask(distinct(patterns), Question.LOCATE), schema));
  }

  /** As {@link #locate(Dataset)}. */
  public Dataset<Row> locate(List<String> patterns) {
    return locate(dataset(patterns));
  }

  /** Returns the columns "pattern" and "document" for each document that holds a pattern. */
  public Dataset<Row> documents(Dataset<?> patterns) {
    return typedAs(
        patterns, spark.createDataFrame(ask(distinct(patterns), Question.DOCUMENTS), DOCUMENTS));
  }

  /** As {@link #documents(Dataset)}. */
  public Dataset<Row> documents(List<String> patterns) {
    return documents(dataset(patterns));
  }

  private Dataset<String> dataset(List<String> patterns) {
    return spark.createDataset(patterns, Encoders.STRING());
  }

  /**
   * Ends in a shuffle, whose output every shard's task reads, so the source is computed once.
   * Strings travel as bytes, since one of Spark's need not be UTF-8, and one of Java's would alter
   * it.
   */
  private JavaRDD<byte[]> distinct(Dataset<?> patterns) {
    int tasksPerShard = spark.sparkContext().defaultParallelism() / shards.getNumPartitions();
    return Columns.patterns(patterns)
        .select(col(Columns.PATTERN).cast(DataTypes.BinaryType).as(Columns.PATTERN))
        .distinct()
        .repartition(Math.max(1, tasksPerShard), col(Columns.PATTERN))
        .javaRDD()
        .map(Shards::checked);
  }

  private static byte[] checked(Row row) {
    if (!(row.get(0) instanceof byte[] pattern) || pattern.length == 0) {
      throw new IllegalArgumentException("a pattern is null or empty; filter it out");
    }
    return pattern;
  }

  private JavaRDD<Row> ask(JavaRDD<byte[]> patterns, Question question) {
    QueryTask task = new QueryTask(store, question, settings);
    return shards.cartesian(patterns).mapPartitions(task::run);
  }

  /** Gives the patterns of results the type in which they came. */
  private static Dataset<Row> typedAs(Dataset<?> patterns, Dataset<Row> results) {
    DataType type = Columns.patterns(patterns).schema().fields()[0].dataType();
    return results.withColumn(Columns.PATTERN, col(Columns.PATTERN).cast(type));
  }
}
