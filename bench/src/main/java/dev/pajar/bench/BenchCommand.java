package dev.pajar.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.bench.corpus.Corpora;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the commands of {@code bench/run} share: the corpora, the help and the exit statuses. */
@Command(
    sortOptions = false,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:The answers agree, whatever the times.",
      "1:They differ.",
      "2:Any other error."
    })
public abstract class BenchCommand {
  /** Every benchmark can draw its queries from a text of this length. */
  public static final int MIN_BYTES = 1000;

  protected static final String CORPUS_HELP =
      "Any file, or one of dna, english, sources, releases, gapped, plasmodium, genomes, pi and huge, which are made if missing";

  @Option(
      names = "--corpora",
      paramLabel = "DIR",
      description = "Where the corpora are kept (default: ${DEFAULT-VALUE}).")
  private Path folder = Corpora.defaultFolder();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Prints this help.")
  private boolean help;

  /** Does the command's work, once its options are set. */
  protected abstract void execute(PrintWriter out) throws IOException;

  /** Returns the last paragraph of the help. */
  protected abstract String footer();

  /** Runs the command on the standard streams, and ends the JVM. */
  protected final void runAndExit(String... args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** Returns the exit status. */
  public final int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine parser = new CommandLine(this);
    parser.getCommandSpec().usageMessage().footer(footer());
    try {
      parser.parseArgs(args);
      if (help) {
        parser.usage(out);
      } else {
        execute(out);
      }
      return 0;
    } catch (Disagreement disagreement) {
      err.println("bench: " + disagreement.getMessage());
      return 1;
    } catch (FileSystemException failure) {
      err.println("bench: cannot use " + failure.getFile() + " (" + failure + ")");
      return 2;
    } catch (IOException
        | IllegalArgumentException
        | NotComparable
        | InsufficientMemoryException
        | CommandLine.ParameterException failure) {
      err.println("bench: " + failure.getMessage());
      return 2;
    }
  }

  /** Returns the folder of the corpora. */
  protected final Path folder() {
    return folder.toAbsolutePath();
  }

  /** Returns the file of a standard corpus or at a path, if it is long enough. */
  protected final Path resolve(String nameOrPath) throws IOException {
    Path file = new Corpora(folder).resolve(nameOrPath);
    if (Files.size(file) < MIN_BYTES) {
      throw new IOException(nameOrPath + " is too short; give at least " + MIN_BYTES + " bytes");
    }
    return file;
  }
}
