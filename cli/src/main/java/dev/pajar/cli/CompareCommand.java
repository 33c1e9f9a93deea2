package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.cli.compare.Budget;
import dev.pajar.cli.compare.Comparison;
import dev.pajar.cli.compare.Page;
import dev.pajar.cli.compare.Records;
import dev.pajar.cli.compare.Report;
import dev.pajar.cli.compare.Table;
import dev.pajar.cli.compare.Workload;
import dev.pajar.input.internal.Collector;
import dev.pajar.input.internal.Omission;
import dev.pajar.input.internal.Reading;
import dev.pajar.input.internal.SpoolFile;
import dev.pajar.internal.store.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code pajar compare}: its arguments and its outputs. {@link Comparison} does the work. */
final class CompareCommand implements Command {
  private static final long DEFAULT_SECONDS = 60;
  private static final long MAX_SECONDS = 1_000_000;

  @Override
  public Usage usage() {
    List<Flag> flags =
        new ArrayList<>(List.of(Flag.ALGORITHMS, Flag.PATTERN_FILE, Flag.PATTERN, Flag.HEX));
    flags.addAll(List.of(Flag.TIME, Flag.THREADS, Flag.MEMORY, Flag.HTML, Flag.CSV, Flag.JSON));
    flags.addAll(InputFlags.ALL);
    return new Usage(
        "compare",
        "[OPTION]... INPUT...",
        "Measure every algorithm on this input, check that they agree, and recommend one.",
        flags,
        List.of(
            "pajar compare /usr/include",
            "pajar compare -f primers.fa --html report.html genome.fa.gz",
            "pajar compare -a fm,hybrid,scan --time 300 --csv releases/ > figures.csv"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    if (arguments.has(Flag.CSV) && arguments.has(Flag.JSON)) {
      throw new IllegalArgumentException("--csv does not combine with --json; leave one out");
    }
    List<PatternIndex> algorithms = algorithms(arguments);
    long seconds = arguments.number(Flag.TIME, 1, MAX_SECONDS, DEFAULT_SECONDS);
    List<Input> inputs = inputs(arguments, streams);
    Path page = arguments.has(Flag.HTML) ? page(arguments, inputs, streams) : null;
    Report report;
    try (Progress progress = new Progress(streams);
        Comparison comparison = new Comparison()) {
      Options options = arguments.options().progress(progress);
      Workload workload = read(arguments, inputs, page, comparison, streams);
      report = comparison.run(workload, algorithms, options, Budget.of(seconds, algorithms.size()));
    }
    try {
      if (page != null) {
        AtomicFile.write(page, out -> out.write(Page.of(report).getBytes(UTF_8)));
      }
    } finally {
      print(report, arguments, streams);
    }
    if (!report.disagreements().isEmpty()) {
      throw new IOException(String.join("; ", report.disagreements()) + "; please report this");
    }
    return true;
  }

  private static List<PatternIndex> algorithms(Arguments arguments) {
    if (!arguments.has(Flag.ALGORITHMS)) {
      return PatternIndex.all();
    }
    return arguments.values(Flag.ALGORITHMS).stream()
        .flatMap(names -> Arrays.stream(names.split(",", -1)))
        .distinct()
        .map(PatternIndex::named)
        .toList();
  }

  private static List<Input> inputs(Arguments arguments, Streams streams) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String operand : arguments.operands(Integer.MAX_VALUE, "INPUT")) {
      Input input = Input.of(operand, streams);
      if (!arguments.raw() && (input.isIndex() || ShardDirectory.is(input))) {
        throw new IllegalArgumentException(
            input.name() + ": is an index already; give its text, which pajar extract prints");
      }
      inputs.add(input);
    }
    Input.refuseAsOutput(inputs, streams);
    return inputs;
  }

  /** Only an earlier page is replaced, which also protects the files inside an input directory. */
  private static Path page(Arguments arguments, List<Input> inputs, Streams streams)
      throws IOException {
    String name = arguments.required(Flag.HTML);
    if (name.equals(Input.STANDARD)) {
      throw new IllegalArgumentException(
          "the page cannot go to standard output; give --html a file");
    }
    Path page = SystemText.path(name);
    AtomicFile.checkTarget(page);
    List<Input> read = new ArrayList<>(inputs);
    for (String file : arguments.values(Flag.PATTERN_FILE)) {
      read.add(Input.of(file, streams));
    }
    if (read.stream().anyMatch(input -> input.isSameFile(page))) {
      throw new IllegalArgumentException(
          name + ": is both an input and the page; give --html another path");
    }
    if (Files.exists(page) && Files.size(page) > 0 && !Page.isOne(page)) {
      throw new IllegalArgumentException(
          name + ": exists and is not such a page; remove it first, or give --html another path");
    }
    return page;
  }

  private static Workload read(
      Arguments arguments,
      List<Input> inputs,
      @Nullable Path page,
      Comparison comparison,
      Streams streams)
      throws IOException {
    Reading reading = InputFlags.reading(arguments, Omission.toldTo(streams::tell));
    List<byte[]> patterns = patterns(arguments, streams);
    try (Spool spool = new Spool(SpoolFile.temporary())) {
      DocumentIndex.Builder documents = DocumentIndex.builder();
      Collector collector =
          new Inputs(inputs, reading, page == null ? streams.outFile() : page)
              .addTo(documents, spool, streams);
      collector.warnOfEncoding("--encoding", streams::tell);
      boolean oneFile = inputs.size() == 1 && inputs.get(0).kind() == Input.Kind.FILE;
      return comparison.prepare(
          String.join(" ", inputs.stream().map(Input::name).toList()),
          documents,
          oneFile ? inputs.get(0).path() : null,
          patterns);
    }
  }

  private static List<byte[]> patterns(Arguments arguments, Streams streams) throws IOException {
    if (arguments.has(Flag.PATTERN) || arguments.has(Flag.PATTERN_FILE)) {
      List<byte[]> patterns = Patterns.of(arguments, streams, /* byLine= */ false).bytes();
      if (patterns.isEmpty()) {
        throw new IllegalArgumentException(
            "-f gives no pattern; leave it out to have some sampled");
      }
      return patterns;
    }
    if (arguments.has(Flag.HEX)) {
      throw new IllegalArgumentException("--hex is for the patterns of -e or -f; give some");
    }
    return List.of();
  }

  private static void print(Report report, Arguments arguments, Streams streams)
      throws IOException {
    Output out = streams.out();
    if (arguments.has(Flag.JSON)) {
      Records.of(report).forEach(JsonLines.<Records.Fields>printer(out, Records.Fields::writeJson));
    } else if (arguments.has(Flag.CSV)) {
      out.text(Records.csv(report));
    } else {
      out.text(Table.of(report));
      return;
    }
    out.flush();
    report.conclusions().forEach(streams::tell);
  }
}
