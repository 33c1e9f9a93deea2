package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.OutputFile;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.compare.Comparison;
import dev.pajar.compare.Report;
import dev.pajar.input.DocumentReader;
import dev.pajar.input.InputOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code pajar compare}: its arguments and its outputs. {@link Comparison} does the work. */
final class CompareCommand implements Command {
  private static final long DEFAULT_SECONDS = 60;
  private static final long MAX_SECONDS = 1_000_000;

  @Override
  public Usage usage() {
    List<Flag> flags =
        new ArrayList<>(
            List.of(Flag.ALGORITHMS, Flag.SET, Flag.PATTERN_FILE, Flag.PATTERN, Flag.HEX));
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
            "pajar compare -a fm,trigram --set layout=fast --set layout=compact src/",
            "pajar compare -a fm,hybrid,scan --time 300 --csv releases/ > figures.csv"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    if (arguments.has(Flag.CSV) && arguments.has(Flag.JSON)) {
      throw new IllegalArgumentException("--csv does not combine with --json; leave one out");
    }
    List<PatternIndex> algorithms = algorithms(arguments);
    Map<String, List<String>> settings = settings(arguments);
    Comparison.check(algorithms, settings);
    long seconds = arguments.number(Flag.TIME, 1, MAX_SECONDS, DEFAULT_SECONDS);
    List<Operand> inputs = inputs(arguments, streams);
    Path page = arguments.has(Flag.HTML) ? page(arguments, inputs, streams) : null;
    Options options = arguments.options();
    Report report;
    try (Progress progress = new Progress(streams);
        Comparison comparison = read(arguments, inputs, page, streams)) {
      report =
          comparison.run(
              algorithms, settings, options.progress(progress), Duration.ofSeconds(seconds));
    }
    try {
      if (page != null) {
        OutputFile.of(page)
            .write(Text.of(report.html().getBytes(UTF_8)), (phase, done, total) -> {});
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

  /** Returns every value of each key, where the other commands take only the last. */
  private static Map<String, List<String>> settings(Arguments arguments) {
    Map<String, List<String>> settings = new LinkedHashMap<>();
    for (String key : arguments.settings().keySet()) {
      settings.put(
          key,
          arguments.values(Flag.SET).stream()
              .filter(setting -> setting.startsWith(key + "="))
              .map(setting -> setting.substring(key.length() + 1))
              .toList());
    }
    return settings;
  }

  private static List<Operand> inputs(Arguments arguments, Streams streams) throws IOException {
    List<Operand> inputs = new ArrayList<>();
    for (String operand : arguments.operands(Integer.MAX_VALUE, "INPUT")) {
      Operand input = Operand.of(operand, streams);
      if (!arguments.raw() && (input.isIndex() || input.isCollection())) {
        throw new IllegalArgumentException(
            input.name() + ": is an index already; give its text, which pajar extract prints");
      }
      inputs.add(input);
    }
    Operand.refuseAsOutput(inputs, streams);
    return inputs;
  }

  /** Only an earlier page is replaced, which also protects the files inside an input directory. */
  private static Path page(Arguments arguments, List<Operand> inputs, Streams streams)
      throws IOException {
    String name = arguments.required(Flag.HTML);
    if (name.equals(Operand.STANDARD)) {
      throw new IllegalArgumentException(
          "the page cannot go to standard output; give --html a file");
    }
    Path page = SystemText.path(name);
    OutputFile.of(page);
    List<Operand> read = new ArrayList<>(inputs);
    for (String file : arguments.values(Flag.PATTERN_FILE)) {
      read.add(Operand.of(file, streams));
    }
    if (read.stream().anyMatch(input -> input.isSameFile(page))) {
      throw new IllegalArgumentException(
          name + ": is both an input and the page; give --html another path");
    }
    if (Files.exists(page) && Files.size(page) > 0 && !Report.isHtmlReport(page)) {
      throw new IllegalArgumentException(
          name + ": exists and is not such a page; remove it first, or give --html another path");
    }
    return page;
  }

  private static Comparison read(
      Arguments arguments, List<Operand> inputs, @Nullable Path page, Streams streams)
      throws IOException {
    InputOptions options = InputFlags.options(arguments, streams::tellOf);
    List<byte[]> patterns = patterns(arguments, streams);
    DocumentIndex.Builder documents = DocumentIndex.builder();
    try (DocumentReader reader = DocumentReader.into(documents)) {
      reader.options(options.excludeOutput(page == null ? streams.outFile() : page));
      reader.read(Operand.inputs(inputs, streams));
      return Comparison.of(
          String.join(" ", inputs.stream().map(Operand::name).toList()), documents, patterns);
    }
  }

  private static List<byte[]> patterns(Arguments arguments, Streams streams) throws IOException {
    if (arguments.has(Flag.PATTERN) || arguments.has(Flag.PATTERN_FILE)) {
      List<byte[]> patterns = PatternSource.readAll(arguments, streams).bytes();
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
      report.records().forEach(JsonLines.printer(out, CompareCommand::writeFields));
    } else if (arguments.has(Flag.CSV)) {
      out.text(report.csv());
    } else {
      out.text(report.table());
      return;
    }
    out.flush();
    report.conclusions().forEach(streams::tell);
  }

  private static void writeFields(Map<?, ?> fields, JsonGenerator json) throws IOException {
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      json.writeFieldName(field.getKey().toString());
      if (field.getValue() instanceof List<?> parts) {
        json.writeStartArray();
        for (Object part : parts) {
          json.writeStartObject();
          writeFields((Map<?, ?>) part, json);
          json.writeEndObject();
        }
        json.writeEndArray();
      } else if (field.getValue() instanceof BigDecimal decimal) {
        json.writeNumber(decimal.toPlainString());
      } else {
        json.writeObject(field.getValue());
      }
    }
  }
}
