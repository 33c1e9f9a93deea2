package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that come from grep, on files and on an index, against GNU grep on seeded cases. */
class GrepTest {
  private static final List<String> FLAGS =
      List.of(
          "-i", "-w", "-x", "-v", "-o", "-b", "-c", "-l", "-L", "-q", "-m1", "-m2", "-m0", "-Z",
          "-h", "-A1", "-B2", "-C1", "-I");

  /** Those that a draw of single flags would seldom give. */
  private static final String[] COMBINATIONS = {
    "-v -o -C1", "-l -L", "-L -l", "-l -L -l", "-w -x -o", "-w -o", "-w", "-v -w", "-v -x"
  };

  private final Random random = new Random(Long.getLong("seed", 12));
  @TempDir Path folder;

  @Test
  void flagsCombineAsInGrep() throws Exception {
    assumeTrue(
        grep(List.of("--version")).out().startsWith("grep (GNU grep) 3."), "needs GNU grep 3");
    for (int round = 0; round < Integer.getInteger("rounds", 8); round++) {
      List<String> files = new ArrayList<>();
      for (String letters : List.of("aaabbA  _-\n\n", "ab \n", "aab\n\0")) {
        files.add(
            Files.writeString(folder.resolve("f" + files.size()), draw(letters, random.nextInt(50)))
                .toString());
      }
      Path index = folder.resolve("index");
      pajar(concat(List.of("index", "-a", "suffix-array", "-o", index.toString()), files).toArray())
          .succeeds();
      for (int query = 0; query < 50; query++) {
        check(files, index);
      }
    }
  }

  @Test
  void emptyPatternsCountOnlyWithTheFlagsThatGiveThemAUse() throws IOException {
    Path text = file("t", "a\n\nb\n");
    Path list = file("list", "a\n\n");
    pajar("search", "-h", "-f", list, text).prints("1:a\n");
    pajar("search", "-hxf", list, text).prints("1:a\n2:\n");
    pajar("search", "-hx", "--crlf", "", file("dos", "a\r\n\r\n")).prints("2:\r\n");
    pajar("search", "", text).fails("the pattern is empty");
    pajar("search", "-f", file("none", ""), text).fails("holds no pattern");
  }

  @Test
  void aLongListWithAnEmptyLineIsSubtractedFromAText() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 300_000; i++) {
      lines.append(i % 1000 == 0 ? "" : "key" + i).append('\n');
    }
    Path list = file("list", lines.toString());
    pajar("search", "-hvxFf", list, file("t", lines + "key")).prints("300001:key\n");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void check(List<String> files, Path index) throws Exception {
    List<String> flags = new ArrayList<>(FLAGS);
    Collections.shuffle(flags, random);
    List<String> words = new ArrayList<>(flags.subList(0, random.nextInt(4)));
    if (random.nextBoolean()) {
      words.addAll(List.of(pick(COMBINATIONS).split(" ")));
    }
    boolean takesEmpty = !Collections.disjoint(words, List.of("-v", "-w", "-x"));
    boolean isRegex = random.nextBoolean();
    words.add(isRegex ? "-E" : "-F");
    boolean isListed = random.nextInt(3) == 0;
    List<String> patterns = new ArrayList<>();
    for (int left = random.nextInt(takesEmpty && isListed ? 0 : 1, 3); left > 0; left--) {
      String pattern = isRegex ? expression() : draw("aabA -", 1 + random.nextInt(2));
      patterns.add(takesEmpty && random.nextInt(4) == 0 ? "" : pattern);
    }
    if (meetsBugOfGrep(words, patterns)) {
      return;
    }
    if (isListed) {
      words.addAll(List.of("-f", Files.write(folder.resolve("list"), patterns).toString()));
    } else {
      patterns.forEach(pattern -> words.addAll(List.of("-e", pattern)));
    }
    List<String> forGrep = new ArrayList<>(words);
    if (words.containsAll(List.of("-x", "-o"))) {
      // -x overrides -w, but with both and -o, grep 3.8 prints a newline too many.
      forGrep.removeIf("-w"::equals);
    }
    Run.Result expected =
        grep(concat(concat(List.of(words.contains("-I") ? "-Hn" : "-aHn"), forGrep), files));
    for (List<String> targets : List.of(files, List.of(index.toString()))) {
      Run.Result found = pajar(concat(concat(List.of("search"), words), targets).toArray());
      String texts = files.stream().map(GrepTest::read).toList().toString();
      assertThat(found.out() + found.status())
          .as("%s %s on %s", words, patterns, texts)
          .isEqualTo(expected.out() + expected.status());
    }
  }

  /**
   * With -o, grep 3.8 prints two kinds of false match: for -Fw, one that follows the previous match
   * although that ends in a letter; and for -Evx, part of a line in the context after the last of
   * -m.
   */
  private static boolean meetsBugOfGrep(List<String> words, List<String> patterns) {
    boolean mayFollowLetter = patterns.stream().anyMatch(pattern -> pattern.matches("[ -].*"));
    boolean stopsInContext =
        words.stream().anyMatch(word -> word.matches("-m[12]"))
            && words.stream().anyMatch(word -> word.matches("-[AC]."));
    return (words.containsAll(List.of("-o", "-F", "-w")) && mayFollowLetter)
        || (words.containsAll(List.of("-o", "-E", "-v", "-x")) && stopsInContext);
  }

  private String expression() {
    String body = pick("a", "ab", "a+", "[ab]+", "(a|ab)", "b.", "a ?b", "\\w{2}", "(ab|b)a*");
    body =
        random.nextInt(3) == 0
            ? pick("a*", "b?", "(a|)", "()", "[ab]*", " *", "-?", "(a-)*")
            : body;
    return pick("", "", "^", "\\b", "\\<", "\\B") + body + pick("", "", "$", "\\b", "\\>");
  }

  private static Run.Result grep(List<String> arguments) throws InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(concat(List.of("grep"), arguments)).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    try {
      Process process = builder.start();
      byte[] out = process.getInputStream().readAllBytes();
      return new Run.Result(process.waitFor(), out, "");
    } catch (IOException missing) {
      return new Run.Result(2, new byte[0], missing.toString());
    }
  }

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file)).replace("\n", "\\n").replace("\0", "\\0");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String draw(String letters, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }
}
