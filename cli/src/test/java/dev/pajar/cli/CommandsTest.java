package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.PatternIndex;
import dev.pajar.cli.Output.Device;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
  @TempDir Path folder;
  private Path data;
  private Path a;
  private Path b;
  private Path index;

  @BeforeEach
  void indexThreeFiles() throws IOException {
    data = folder.resolve("data");
    b = write("data/sub/b.txt", "grape\nbanana");
    a = write("data/a.txt", "apple\r\nfig\n\0papaya\n");
    write("data/empty", "");
    index = folder.resolve("data.pajar");
    pajar("index", "-o", index, data).succeeds();
  }

  static Stream<String> algorithms() {
    return PatternIndex.all().stream().map(PatternIndex::name);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void indexAndPlainInputGiveTheSameAnswers(String algorithm) {
    pajar("index", "-a", algorithm, "--threads", 2, "--format", "raw", "-o", index, data)
        .succeeds();
    for (Object target : List.of(index, data, data + "//")) {
      pajar("search", "-a", algorithm, "ap", target)
          .prints(a + ":1:apple\r\n" + a + ":3:\0papaya\n" + b + ":1:grape\n");
      pajar("count", "-a", algorithm, "ana", target).prints("2\n");
      pajar("locate", "-a", algorithm, "ap", target)
          .prints(a + "\t0\n" + a + "\t13\n" + b + "\t2\n");
      pajar("docs", "-a", algorithm, "ap", target).prints(a + "\n" + b + "\n");
    }
  }

  @Test
  void noMatchIsStatusOne() {
    for (String command : List.of("search", "count", "locate", "docs")) {
      Run.Result result = pajar(command, "kiwi", index, data);
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out() + result.err()).isEqualTo(command.equals("count") ? "0\n" : "");
    }
  }

  @Test
  void targetsOfMixedKindsAreOneCollection() {
    new Run()
        .in("a map")
        .run("docs", "ap", b, index, "-", a)
        .prints(b + "\n" + a + "\n" + b + "\n(standard input)\n" + a + "\n");
    new Run().in("a map").run("count", "ap", index, "-", data, "-").prints("7\n");
    pajar("docs", "--limit", 2, "ap", b, index, a).prints(b + "\n" + a + "\n");
  }

  @Test
  void aPatternFileReplacesThePattern() throws IOException {
    Path file = write("patterns", "fig\nkiwi\nap\nfig\n");
    for (Path target : List.of(index, data)) {
      pajar("count", "-f", file, target).prints("1\n0\n3\n1\n");
      pajar("locate", "-f", file, "--limit=4", target)
          .prints("3\t%1$s\t0\n1\t%1$s\t7\n4\t%1$s\t7\n3\t%1$s\t13\n".formatted(a));
      pajar("search", "-f", file, "--limit", 2, target).prints(a + ":1:apple\r\n" + a + ":2:fig\n");
      new Run().in("nan").run("docs", "-f", "-", "-f", file, target).prints(a + "\n" + b + "\n");
    }
  }

  @Test
  void aNewlineSeparatesPatternsForSearchAlone() {
    pajar("search", "fig\nban", index).prints(a + ":2:fig\n" + b + ":2:banana\n");
    pajar("count", "pe\nba", index, data).prints("2\n");
  }

  @Test
  void aPatternIsTakenLiterally() {
    for (String pattern : List.of("--json", "-", "@" + a, "\"q\"", "${user.home}", "--", "a b")) {
      new Run().in("x" + pattern).run("locate", "--", pattern, "-").prints("(standard input)\t1\n");
    }
    byte[] latin1 = "café".getBytes(ISO_8859_1);
    new Run().in(latin1).run("count", SystemNames.decode(latin1), "-").prints("1\n");
  }

  @Test
  void printsJsonLines() {
    new Run()
        .in("x\n\"fig\"\né fig".getBytes(ISO_8859_1))
        .run("search", "--json", "fig", "-")
        .prints(
            """
            {"document":"(standard input)","line":2,"offset":2,"text":"\\"fig\\""}
            {"document":"(standard input)","line":3,"offset":8,"text":"� fig","base64":"6SBmaWc="}
            """);
    pajar("count", "--json", "ap", index).prints("{\"pattern\":1,\"text\":\"ap\",\"count\":3}\n");
    pajar("locate", "--json", "fig", index)
        .prints("{\"pattern\":1,\"document\":\"" + a + "\",\"offset\":7}\n");
    pajar("docs", "--json", "fig", index).prints("{\"document\":\"" + a + "\"}\n");
    pajar("verify", "--json", index).prints("{\"file\":\"" + index + "\",\"ok\":true}\n");
  }

  @Test
  void anIndexAnswersInexactPatternsAsItsFilesDo() {
    pajar("locate", "-i", "FIG", data).prints(a + "\t7\n");
    pajar("locate", "--mismatches", 1, "fog", data).prints(a + "\t7\n");
    pajar("locate", "-E", "f.g", data).prints(a + "\t10\n");
    pajar("locate", "--edits", 1, "grope", data).prints(b + "\t5\n");
    for (String command : List.of("search", "count", "locate", "docs")) {
      for (String option : List.of("-i", "-E", "--mismatches=1", "--edits=1")) {
        pajar(command, option, "ape", index, index)
            .prints(pajar(command, option, "ape", data, data).out());
      }
      pajar(command, "-E", "a(p", index, data).fails("(");
      pajar(command, "-E", "-a", "fm", "ap", data).fails("choose one that scans");
    }
  }

  @Test
  void anInexactMatchIsColouredByItsOwnLength() {
    Run run = new Run().on(Device.COLOUR_TERMINAL).in("a F€G b");
    assertThat(run.run("search", "-i", "--mismatches=1", "fig", "-").out())
        .endsWith("a \033[1;31mF€G\033[m b\n");
    assertThat(new Run().on(Device.COLOUR_TERMINAL).in("a.b").run("search", "-E", ".", "-").out())
        .endsWith("\033[ma.b\n");
  }

  @Test
  void aLongLineIsCutOnlyBetweenCharacters() {
    String line = "fig" + "é€".repeat(Blocks.MAX_BYTES);
    new Run()
        .on(Device.TERMINAL)
        .in(line)
        .run("search", "--max-columns=0", "fig", "-")
        .prints("(standard input):1:" + line + "\n");
    String start = "{\"document\":\"(standard input)\",\"line\":1,\"offset\":0,\"text\":\"";
    new Run()
        .in(line)
        .run("search", "--max-columns=0", "--json", "fig", "-")
        .prints(start + line + "\"}\n");
    byte[] latin1 = ("fig".repeat(Blocks.MAX_BYTES) + "é").getBytes(ISO_8859_1);
    assertThat(new Run().in(latin1).run("search", "--max-columns=0", "--json", "fig", "-").out())
        .endsWith("\"base64\":\"" + Base64.getEncoder().encodeToString(latin1) + "\"}\n");
  }

  @Test
  void extractsDocumentsAndRanges() {
    pajar("extract", index, b).prints("grape\nbanana");
    pajar("extract", index, b, "--from", 6, "--length", 3).prints("ban");
    pajar("extract", index, b, "--from", 9, "--length", 99).prints("ana");
    pajar("extract", index, b, "--from", 12).prints("");
    pajar("extract", index, "--from", 16, "--length", 5).prints("ya\ngr");
    pajar("extract", index, b, "--from", 13).fails("past the end", "0 to 12");
    pajar("extract", index, "b.txt").fails("no document is named 'b.txt'", a.toString());
  }

  @Test
  void standardInputComesBackByteForByte() {
    byte[] bytes = new byte[2_500_000];
    new Random(1).nextBytes(bytes);
    new Run().in(bytes).run("index", "-a", "kmp", "-o", index, a, "-").succeeds();
    assertThat(pajar("extract", index, "(standard input)").bytes()).isEqualTo(bytes);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data", "data.pajar");
  }

  @Test
  void describesAndVerifiesAnIndex() throws IOException {
    Run.Result built = pajar("index", "--json", "-o", index, data);
    assertThat(built.err())
        .contains("3 documents and 31 bytes of text, indexed by fm")
        .hasLineCount(2);
    pajar("info", "--json", index).prints(built.out());
    assertThat(built.out())
        .contains("\"algorithm\":\"fm\"", "\"documents\":3,\"text_bytes\":31,\"index_bytes\":")
        .contains("\"file_bytes\":" + Files.size(index) + ",\"size\":{");
    assertThat(pajar("info", index).out()).contains("algorithm  fm\n", "documents  3\n");
    pajar("verify", index).prints(index + ": ok\n");
  }

  @Test
  void listsEveryAlgorithmAndOption() {
    String listing = pajar("algorithms").out();
    for (PatternIndex algorithm : PatternIndex.all()) {
      assertThat(listing).contains(algorithm.name(), algorithm.description());
      algorithm.options().forEach(option -> assertThat(listing).contains("--set " + option));
    }
    assertThat(pajar("algorithms", "--json").out()).hasLineCount(PatternIndex.all().size());
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    for (Command command : Main.COMMANDS) {
      String name = command.usage().name();
      String help = pajar("help", name).out();
      pajar(name, "--help").prints(help);
      assertThat(help).startsWith("Usage: pajar " + name).contains(command.usage().examples());
      assertThat(pajar("--help").out()).contains("\n  " + name + " ");
    }
    assertThat(pajar("--version").out()).startsWith("pajar ");
  }

  @Test
  void aWalkReportsTheLinksThatItLeaves() throws IOException {
    Path loop = Files.createSymbolicLink(data.resolve("loop"), data);
    Run.Result result = pajar("count", "ap", data);
    assertThat(result.out()).isEqualTo("3\n");
    assertThat(result.err()).contains(loop + ": skipped, a symbolic link").hasLineCount(1);
    assertThat(pajar("docs", "fig", loop).out()).isEqualTo(loop + "/a.txt\n");
  }

  @Test
  void aTerminalGetsColourAndNoControlBytes() {
    String line = "\033[2Jfig\té\u009b\r\n";
    new Run()
        .on(Device.TERMINAL)
        .in(line)
        .run("search", "fig", "-")
        .prints("(standard input):1:\\x1b[2Jfig\té\\xc2\\x9b\n");
    assertThat(new Run().on(Device.COLOUR_TERMINAL).in(line).run("search", "fig", "-").out())
        .contains("\033[35m(standard input)\033[m", "\\x1b[2J\033[1;31mfig\033[m\té");
    new Run().on(Device.TERMINAL).run("extract", index, a).prints("apple\nfig\n\\x00papaya\n");
  }

  @Test
  void aTerminalGetsProgressThatIsErased() {
    String err = new Run().on(Device.TERMINAL).run("index", "-o", index, data).err();
    assertThat(err).contains("\rwriting", "% [").containsPattern("\r\033\\[Kpajar: [^\r]*\n$");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
