package dev.pajar.spark;

import static org.apache.spark.sql.functions.expr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The job's {@code index}. Its fields are set by the parser. */
@SuppressWarnings({"FieldCanBeFinal", "FieldCanBeLocal"})
@Command(
    name = "index",
    description = "Index the rows of the inputs as shards.",
    sortOptions = false)
final class IndexJob implements Callable<Integer> {
  private static final String FILES = "binaryFile";
  private static final String TEXT_FILES = "text";
  private static final String CSV = "csv";

  @Spec private CommandSpec command = CommandSpec.create();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "Where the shards go.")
  private String output = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "binaryFile (the default) for a document a file, or text to decompress each; csv, parquet, json or another of Spark's for a document a row.")
  private String format = FILES;

  @Option(
      names = "--name",
      paramLabel = "COLUMN",
      description = "The column of names; by default name.")
  private String name = Columns.NAME;

  @Option(
      names = "--text",
      paramLabel = "COLUMN",
      description = "The column of texts; by default text.")
  private String text = Columns.TEXT;

  @Option(
      names = "--key",
      paramLabel = "EXPRESSION",
      description = "Keep rows together that have one value of this column or SQL expression.")
  private @Nullable String key;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      description = "The algorithm; by default fm.")
  private @Nullable String algorithm;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set an option of the algorithm. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--shard-size",
      paramLabel = "SIZE",
      description = "The most text for a shard, such as 1g; by default 256m.")
  private String shardSize = Long.toString(ShardWriter.DEFAULT_SHARD_BYTES);

  @Option(names = "--append", description = "Add to the shards that are there.")
  private boolean append;

  @Option(
      names = "--replace",
      description = "Append, and delete the documents that have the name of a new one.")
  private boolean replace;

  @Option(names = "--overwrite", description = "Replace the shards that are there.")
  private boolean overwrite;

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, directories or globs.")
  private List<String> inputs = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    SaveMode mode = mode();
    long shardBytes = new SparkConf(false).getSizeAsBytes("--shard-size", shardSize);
    Dataset<Row> rows = read();
    String keyColumn = "pajar key";
    ShardWriter writer =
        key == null
            ? Shards.writer(rows)
            : Shards.writer(rows.withColumn(keyColumn, expr(key))).keepTogether(keyColumn);
    if (algorithm != null) {
      writer.algorithm(algorithm);
    }
    settings.forEach(writer::set);
    writer.columns(name, text).shardSize(shardBytes).mode(mode).replacing(replace).save(output);
    return 0;
  }

  private SaveMode mode() {
    if ((append || replace) && overwrite) {
      throw new IllegalArgumentException(
          (append ? "--append" : "--replace") + " and --overwrite exclude each other; give one");
    }
    if (append || replace) {
      return SaveMode.Append;
    }
    return overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists;
  }

  private Dataset<Row> read() throws IOException {
    SparkSession spark = Job.session();
    InputFiles files = new InputFiles(spark, inputs, warning -> Job.warn(command, warning));
    if (files.reach(FileSystems.of(spark).qualify(output))) {
      throw new IllegalArgumentException(output + ": is among the inputs; give -o another path");
    }
    if (format.equalsIgnoreCase(FILES) || format.equalsIgnoreCase(TEXT_FILES)) {
      return files.rows(/* decompress= */ format.equalsIgnoreCase(TEXT_FILES));
    }
    return format.equalsIgnoreCase(CSV) ? CsvRows.of(files.rows(FILES)) : files.rows(format);
  }
}
