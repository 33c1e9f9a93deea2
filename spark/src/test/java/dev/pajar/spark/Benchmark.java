package dev.pajar.spark;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/**
 * Times a build on two local cores beside building the same shards with no Spark, and then queries.
 * {@code bench/run spark TAR WORK} starts it. It lies here because no other module may need Spark.
 */
final class Benchmark {
  private static final int CORES = 2;
  private static final int PATTERNS = 100_000;
  private static final int PATTERN_BYTES = 20;

  /** Patterns that occur more often are left out of locate, which would only measure those. */
  private static final int MOST_LOCATED = 100;

  private record Member(String name, long offset, long length) {
    Text in(Text tar) {
      return tar.slice(offset, length);
    }
  }

  private Benchmark() {}

  /** Takes one or more tar archives in one file, and a directory to create and work in. */
  public static void main(String[] args) throws Exception {
    String tar = args[0];
    Path work = Files.createDirectory(Path.of(args[1]));
    Map<String, Member> members = members(Path.of(tar));
    Text text = Text.map(Path.of(tar));
    SparkSession spark = LocalSpark.SPARK;
    String parquet = work.resolve("rows").toString();
    writeRows(tar, members.values(), parquet);

    Path directory = work.resolve("shards");
    time(
        "build on Spark",
        () -> {
          Shards.writer(spark.read().parquet(parquet)).save(directory.toString());
          return ShardFiles.shardFiles(directory).size() + " shards";
        });
    List<Path> files = ShardFiles.shardFiles(directory);
    time(
        "build directly",
        () -> {
          Workers.forEach(
              CORES,
              files.size(),
              i -> rebuild(files.get(i), members, text, work.resolve("direct-" + i)));
          return members.size() + " documents";
        });
    long bytes = 0;
    for (int i = 0; i < files.size(); i++) {
      if (Files.mismatch(files.get(i), work.resolve("direct-" + i)) >= 0) {
        throw new IllegalStateException(files.get(i) + " differs from the direct build");
      }
      bytes += Files.size(files.get(i));
    }
    long textBytes = members.values().stream().mapToLong(Member::length).sum();
    System.out.println(textBytes + " bytes of text in " + bytes + " bytes of shards");
    query(
        Shards.open(spark, directory.toString()),
        spark.createDataset(sample(text), Encoders.BINARY()));
    spark.stop();
  }

  private static void writeRows(String tar, Collection<Member> members, String parquet) {
    List<Row> places =
        members.stream()
            .map(each -> RowFactory.create(each.name, each.offset, each.length))
            .toList();
    UDF2<Long, Long, byte[]> read =
        (offset, length) -> Text.map(Path.of(tar)).slice(offset, length).toByteArray();
    Column text =
        functions
            .udf(read, DataTypes.BinaryType)
            .apply(functions.col("offset"), functions.col("length"));
    LocalSpark.rows("name string, offset long, length long", places)
        .repartition(32)
        .select(functions.col("name"), text.as("text"))
        .write()
        .parquet(parquet);
  }

  private static void query(Shards shards, Dataset<byte[]> patterns) throws Exception {
    for (String round : List.of("count, with fetching", "count", "count")) {
      time(
          round,
          () -> shards.count(patterns).agg(functions.count("*"), functions.sum("count")).first());
    }
    Dataset<Row> rare = shards.count(patterns).where("count <= " + MOST_LOCATED).cache();
    System.out.println(
        "rare patterns and occurrences: "
            + rare.agg(functions.count("*"), functions.sum("count")).first());
    time("locate those", () -> shards.locate(rare).count());
    time("list their documents", () -> shards.documents(rare).count());
  }

  private static void rebuild(Path shard, Map<String, Member> members, Text tar, Path file) {
    try (DocumentIndex model = DocumentIndex.open(shard)) {
      DocumentIndex.Builder builder = DocumentIndex.builder();
      for (Document document : model.documents()) {
        builder.add(document.name(), members.get(document.name()).in(tar));
      }
      builder.build(PatternIndex.named("fm"), Options.defaults().threads(1)).save(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<byte[]> sample(Text text) {
    return new Random(1)
        .longs(PATTERNS, 0, text.length() - PATTERN_BYTES)
        .mapToObj(at -> text.slice(at, PATTERN_BYTES).toByteArray())
        .toList();
  }

  private static Map<String, Member> members(Path tar) throws IOException {
    Map<String, Member> members = new LinkedHashMap<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(tar))) {
      for (long start = 0; start < Files.size(tar); ) {
        TarArchiveInputStream archive = new TarArchiveInputStream(in);
        for (var entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
          if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
            String name = entry.getName();
            members.put(name, new Member(name, start + archive.getBytesRead(), entry.getSize()));
          }
        }
        start += Math.max(1, archive.getBytesRead());
      }
    }
    return members;
  }

  private static void time(String what, Callable<Object> work) throws Exception {
    long start = System.nanoTime();
    Object result = work.call();
    System.out.printf(
        Locale.ROOT, "%s: %.1f s (%s)%n", what, (System.nanoTime() - start) / 1e9, result);
  }
}
