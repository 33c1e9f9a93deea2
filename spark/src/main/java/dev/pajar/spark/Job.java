package dev.pajar.spark;

import com.google.common.base.Throwables;
import java.util.Objects;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The main class for {@code spark-submit}. */
@Command(
    name = "pajar-spark.jar",
    description = "Build shards of an index on Spark, and query them.",
    subcommands = {
      IndexJob.class,
      QueryJob.Count.class,
      QueryJob.Locate.class,
      QueryJob.Docs.class,
      QueryJob.Lines.class,
      DeleteJob.class
    })
public final class Job {
  private static final int ERROR = 2;

  @SuppressWarnings("UnusedVariable") // The parser reads it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  private Job() {}

  /** Runs a command. After an error it prints one line, and exits with 2. */
  public static void main(String[] args) {
    int status = commandLine().execute(args);
    SparkSession.getDefaultSession()
        .foreach(
            spark -> {
              spark.stop();
              return spark;
            });
    // YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Job())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (mistake, args) ->
                fail(mistake.getCommandLine(), mistake.getMessage() + "; see --help"))
        .setExecutionExceptionHandler((failure, line, parsed) -> fail(line, describe(failure)));
  }

  static SparkSession session() {
    return SparkSession.builder().getOrCreate();
  }

  static void warn(CommandSpec command, String message) {
    command.commandLine().getErr().println(oneLine(message));
  }

  /** Returns what a task threw, from under Spark's account of the stages that it aborted. */
  private static String describe(Exception failure) {
    Throwable cause =
        Throwables.getCausalChain(failure).stream()
            .filter(each -> !(each instanceof SparkException))
            .findFirst()
            .orElse(failure);
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }

  private static int fail(CommandLine line, String message) {
    line.getErr().println(oneLine(message));
    return ERROR;
  }

  private static String oneLine(String message) {
    return "pajar: " + message.strip().replaceAll("\\s*\\p{Cntrl}\\s*", " ");
  }
}
