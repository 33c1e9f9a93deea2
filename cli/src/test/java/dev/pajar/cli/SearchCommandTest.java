package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that {@code search} shares with grep. The expected outputs are those of GNU grep. */
class SearchCommandTest {
  private static final String TEXT = "a\na\nb\na\nc\nd\na\n";

  @TempDir Path folder;

  /** Runs {@code search} on files of these texts and on their index. They print as f, g and h. */
  private void check(String words, String expected, int status, String... texts)
      throws IOException {
    List<Object> files = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      files.add(Files.writeString(folder.resolve("fgh".substring(i, i + 1)), texts[i]));
    }
    Path index = folder.resolve("index");
    run("index -a suffix-array -o", index, files).succeeds();
    for (List<Object> targets : List.of(files, List.<Object>of(index))) {
      Run.Result result = run("search " + words, "--", targets);
      assertThat(result.err()).isEmpty();
      assertThat(result.out().replace(folder + "/", "")).as(words).isEqualTo(expected);
      assertThat(result.status()).as(words).isEqualTo(status);
    }
  }

  private static Run.Result run(String words, Object next, List<Object> rest) {
    List<Object> all = new ArrayList<>(List.of(words.split(" ", -1)));
    all.add(next);
    all.addAll(rest);
    return pajar(all.toArray());
  }

  @Test
  void groupsAreSeparatedAlsoBetweenDocuments() throws IOException {
    check("-A1 b", "f:3:b\nf-4-a\n--\ng:1:b\n", 0, TEXT, "b\n");
    check("-hA0 a", "1:a\n2:a\n--\n4:a\n--\n7:a\n", 0, TEXT);
    check("-hC0 a", "1:a\n--\n2:a\n", 0, "a\n", "b\na");
    check("-h -A1 -A0 -C2 d", "4-a\n5-c\n6:d\n", 0, TEXT);
    check("-hHnnrF d", "f:6:d\n", 0, TEXT);
    check("-Hh -C99999999999 b", "1-a\n2:b\n3-\n", 0, "a\nb\n\n");
    Path file = folder.resolve("f");
    pajar("search", "-hB0", "b", file, folder.resolve("index"), file)
        .prints("2:b\n--\n2:b\n--\n2:b\n");
  }

  @Test
  void theLimitCountsMatchingLinesAndKeepsTheirContext() throws IOException {
    check("--limit 1 -A3 a", "f:1:a\nf-2-a\nf-3-b\nf-4-a\n", 0, TEXT);
    check("--limit 1 -C3 d", "f-3-b\nf-4-a\nf-5-c\nf:6:d\nf-7-a\n", 0, TEXT, "x\nd\n");
    check("--limit 2 -B1 a", "f:1:a\nf:2:a\n", 0, TEXT);
  }

  @Test
  void countsIncludeZerosAndYieldToNames() throws IOException {
    check("-c -C1 a", "f:0\ng:5\nh:0\n", 0, "", TEXT + "aaa", "b");
    check("-hc z", "0\n0\n", 1, TEXT, "");
    check("-clh b", "g\n", 0, "a", TEXT);
    check("-l z", "", 1, TEXT);
    check("-c --json b", "{\"document\":\"f\",\"count\":1}\n", 0, TEXT);
    check("-l --json b", "{\"document\":\"f\"}\n", 0, TEXT);
    new Run().in(TEXT).run("search", "-ic", "A", "-").prints("(standard input):4\n");
  }

  @Test
  void aPatternMayLookLikeAnOption() throws IOException {
    check("-he -c -e --json -e --", "1:-c\n2:--json\n3:--\n", 0, "-c\n--json\n--\nx\n");
    check("-h -e=x", "2:=x\n", 0, "x\n=x\n");
    check("-he=", "2:=x\n", 0, "x\n=x\n");
    check("-he=x", "2:=x\n", 0, "x\n=x\n");
    check("-h --pattern==x", "2:=x\n", 0, "x\n=x\n");
    new Run()
        .in("-h -i")
        .run("docs", "-e", "-h", "--and", "-i", "--not", "--top", "-")
        .prints("(standard input)\n");
    pajar("search", "-", "-e").fails("missing PATTERN after -e");
    pajar("search", "-FE", "a", "-").fails("-F", "-E");
    pajar("search", "-A", "-1", "a", "-").fails("'-1' for -A");
  }

  @Test
  void aLongLineIsCutAroundItsFirstMatch() throws IOException {
    check("-h --max-columns 5 ив", "1:[...]ив[...]\n", 0, "Привет");
    check("-h --max-columns 8 ив", "1:[...]риве[...]\n", 0, "Привет");
    check("-h --max-columns 5 -B1 z", "1-Пр[...]\n2:[...]етz\n", 0, "Привет\nПриветz");
    String whole = "x".repeat(4095) + "y";
    check(
        "-h y",
        "1:" + whole + "\n2:[...]" + whole.substring(4096 - 256) + "\n",
        0,
        whole + "\nx" + whole);
    check(
        "--json --max-columns 3 -A1 d",
        """
        {"document":"f","line":1,"offset":0,"length":7,"skipped":2,"text":"cde"}
        {"document":"f","line":2,"offset":8,"context":true,"text":"x"}
        """,
        0,
        "abcdefg\nx");
  }

  @Test
  void theContextOfAStreamMayOutgrowMemory() throws IOException {
    String text =
        IntStream.range(0, 12)
            .mapToObj(line -> (line + " ").repeat(100_000) + (line % 5 == 4 ? "needle\n" : "\n"))
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("long"), text);
    Run.Result expected = pajar("search", "-hB3", "--max-columns=0", "needle", file);
    assertThat(expected.out().lines().count()).isEqualTo(9);
    assertThat(new Run().in(text).run("search", "-hB3", "--max-columns=0", "needle", "-").bytes())
        .isEqualTo(expected.bytes());
  }

  @Test
  void aNameForgesNoLineAndExtractTakesItAsPrinted() throws IOException {
    List<String> names = List.of("a\nb:1:x", "a\\x0ab:1:x", "t\tt", "\033[2J\u009b", "c:\\dir");
    List<String> printed =
        List.of("a\\x0ab:1:x", "a\\x5cx0ab:1:x", "t\\x09t", "\\x1b[2J\\xc2\\x9b", "c:\\dir");
    DocumentIndex.Builder builder = DocumentIndex.builder();
    names.forEach(name -> builder.add(name, Text.of("x\t" + names.indexOf(name))));
    Path index = folder.resolve("index");
    try (DocumentIndex built = builder.build(PatternIndex.named("suffix-array"))) {
      built.save(index);
    }
    pajar("docs", "x", index).prints(String.join("\n", printed) + "\n");
    pajar("locate", "x", index).prints(String.join("\t0\n", printed) + "\t0\n");
    pajar("search", "0", index).prints(printed.get(0) + ":1:x\t0\n");
    for (int i = 0; i < names.size(); i++) {
      pajar("extract", index, printed.get(i)).prints("x\t" + i);
    }
    pajar("extract", index, "t\tt").prints("x\t2");
  }

  @Test
  void noTwoNamesArePrintedAlike() {
    List<String> parts =
        List.of("\\", "x", "5c", "0a", "\n", "\\x", "\\xc2", "\\x85", "\u0085", "7f", "\u007f");
    Random random = new Random(1);
    Map<String, String> seen = new HashMap<>();
    for (int round = 0; round < 20_000; round++) {
      String name =
          random
              .ints(random.nextInt(5), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      String printed = PrintedName.of(name);
      assertThat(printed.chars().noneMatch(Character::isISOControl)).isTrue();
      assertThat(seen.computeIfAbsent(printed, key -> name)).isEqualTo(name);
    }
  }

  @Test
  void theFlagsThatComeFromRipgrep() {
    String text = "one Two\r\ntwo two\r\n";
    new Run()
        .in(text)
        .run("search", "-hS", "--column", "two", "-")
        .prints("1:5:one Two\r\n2:1:two two\r\n");
    new Run().in(text).run("search", "-hSob", "--column", "-E", "T\\w+", "-").prints("1:5:4:Two\n");
    new Run()
        .in(text)
        .run("search", "-hSo", "--crlf", "-E", "\\Wt.*$", "-")
        .prints("1: Two\n2: two\n");
    new Run().in(text).run("search", "-hcx", "--crlf", "two two", "-").prints("1\n");
    new Run()
        .in("a\tbb\r\n")
        .run("search", "-h", "--color", "always", "-E", "b+", "-")
        .prints("\033[32m1\033[m\033[36m:\033[ma\t\033[1;31mbb\033[m\r\n");
    new Run()
        .on(Output.Device.COLOUR_TERMINAL)
        .in("ab")
        .run("search", "-h", "--color=never", "b", "-")
        .prints("1:ab\n");
    new Run()
        .in("\uFEFFusing A;\nusing B;\n")
        .run("search", "-hc", "-E", "^using", "-")
        .prints("2\n");
    new Run().run("search", "--color", "red", "b", "-").fails("never, always or auto");
  }

  @Test
  void aQuietMatchOutweighsAMissingFile() {
    assertThat(new Run().in("a").run("search", "-q", "a", "no-such-file", "-").status()).isZero();
    assertThat(new Run().in("b").run("search", "-q", "a", "no-such-file", "-").status())
        .isEqualTo(2);
  }
}
