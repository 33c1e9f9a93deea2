package dev.pajar.online;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.Haystack;
import dev.pajar.Line;
import dev.pajar.LineView;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.input.Input;
import dev.pajar.internal.results.Layout;
import dev.pajar.online.internal.ScanIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    Layout layout =
        Layout.WHOLE
            .withContext(alone ? 0 : context(), alone ? 0 : context())
            .withSnippets(longerThan, width);
    LineView view =
        LineView.whole().context(layout.before(), layout.after()).snippets(longerThan, width);
    List<Input> inputs = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (String name : List.of("one", "-", "two")) {
      String text = text();
      inputs.add(
          name.equals("-")
              ? SmallScans.stream(name, text)
              : Input.of(name, Files.writeString(folder.resolve(name), text)));
      builder.add(name, Text.of(text));
      showNaively(name, text, patterns, layout, expected);
    }
    // As expressions, these patterns have the same first match in each line.
    Query exact = Query.anyOf(patterns.toArray(String[]::new));
    Query query = random.nextInt(3) == 0 ? exact.regex() : exact;
    DocumentIndex index = builder.build(new ScanIndex()).withParallelism(Parallelism.of(threads));
    for (Haystack target : List.of(SmallScans.over(inputs, threads, random), index)) {
      List<String> rows = new ArrayList<>();
      List<Line> kept = new ArrayList<>();
      if (random.nextBoolean()) {
        assertThat(target.lines(query, view.borrowing(), line -> rows.add(row(line)))).isTrue();
      } else {
        assertThat(target.lines(query, view, kept::add)).isTrue();
        kept.forEach(line -> rows.add(row(line)));
      }
      assertThat(rows).as("%s %s %s", target.getClass(), patterns, layout).isEqualTo(expected);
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
        rows.add(row(name, i + 1, offset, line.length(), context, from, shown));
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

  private static String row(Line line) {
    return row(
        line.document().name(),
        line.number(),
        line.offset(),
        line.length(),
        line.isContext(),
        line.skipped(),
        line.content());
  }

  private static String row(
      String name,
      long number,
      long offset,
      long length,
      boolean context,
      long skipped,
      Text shown) {
    String text = new String(shown.toByteArray(), UTF_8);
    // No snippet can say where it starts if it has no room for a character.
    return List.of(name, number, offset, length, context, text.isEmpty() ? 0 : skipped, text)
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
