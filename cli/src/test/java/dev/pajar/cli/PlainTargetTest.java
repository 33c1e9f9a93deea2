package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.cli.Target.Hit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches of a few bytes put a cut at every place in a pattern, a line and a file. */
class PlainTargetTest {
  private final Random random = new Random(2);

  @TempDir Path folder;

  @Test
  void answersDoNotDependOnTheCuts() throws IOException {
    PatternIndex algorithm = PatternIndex.named(Targets.DEFAULT_ALGORITHM);
    for (int round = 0; round < 200; round++) {
      List<String> patterns = List.of(word("ab", 1, 3), word("aab", 1, 9));
      List<Input> inputs = new ArrayList<>();
      List<Hit> hits = new ArrayList<>();
      List<String> lines = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        String name = "file" + i;
        String text = word("aaaaabbb\n", 0, random.nextBoolean() ? 4 : 60);
        inputs.add(new Input(name, Files.writeString(folder.resolve(name), text), Input.Kind.FILE));
        searchNaively(name, text, patterns, hits, lines);
      }
      int batchBytes = 1 + random.nextInt(24);
      check(
          new PlainTarget(inputs, algorithm, Options.defaults(), new Run().streams(), batchBytes),
          patterns.stream().map(pattern -> pattern.getBytes(UTF_8)).toList(),
          hits,
          lines);
    }
  }

  private static void check(
      Target target, List<byte[]> patterns, List<Hit> hits, List<String> lines) throws IOException {
    long[] expected = new long[patterns.size()];
    hits.forEach(hit -> expected[hit.pattern()]++);
    long[] counts = new long[patterns.size()];
    target.count(patterns, counts);
    assertThat(counts).isEqualTo(expected);

    List<Hit> located = new ArrayList<>();
    target.locate(patterns, located::add);
    assertThat(located).isEqualTo(hits);

    List<String> names = new ArrayList<>();
    target.documents(patterns, names::add);
    assertThat(names).isEqualTo(hits.stream().map(Hit::document).distinct().toList());

    List<String> found = new ArrayList<>();
    target.lines(
        patterns,
        line ->
            found.add(
                row(
                    line.document(),
                    line.number(),
                    line.offset(),
                    new String(line.bytes(), UTF_8))));
    assertThat(found).isEqualTo(lines);
  }

  private static void searchNaively(
      String name, String text, List<String> patterns, List<Hit> hits, List<String> lines) {
    for (int at = 0; at < text.length(); at++) {
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        if (text.startsWith(patterns.get(pattern), at)) {
          hits.add(new Hit(pattern, name, at));
        }
      }
    }
    int number = 0;
    int offset = 0;
    for (String line : text.split("\n")) {
      number++;
      if (patterns.stream().anyMatch(line::contains)) {
        lines.add(row(name, number, offset, line));
      }
      offset += line.length() + 1;
    }
  }

  private static String row(String name, long number, long offset, String text) {
    return name + ":" + number + ":" + offset + ":" + text;
  }

  private String word(String letters, int min, int max) {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(min, max + 1); left > 0; left--) {
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }
}
