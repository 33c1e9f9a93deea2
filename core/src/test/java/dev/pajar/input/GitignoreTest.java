package dev.pajar.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.pajar.input.internal.Inputs;
import dev.pajar.input.internal.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitignoreTest {
  private static final InputOptions IGNORING =
      InputOptions.defaults().gitignore(true).onOmission((reason, name) -> {});
  private static final List<String> NAMES =
      List.of("a", "b", "ab", "a.c", "B1", "a b", "a ", "#a", "!a", "[a]", "{a,b}", "a!", "-");
  private static final List<String> ELEMENTS =
      List.of(
          "a",
          "b",
          "*",
          "*",
          "**",
          "**",
          "?",
          "a*",
          "*b",
          "*.c",
          "*a*",
          "*a*b*",
          "?**b",
          "[ab]",
          "[!a]",
          "[^a-b]*",
          "[b-a]",
          "[a-]",
          "[]a]",
          "[[:upper:]][[:digit:]]",
          "[[:nope:]]",
          "[a",
          "\\#a",
          "#a",
          "\\!a",
          "a\\ ",
          "a ",
          "a b",
          "\\[a]",
          "[\\]a]",
          "{a,b}",
          "a!",
          "a\\",
          ".");

  @TempDir Path folder;

  @Test
  void randomRulesLeaveWhatGitLists() throws Exception {
    git(folder, "init", "-q");
    Random random = new Random(13);
    for (int tree = 0; tree < 150; tree++) {
      fill(folder.resolve("t" + tree), 2, random);
    }
    Files.writeString(folder.resolve(".gitignore"), "\uFEFF/t1*/a\r\n!t2*/B1\n");
    Files.createDirectories(folder.resolve(".git/info"));
    Files.writeString(folder.resolve(".git/info/exclude"), "B1\n");
    List<String> listed = untracked(folder);
    assertThat(listed).hasSizeBetween(500, names(folder, IGNORING.gitignore(false)).size() - 300);
    assertThat(names(folder, IGNORING)).containsExactlyInAnyOrderElementsOf(listed);
    for (String below : List.of("t10", "t11", "t12", "t20", "t21", "t22")) {
      assertThat(names(folder.resolve(below), IGNORING))
          .containsExactlyInAnyOrderElementsOf(untracked(folder.resolve(below)));
    }
  }

  @Test
  void rulesStopAtTheTopOfARepository() throws IOException {
    write(".gitignore", "*.o");
    write("a.o", "");
    write("plain/b.o", "");
    write("inner/.git", "gitdir: ../store/worktrees/w\n");
    write("store/worktrees/w/commondir", "../..\n");
    write("store/info/exclude", "*.x");
    write("inner/deep/c.o", "");
    write("inner/deep/d.x", "");
    InputOptions options = IGNORING.include("*.[ox]");
    assertThat(names(folder, options)).containsExactly("inner/deep/c.o");
    assertThat(names(folder.resolve("inner/deep"), options)).containsExactly("c.o");
    assertThat(names(folder.resolve("plain"), options)).containsExactly("b.o");
    assertThat(names(folder, options.glob("a.*"))).containsExactly("a.o");
  }

  private static void fill(Path directory, int depth, Random random) throws IOException {
    Files.createDirectories(directory);
    StringBuilder rules = new StringBuilder();
    for (int left = random.nextInt(5); left > 0; left--) {
      rules.append(random.nextInt(4) == 0 ? "!" : "").append(random.nextInt(4) == 0 ? "/" : "");
      for (int more = random.nextInt(5) / 2; more >= 0; more--) {
        rules.append(ELEMENTS.get(random.nextInt(ELEMENTS.size())));
        rules.append(more > 0 || random.nextInt(4) == 0 ? "/" : "");
      }
      rules.append('\n');
    }
    Files.writeString(directory.resolve(".gitignore"), rules);
    for (String name : NAMES) {
      int kind = random.nextInt(name.length() == 1 ? 4 : 12);
      if (kind == 0 && depth > 0) {
        fill(directory.resolve(name), depth - 1, random);
      } else if (kind < 3) {
        Files.createFile(directory.resolve(name));
      }
    }
  }

  private static List<String> names(Path directory, InputOptions options) throws IOException {
    List<String> names = new ArrayList<>();
    Inputs inputs = new Inputs(List.of(Input.of("", directory)), (Reading) options);
    for (Inputs.Entry entry = inputs.next(); entry != null; entry = inputs.next()) {
      names.add(entry.name());
    }
    return names;
  }

  private static List<String> untracked(Path directory) throws Exception {
    String listed =
        git(directory, "-c", "core.excludesFile=", "ls-files", "-zo", "--exclude-standard");
    return listed.replace('\0', '\n').lines().toList();
  }

  private static String git(Path directory, String... words) throws Exception {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return abort("git is not installed");
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return out;
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
