package dev.pajar.spark;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.DataSource;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Every file under the job's inputs. Spark's readers of whole files will not do: without a word
 * they drop the empty ones, and those with names such as {@code __init__.py} and {@code .profile}.
 */
final class InputFiles {
  /** What a task reads on average, as with Spark's readers. */
  private static final long TASK_BYTES = 128 << 20;

  /** The names of what Hadoop and Parquet write beside the data. */
  private static final String BOOKKEEPING = "_SUCCESS|_(common_)?metadata|\\..*\\.crc";

  private final SparkSession spark;
  private final FileSystems systems;
  private final Consumer<String> warnings;
  private final SortedMap<Path, Long> lengths = new TreeMap<>();

  /** The files and directories that the inputs name or match. */
  private final Set<String> roots = new LinkedHashSet<>();

  /** Lists files, directories and globs. A file that several of them reach counts once. */
  InputFiles(SparkSession spark, List<String> inputs, Consumer<String> warnings)
      throws IOException {
    this.spark = spark;
    this.warnings = warnings;
    systems = FileSystems.of(spark);
    for (String input : inputs) {
      Path path = systems.qualify(input);
      FileSystem files = systems.holding(path);
      FileStatus[] matches =
          files.exists(path)
              ? new FileStatus[] {files.getFileStatus(path)}
              : PathGlob.expand(files, path).toArray(FileStatus[]::new);
      if (matches.length == 0) {
        throw new NoSuchFileException(input, null, "no such file or directory; check the path");
      }
      for (FileStatus match : matches) {
        roots.add(match.getPath().toString());
      }
      addAll(files, matches);
    }
  }

  boolean reach(Path directory) {
    return lengths.keySet().stream().anyMatch(file -> FileSystems.contains(directory, file));
  }

  /** Returns a row for each file, named by its URI. */
  Dataset<Row> rows(boolean decompress) {
    long bytes = lengths.values().stream().mapToLong(Long::longValue).sum();
    long tasks = Math.max(spark.sparkContext().defaultParallelism(), bytes / TASK_BYTES);
    List<String> names = lengths.keySet().stream().map(Path::toString).toList();
    Reader reader = new Reader(systems, decompress, Executor.cores(spark));
    JavaRDD<Row> rows =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(new ArrayList<>(names), (int) Math.max(1, Math.min(names.size(), tasks)))
            .mapPartitions(reader::rows);
    return spark.createDataFrame(
        rows,
        new StructType()
            .add(Columns.NAME, DataTypes.StringType)
            .add(Columns.TEXT, DataTypes.BinaryType));
  }

  /**
   * Returns the rows that one of Spark's readers finds, and warns of the files that it passes over.
   */
  Dataset<Row> rows(String format) {
    DataFrameReader reader = spark.read();
    if (lengths.keySet().stream().anyMatch(file -> file.getName().contains(":"))) {
      // Hadoop's local file system cannot form the name of such a file's checksums.
      reader
          .option("fs.file.impl", RawLocalFileSystem.class.getName())
          .option("fs.file.impl.disable.cache", true);
    }
    Dataset<Row> rows =
        reader
            .format(format)
            // By default Spark turns a malformed record into nulls.
            .option("mode", "FAILFAST")
            .option("header", true)
            // The globs are expanded already.
            .option(DataSource.GLOB_PATHS_KEY(), false)
            .load(roots.toArray(String[]::new));
    warnOfThoseNotIn(rows);
    return rows;
  }

  static UncheckedIOException unreadable(String name, IOException failure) {
    String reason = Objects.requireNonNullElse(failure.getMessage(), "it is truncated");
    return new UncheckedIOException(name + ": cannot be read: " + reason, failure);
  }

  private void warnOfThoseNotIn(Dataset<Row> rows) {
    Map<Path, Long> unread = new TreeMap<>(lengths);
    for (String uri : rows.inputFiles()) {
      unread.remove(new Path(URI.create(uri)));
    }
    unread
        .entrySet()
        .removeIf(file -> file.getValue() == 0 || file.getKey().getName().matches(BOOKKEEPING));
    if (!unread.isEmpty()) {
      warnings.accept(
          "Spark leaves out %d of the files, such as %s; rename those that start with . or _, and give subdirectories as inputs"
              .formatted(unread.size(), unread.keySet().iterator().next()));
    }
  }

  private void addAll(FileSystem files, FileStatus[] entries) throws IOException {
    for (FileStatus entry : entries) {
      if (entry.isDirectory()) {
        addAll(files, list(files, entry.getPath()));
      } else {
        lengths.put(entry.getPath(), entry.getLen());
      }
    }
  }

  private FileStatus[] list(FileSystem files, Path directory) throws IOException {
    FileStatus[] entries = files.listStatus(directory);
    if (files instanceof RawLocalFileSystem local
        && Objects.requireNonNull(local.pathToFile(directory).list()).length > entries.length) {
      warnings.accept(directory + ": left out broken links, or names that the locale cannot spell");
    }
    return entries;
  }

  /** What travels to the executors. */
  private record Reader(FileSystems systems, boolean decompress, int cores)
      implements Serializable {
    Iterator<Row> rows(Iterator<String> names) {
      Decompression decompression = decompress ? new Decompression(systems) : null;
      return Iterators.transform(names, name -> row(name, decompression));
    }

    private Row row(String name, @Nullable Decompression decompression) {
      Path file = new Path(name);
      try (InputStream in =
          decompression == null ? systems.holding(file).open(file) : decompression.open(file)) {
        byte[] text = in.readNBytes(Survey.longestRow(Executor.heapShare(cores)));
        if (in.read() >= 0) {
          throw Survey.tooLarge("the file " + name, Executor.heapShare(cores));
        }
        return RowFactory.create(name, text);
      } catch (IOException e) {
        throw unreadable(name, e);
      }
    }
  }
}
