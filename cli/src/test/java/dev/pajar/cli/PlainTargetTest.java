package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.Text;
import dev.pajar.cli.search.Layout;
import dev.pajar.cli.search.Matching;
import dev.pajar.cli.search.ScanTarget;
import dev.pajar.cli.search.Selection;
import dev.pajar.cli.search.Target;
import dev.pajar.cli.search.Target.Hit;
import dev.pajar.cli.search.Target.ShownLine;
import dev.pajar.cli.search.Target.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chunks and pieces of a few bytes put a cut at every place in a pattern, a line and a file. */
class PlainTargetTest {
  private static final Layout WHOLE = new Layout(0, 0, Long.MAX_VALUE, 0);

  /** Those of each round. Handing the lead among many takes long, so they get the fewest. */
  private static final int[] THREADS =
      IntStream.range(0, 84).map(round -> round % 12 == 0 ? 8 : round % 3 == 0 ? 2 : 1).toArray();

  private final Random random = new Random(2);

  @TempDir Path folder;

  @Test
  void scansDoNotDependOnTheCuts() throws IOException {
    for (int threads : THREADS) {
      List<String> patterns =
          List.of(word("aab", 1, 9), word("ab", 1, 3), word("aab\n", 1, 4)).subList(0, size(3));
      check(patterns, Map.of(), threads, "aaaaabbb\n", PlainTargetTest::exactStarts);
    }
  }

  @Test
  void expressionsAreFoundAtTheirEnds() throws IOException {
    List<String> all = List.of("a+b", "^ab", "b$", "^[ab]*é$", "é.a|bb", "a{2,3}", "^.", "(ab)+$");
    for (int threads : THREADS) {
      List<String> patterns = random.ints(size(3), 0, all.size()).mapToObj(all::get).toList();
      check(patterns, Map.of(Flag.REGEX, List.of()), threads, "aaabbé\n", PlainTargetTest::ends);
    }
  }

  @Test
  void mismatchesOfEitherCaseAreFoundAtTheirStarts() throws IOException {
    for (int threads : THREADS) {
      List<String> patterns = List.of(word("aé€", 2, 6), word("aé", 2, 3)).subList(0, size(2));
      int k = random.nextInt(2);
      Map<Flag, List<String>> flags =
          Map.of(Flag.IGNORE_CASE, List.of(), Flag.MISMATCHES, List.of("" + k));
      check(patterns, flags, threads, "aaAéÉ€\n", (pattern, text) -> starts(pattern, text, k));
    }
  }

  private static int[] exactStarts(String pattern, String text) {
    return IntStream.range(0, text.length()).filter(at -> text.startsWith(pattern, at)).toArray();
  }

  private static int[] ends(String expression, String text) {
    Matcher matcher = Pattern.compile(expression, Pattern.MULTILINE).matcher(text);
    matcher.useAnchoringBounds(false);
    return IntStream.rangeClosed(1, text.length())
        .filter(end -> IntStream.range(0, end).anyMatch(at -> matcher.region(at, end).matches()))
        .map(end -> text.substring(0, end).getBytes(UTF_8).length)
        .toArray();
  }

  private static int[] starts(String pattern, String text, int k) {
    int length = pattern.length();
    return IntStream.rangeClosed(0, text.length() - length)
        .filter(at -> !text.substring(at, at + length).contains("\n"))
        .filter(
            at ->
                IntStream.range(0, length)
                        .filter(i -> !text.regionMatches(true, at + i, pattern, i, 1))
                        .count()
                    <= k)
        .map(at -> text.substring(0, at).getBytes(UTF_8).length)
        .toArray();
  }

  @Test
  void aSinkThatStopsGetsNothingMore() throws IOException {
    Matching matching = matching(List.of("a"), Map.of());
    List<Operand> inputs = List.of(file("file", "a\n".repeat(20_000)));
    for (int round = 0; round < 10; round++) {
      int limit = size(500);
      List<Long> numbers = new ArrayList<>();
      Target target = scan(inputs, matching, 8, new Run().streams());
      assertThat(target.lines(WHOLE, line -> numbers.add(line.number()) && numbers.size() < limit))
          .isFalse();
      assertThat(numbers).isEqualTo(LongStream.rangeClosed(1, limit).boxed().toList());
    }
  }

  @Test
  void aFailureComesAfterTheResultsBeforeIt() throws IOException {
    Matching matching = matching(List.of("a"), Map.of());
    List<Operand> inputs =
        List.of(file("first", "a".repeat(999)), file("gone", "a"), file("z", "a"));
    Files.delete(folder.resolve("gone"));
    List<Hit> hits = new ArrayList<>();
    assertThatThrownBy(() -> scan(inputs, matching, 8, new Run().streams()).locate(hits::add))
        .hasCauseInstanceOf(NoSuchFileException.class);
    assertThat(hits).hasSize(999);
  }

  private Target scan(List<Operand> inputs, Matching matching, int threads, Streams streams) {
    ScanTarget.Sizes sizes = new ScanTarget.Sizes(threads, size(24), size(40));
    return new ScanTarget(
        PlainInputs.sources(inputs, sizes, streams), matching, sizes, streams.out()::flush);
  }

  /** Searches three files and standard input. The oracle gives a pattern's positions in a text. */
  private void check(
      List<String> patterns,
      Map<Flag, List<String>> flags,
      int threads,
      String letters,
      BiFunction<String, String, int[]> oracle)
      throws IOException {
    List<Operand> inputs = new ArrayList<>();
    List<Hit> hits = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    Run run = new Run();
    String piped = word(letters, 0, 90);
    for (int i = 0; i < 4; i++) {
      String text = i == 2 ? piped : word(letters, 0, random.nextBoolean() ? 4 : 90);
      Operand input = i == 2 ? Operand.of("-", run.streams()) : file("file" + i, text);
      inputs.add(input);
      searchNaively(input.name(), text, patterns, oracle, hits, lines);
    }
    Matching matching = matching(patterns, flags);
    Supplier<Target> target = () -> scan(inputs, matching, threads, run.in(piped).streams());

    long[] expected = new long[patterns.size()];
    hits.forEach(hit -> expected[hit.pattern()]++);
    long[] counts = new long[patterns.size()];
    target.get().count(counts);
    assertThat(counts).as("%s", patterns).isEqualTo(expected);

    List<Hit> located = new ArrayList<>();
    target
        .get()
        .locate(hit -> located.add(new Hit(hit.pattern(), hit.document(), hit.offset(), 0, false)));
    assertThat(located).as("%s", patterns).isEqualTo(hits);

    List<String> names = new ArrayList<>();
    Selection any = new Selection(patterns.size(), 0, 0);
    target.get().documents(any, names::add);
    assertThat(names).isEqualTo(hits.stream().map(Hit::document).distinct().toList());

    List<Tally> tallies = new ArrayList<>();
    target.get().tally(any, tallies::add);
    assertThat(tallies)
        .isEqualTo(
            names.stream()
                .map(
                    name ->
                        new Tally(
                            name, hits.stream().filter(hit -> hit.document().equals(name)).count()))
                .toList());

    if (patterns.stream().noneMatch(pattern -> pattern.contains("\n"))) {
      List<String> found = new ArrayList<>();
      target.get().lines(WHOLE, line -> found.add(row(line)));
      assertThat(found).as("%s", patterns).isEqualTo(lines);

      List<Tally> counted = new ArrayList<>();
      target.get().countLines(counted::add);
      assertThat(counted)
          .map(Tally::document)
          .isEqualTo(inputs.stream().map(Operand::name).toList());
      for (Tally tally : counted) {
        assertThat(lines)
            .filteredOn(row -> row.startsWith(tally.document()))
            .hasSize((int) tally.count());
      }
    }
  }

  private static void searchNaively(
      String name,
      String text,
      List<String> patterns,
      BiFunction<String, String, int[]> oracle,
      List<Hit> hits,
      List<String> lines) {
    List<Hit> found = new ArrayList<>();
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      for (int at : oracle.apply(patterns.get(pattern), text)) {
        found.add(new Hit(pattern, name, at, 0, false));
      }
    }
    found.sort(Comparator.comparingLong(Hit::offset));
    hits.addAll(found);
    int number = 0;
    int offset = 0;
    for (String line : text.lines().toList()) {
      int start = offset;
      int end = start + line.getBytes(UTF_8).length;
      number++;
      if (found.stream().anyMatch(hit -> hit.offset() >= start && hit.offset() <= end)) {
        lines.add(row(new ShownLine(name, number, start, end - start, false, 0, Text.of(line))));
      }
      offset = end + 1;
    }
  }

  private static String row(ShownLine line) {
    String text = new String(line.text().toByteArray(), UTF_8);
    return line.document() + ":" + line.number() + ":" + line.offset() + ":" + text;
  }

  private Operand file(String name, String text) throws IOException {
    Path path = Files.writeString(folder.resolve(name), text);
    return PlainInputs.file(name, path);
  }

  private static Matching matching(List<String> patterns, Map<Flag, List<String>> flags) {
    return MatchFlags.matching(
        bytes(patterns), new Arguments(new CountCommand().usage(), List.of(), flags));
  }

  private static List<byte[]> bytes(List<String> patterns) {
    return patterns.stream().map(pattern -> pattern.getBytes(UTF_8)).toList();
  }

  private int size(int max) {
    return 1 + random.nextInt(max);
  }

  private String word(String letters, int min, int max) {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(min, max + 1); left > 0; left--) {
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }
}
