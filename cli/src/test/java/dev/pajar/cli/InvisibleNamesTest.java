package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvisibleNamesTest {
  private static final String OVERRIDE = Character.toString(0x202E);
  private static final String ESCAPED = "\\xe2\\x80\\xae";

  @TempDir Path folder;

  @Test
  void aTerminalGetsThemEscapedAndAPipeAsTheyAre() throws IOException {
    Path index = index("a" + OVERRIDE + "txt");
    terminal().run("search", "hit", index).prints("a" + ESCAPED + "txt:1:hit 0\n");
    terminal().run("docs", "hit", index).prints("a" + ESCAPED + "txt\n");
    pajar("docs", "hit", index).prints("a" + OVERRIDE + "txt\n");
    pajar("extract", index, "a" + ESCAPED + "txt").prints("hit 0");
    pajar("extract", index, "a" + OVERRIDE + "txt").prints("hit 0");
    terminal().run("extract", index, "b").fails("such as 'a" + ESCAPED + "txt'");
    pajar("extract", index, "b").fails("such as 'a" + OVERRIDE + "txt'");
  }

  @Test
  void aNameThatSpellsAnEscapeIsToldApart() throws IOException {
    Path index = index(OVERRIDE, ESCAPED);
    String disarmed = "\\x5cxe2\\x80\\xae";
    terminal().run("docs", "hit", index).prints(ESCAPED + "\n" + disarmed + "\n");
    pajar("extract", index, disarmed).prints("hit 1");
    Run.Result either = pajar("extract", index, ESCAPED);
    assertThat(either.out()).isEqualTo("hit 1");
    assertThat(either.err()).contains("another document");
  }

  @Test
  void allInvisibleCharactersAreEscapedAndNoOthers() {
    for (int symbol :
        List.of(0xAD, 0x61C, 0x200B, 0x200F, 0x2028, 0x2066, 0x3164, 0xFEFF, 0xE0041)) {
      assertThat(PrintedName.onTerminal(Character.toString(symbol))).matches("(\\\\x..){2,4}");
    }
    for (String name : List.of("año", "שלום", "日本語", "😀", "\\xe9", "\\xc3\\xa9", "a\\b")) {
      assertThat(PrintedName.onTerminal(name)).isEqualTo(name);
    }
  }

  @Test
  void noTwoNamesAreShownAlike() {
    String hyphen = Character.toString(0xAD);
    List<String> parts =
        List.of("\\", "\\x5c", "xe2", "\\x80", "\\xae", "xc2", "\\xad", OVERRIDE, hyphen, "\n");
    Random random = new Random(1);
    Map<String, String> seen = new HashMap<>();
    for (int round = 0; round < 50_000; round++) {
      String name =
          random
              .ints(random.nextInt(6), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      assertThat(seen.computeIfAbsent(PrintedName.onTerminal(name), key -> name)).isEqualTo(name);
    }
  }

  private static Run terminal() {
    return new Run().on(Output.Device.TERMINAL);
  }

  private Path index(String... names) throws IOException {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (int i = 0; i < names.length; i++) {
      builder.add(names[i], Text.of("hit " + i));
    }
    Path file = folder.resolve("index");
    builder.build(PatternIndex.named("kmp")).save(file);
    return file;
  }
}
