package dev.pajar.bench.peers;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;

import com.google.common.io.MoreFiles;
import dev.pajar.Text;
import dev.pajar.bench.BenchCommand;
import dev.pajar.bench.Machine;
import dev.pajar.bench.NotComparable;
import dev.pajar.bench.corpus.Corpora;
import dev.pajar.bench.corpus.Corpus;
import dev.pajar.bench.corpus.Sampler;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code bench/run peers}. */
@Command(
    name = "bench/run peers",
    description = {
      "Runs pajar beside SDSL, divsufsort, ripgrep, csearch, Lucene, bowtie and bwa on the same queries, checks that the answers agree, and prints a Markdown table.",
      "It keeps the indexes under cache/, beside the corpora. PAJAR_JAVA_OPTS adds flags to pajar's JVMs, CXX replaces g++, and PAJAR_PEER_DRIVER names a program that times libsais and Move-r."
    })
final class PeersCommand extends BenchCommand {
  @Option(
      names = "--only",
      paramLabel = "ROW",
      split = ",",
      description = "Measures only these rows. The name fm stands for every fm-*.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--floors",
      description = "Measures rows only on the corpora that have floors for them.")
  private boolean floorsOnly;

  @Option(names = "--keep", description = "Queries pajar's indexes of an earlier run, if any.")
  private boolean keep;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "Also draws size against query time, as SVG, from the rows measured. Each corpus gets a panel: of count, or of locate if that has an index that count lacks, such as hybrid.")
  private @Nullable Path plotFile;

  @Parameters(
      paramLabel = "CORPUS",
      description =
          CORPUS_HELP
              + " (default: the first three). The rows lines-* and collection-* take any directory, or one of tree.d, releases.d and logs.d.")
  private List<String> names = new ArrayList<>(List.of("dna", "english", "sources"));

  private final List<Group> groups;

  PeersCommand(List<Group> groups) {
    this.groups = groups;
  }

  public static void main(String[] args) {
    new PeersCommand(Group.ALL).runAndExit(args);
  }

  @Override
  protected String footer() {
    return "Rows: " + Group.names(groups);
  }

  @Override
  protected void execute(PrintWriter out) throws IOException {
    List<Group> selected = Group.select(groups, only);
    if (plotFile != null) {
      MoreFiles.createParentDirectories(plotFile);
    }
    List<Corpus> corpora = new ArrayList<>();
    for (String name : names) {
      corpora.add(corpus(name));
    }
    Path cache = Files.createDirectories(folder().resolve("cache"));
    PeerProgram program = new PeerProgram(System.getenv().getOrDefault("CXX", "g++"), cache);
    printSetting(out, corpora);
    Table table = new Table(out);
    List<SpaceTimePlot> plots = new ArrayList<>();
    Path scratch = Files.createTempDirectory("pajar-bench");
    try {
      for (Corpus corpus : corpora) {
        Path indexes = Files.createDirectories(cache.resolve(corpus.fingerprint()));
        Trial trial =
            new Trial(
                corpus,
                new Pajar(corpus, indexes, keep),
                new Peers(program, corpus, indexes),
                new Workloads(
                    corpus.isDirectory() ? Text.of("") : Text.map(corpus.file()), scratch),
                new SpaceTimePlot(corpus.name()));
        plots.add(trial.plot());
        for (Group group : selected) {
          boolean isWanted = !only.isEmpty() || group.takes(corpus);
          if (isWanted && (!floorsOnly || group.hasFloorsOn(corpus))) {
            group.measure(trial, table);
            // After each group, so that a long run which is cut short leaves its plot.
            draw(plots);
          }
        }
      }
    } finally {
      MoreFiles.deleteRecursively(scratch, ALLOW_INSECURE);
    }
    table.finish();
    if (plotFile != null && SpaceTimePlot.svg(plots).isEmpty()) {
      throw new NotComparable("nothing to plot; measure a count or a locate, as with --only fm");
    }
  }

  private Corpus corpus(String name) throws IOException {
    Optional<Path> directory = new Corpora(folder()).directory(name);
    if (directory.isEmpty()) {
      return Corpus.read(resolve(name));
    }
    Corpus corpus = Corpus.list(directory.get());
    if (corpus.length() < MIN_BYTES) {
      throw new IOException(name + " is too small; give at least " + MIN_BYTES + " bytes");
    }
    return corpus;
  }

  private void draw(List<SpaceTimePlot> plots) throws IOException {
    Optional<String> svg = SpaceTimePlot.svg(plots);
    if (plotFile != null && svg.isPresent()) {
      Files.writeString(plotFile, svg.get());
    }
  }

  private static void printSetting(PrintWriter out, List<Corpus> corpora) throws IOException {
    out.println("- Machine: " + Machine.describe() + ".");
    out.format(
        "- pajar: Java %s, a fresh JVM for each figure, `%s`.%n",
        Runtime.version(), String.join(" ", Programs.jvmFlags()));
    out.format("- Peers: one thread, `%s`.%n", String.join(" ", PeerProgram.FLAGS));
    out.format(
        "- Queries: indexes opened from their files, patterns drawn from the text (%s bytes, or 4 for over 100,000 occurrences), the median of %s alternating rounds after a warm-up. A build runs once. us is microseconds.%n",
        Sampler.PATTERN_LENGTH, Sides.TIMED);
    if (corpora.stream().anyMatch(Corpus::isDirectory)) {
      out.format(
          "- Lines: pajar and ripgrep have %s threads. Warm calls share one JVM with default memory settings. A slow side has fewer rounds.%n",
          LineCommands.THREADS);
    }
    for (Corpus corpus : corpora) {
      out.format(Locale.ROOT, "- %s: %,d bytes.%n", corpus.name(), corpus.length());
    }
    out.println();
  }
}
