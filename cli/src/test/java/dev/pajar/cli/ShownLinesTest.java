package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.cli.search.IndexTarget;
import dev.pajar.cli.search.Layout;
import dev.pajar.cli.search.Matching;
import dev.pajar.cli.search.ScanTarget;
import dev.pajar.cli.search.Sources;
import dev.pajar.cli.search.Target;
import dev.pajar.cli.search.Target.ShownLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Context and snippets of files, a stream, an index and its stored text, with chunks and pieces of
 * a few bytes. The oracle works on strings that have a {@code char} for each byte.
 */
class ShownLinesTest {
  private static final List<String> LETTERS = List.of("a", "a", "b", "c", "c", "П", "€", "😀");

  private final Random random = new Random(8);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everyTargetShowsWhatTheOracleDoes(int threads) throws IOException {
    for (int round = 0; round < 100; round++) {
      random.setSeed(1000L * threads + round);
      check(threads);
    }
  }

  private void check(int threads) throws IOException {
    List<String> patterns =
        List.of(word(1 + random.nextInt(3)), "ab" + word(1), "aab", "П€")
            .subList(0, 1 + random.nextInt(4));
    int width = 1 + random.nextInt(14);
    long longerThan = random.nextInt(3) == 0 ? Long.MAX_VALUE : width + random.nextInt(6);
    boolean alone = random.nextInt(4) == 0;
    Layout layout = new Layout(alone ? 0 : context(), alone ? 0 : context(), longerThan, width);
    Run run = new Run();
    List<Operand> inputs = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (String name : List.of("one", "-", "two")) {
      String text = text();
      Operand input;
      if (name.equals("-")) {
        input = Operand.of(name, run.in(text).streams());
      } else {
        input = PlainInputs.file(name, Files.writeString(folder.resolve(name), text));
      }
      inputs.add(input);
      builder.add(input.name(), Text.of(text));
      showNaively(input.name(), text, patterns, layout, expected);
    }
    Matching matching =
        MatchFlags.matching(
            patterns.stream().map(pattern -> pattern.getBytes(UTF_8)).toList(),
            new Arguments(new SearchCommand().usage(), List.of(), Map.of()));
    ScanTarget.Sizes sizes =
        new ScanTarget.Sizes(threads, 1 + random.nextInt(24), 1 + random.nextInt(60));
    Streams streams = run.streams();
    IndexTarget.Opener index = () -> builder.build(PatternIndex.named("suffix-array"));
    List<Target> targets = new ArrayList<>();
    targets.add(
        new ScanTarget(
            PlainInputs.sources(inputs, sizes, streams), matching, sizes, streams.out()::flush));
    targets.add(new IndexTarget(index, matching, Parallelism.of(threads)));
    if (random.nextInt(10) == 0) {
      try (DocumentIndex built = index.open()) {
        built.save(folder.resolve("index"));
      }
      targets.add(
          new ScanTarget(
              Sources.storedIn(folder.resolve("index")), matching, sizes, streams.out()::flush));
    }
    for (Target target : targets) {
      List<String> rows = new ArrayList<>();
      assertThat(target.lines(layout, line -> rows.add(row(line)))).isTrue();
      assertThat(rows)
          .as("%s %s %s %s", target.getClass(), patterns, layout, sizes)
          .isEqualTo(expected);
    }
  }

  private static void showNaively(
      String name, String text, List<String> patterns, Layout layout, List<String> rows) {
    List<String> lines = text.lines().map(ShownLinesTest::bytes).toList();
    List<String> needles = patterns.stream().map(ShownLinesTest::bytes).toList();
    List<Integer> matching =
        IntStream.range(0, lines.size())
            .filter(i -> needles.stream().anyMatch(lines.get(i)::contains))
            .boxed()
            .toList();
    long offset = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      long here = i;
      if (matching.stream()
          .anyMatch(at -> at - here <= layout.before() && here - at <= layout.after())) {
        int from = 0;
        int to = line.length();
        if (line.length() > layout.longerThan()) {
          from = snippetStart(line, needles, layout.width());
          to = from + layout.width();
          while (continues(line, from)) {
            from++;
          }
          while (continues(line, to)) {
            to--;
          }
          from = Math.min(from, to);
        }
        Text shown = Text.of(line.substring(from, to).getBytes(ISO_8859_1));
        boolean context = !matching.contains(i);
        rows.add(row(new ShownLine(name, i + 1, offset, line.length(), context, from, shown)));
      }
      offset += line.length() + 1;
    }
  }

  private static int snippetStart(String line, List<String> needles, int width) {
    for (int at = 0; at < line.length(); at++) {
      int longest = 0;
      for (String needle : needles) {
        longest = line.startsWith(needle, at) ? Math.max(longest, needle.length()) : longest;
      }
      if (longest > 0) {
        return Math.max(0, Math.min(line.length() - width, at - Math.max(0, width - longest) / 2));
      }
    }
    return 0;
  }

  private static boolean continues(String line, int at) {
    return at < line.length() && line.charAt(at) >= 0x80 && line.charAt(at) < 0xC0;
  }

  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static String row(ShownLine line) {
    String text = new String(line.text().toByteArray(), UTF_8);
    // No snippet can say where it starts if it has no room for a character.
    long skipped = text.isEmpty() ? 0 : line.skipped();
    return List.of(
            line.document(),
            line.number(),
            line.offset(),
            line.length(),
            line.isContext(),
            skipped,
            text)
        .toString();
  }

  private int context() {
    return List.of(0, 0, 1, 2, 3, 7, Integer.MAX_VALUE).get(random.nextInt(7));
  }

  private String text() {
    int longest = List.of(2, 5, 70).get(random.nextInt(3));
    return random
        .ints(random.nextInt(30), 0, longest)
        .mapToObj(this::word)
        .collect(Collectors.joining("\n"));
  }

  private String word(int length) {
    return random
        .ints(length, 0, LETTERS.size())
        .mapToObj(LETTERS::get)
        .collect(Collectors.joining());
  }
}
