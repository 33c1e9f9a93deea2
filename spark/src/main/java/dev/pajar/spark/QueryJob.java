package dev.pajar.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import dev.pajar.input.PatternFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The job's queries. Their fields are set by the parser. */
@SuppressWarnings({"FieldCanBeFinal", "FieldCanBeLocal"})
@Command(sortOptions = false)
abstract class QueryJob implements Callable<Integer> {
  private static final int SHOWN_ROWS = 100;

  /** What Java puts in an argument for such a byte. */
  private static final String UNDECODED = Character.toString(0xFFFD);

  @Spec private CommandSpec command = CommandSpec.create();

  @Option(
      names = {"-e", "--pattern"},
      paramLabel = "PATTERN",
      description = "A pattern. May be repeated.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "PATH",
      description = "A file of patterns, as for the pajar command. May be repeated.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where the results go. Without it, up to 100 are shown.")
  private @Nullable String output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the results: parquet (the default), json, csv or another of Spark's.")
  private String format = "parquet";

  @Option(names = "--overwrite", description = "Replace whatever is at the output.")
  private boolean overwrite;

  @Parameters(paramLabel = "SHARDS", description = "The directory that index wrote.")
  private String directory = "";

  @Mixin private MatchFlags matching = new MatchFlags();

  abstract Dataset<Row> ask(Shards shards, Dataset<?> patterns);

  @Override
  public Integer call() throws IOException {
    if (patterns.isEmpty() && files.isEmpty()) {
      throw new IllegalArgumentException("there is no pattern; give -e PATTERN or -f PATH");
    }
    if (patterns.stream().anyMatch(pattern -> pattern.contains(UNDECODED))) {
      throw new IllegalArgumentException(
          "a pattern has bytes that the locale cannot decode; give it in a file, with -f");
    }
    SparkSession spark = Job.session();
    Shards shards = Shards.open(spark, directory).matching(matching);
    if (output == null) {
      ask(shards, patterns(spark)).show(SHOWN_ROWS, /* truncate= */ false);
      return 0;
    }
    FileSystems systems = FileSystems.of(spark);
    Path results = systems.qualify(output);
    Path source = systems.qualify(directory);
    if (FileSystems.contains(results, source) || FileSystems.contains(source, results)) {
      throw new IllegalArgumentException(output + ": overlaps the shards; give -o another path");
    }
    ask(shards, patterns(spark))
        .write()
        .format(format)
        .option("header", true)
        .option("ignoreLeadingWhiteSpace", false)
        .option("ignoreTrailingWhiteSpace", false)
        .mode(overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists)
        .save(output);
    return 0;
  }

  /** Returns strings, so that results can be read, unless a pattern is not UTF-8. */
  private Dataset<?> patterns(SparkSession spark) throws IOException {
    List<byte[]> all = new ArrayList<>();
    patterns.forEach(pattern -> all.add(pattern.getBytes(UTF_8)));
    for (String file : files) {
      Path path = new Path(file);
      try (InputStream in = FileSystems.of(spark).holding(path).open(path)) {
        PatternFile read = PatternFile.read(file, in);
        all.addAll(read.patterns());
        read.warnings().forEach(warning -> Job.warn(command, warning));
      }
    }
    return all.stream().allMatch(Utf8::isWellFormed)
        ? spark.createDataset(
            all.stream().map(bytes -> new String(bytes, UTF_8)).toList(), Encoders.STRING())
        : spark.createDataset(all, Encoders.BINARY());
  }

  @Command(name = "count", description = "Give each pattern with its number of occurrences.")
  static final class Count extends QueryJob {
    @Override
    Dataset<Row> ask(Shards shards, Dataset<?> patterns) {
      return shards.count(patterns);
    }
  }

  @Command(
      name = "locate",
      description = "Give the pattern, document and offset of each occurrence.")
  static final class Locate extends QueryJob {
    @Override
    Dataset<Row> ask(Shards shards, Dataset<?> patterns) {
      return shards.locate(patterns);
    }
  }

  @Command(name = "docs", description = "Give each pattern with each document that holds it.")
  static final class Docs extends QueryJob {
    @Override
    Dataset<Row> ask(Shards shards, Dataset<?> patterns) {
      return shards.documents(patterns);
    }
  }

  @Command(name = "lines", description = "Give each pattern with each line that it matches.")
  static final class Lines extends QueryJob {
    @Override
    Dataset<Row> ask(Shards shards, Dataset<?> patterns) {
      return shards.lines(patterns);
    }
  }
}
