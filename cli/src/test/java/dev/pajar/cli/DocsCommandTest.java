package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each question is asked of plain files, of their index, and of two indexes and a plain file. */
class DocsCommandTest {
  private static final List<String> TEXTS =
      List.of("cat dog", "cat cat cat", "dog eel", "", "cat eel cat DOG dog", "cat");

  @TempDir Path folder;
  private final List<Path> files = new ArrayList<>();
  private List<List<Path>> collections;

  @BeforeEach
  void index() throws IOException {
    for (String text : TEXTS) {
      files.add(Files.writeString(folder.resolve("" + files.size()), text));
    }
    collections =
        List.of(
            files,
            List.of(index("fm", 0, 6)),
            List.of(index("hybrid", 0, 2), files.get(2), index("suffix-array", 3, 6)));
  }

  @Test
  void conditionsCombine() {
    check("0\n4\n", "cat", "--and", "dog");
    check("1\n5\n", "cat", "--not", "dog");
    check("0\n2\n4\n", "eel", "--or", "t d");
    check("2\n", "eel", "--or", "t d", "--and", "dog", "--not", "cat");
    check("4\n", "cat", "--and", "dog", "--and", "eel");
    check("1\n5\n", "cat", "--not", "eel", "--not", "dog");
  }

  @Test
  void countsAreOfTheSelectingPatterns() {
    check("0\t1\n1\t3\n4\t2\n5\t1\n", "cat", "--counts");
    check("0\t1\n4\t3\n", "cat", "--or", "eel", "--and", "cat", "--and", "dog", "--counts");
  }

  @Test
  void theTopIsOfAllTargetsTogether() {
    check("1\t3\n4\t2\n0\t1\n", "cat", "--top", "3");
    check("1\t3\n", "cat", "--top", "3", "--limit", "1");
    check("1\t3\n5\t1\n", "cat", "--top", "99", "--not", "dog");
    pajar("docs", "--top", "1", "--json", "cat", files.get(1))
        .prints("{\"document\":\"" + files.get(1) + "\",\"count\":3}\n");
    pajar("docs", "--top", "0", "cat", files.get(1)).fails("--top", "from 1");
  }

  private void check(String expected, String... question) {
    for (List<Path> targets : collections) {
      List<Object> words = new ArrayList<>(List.of("docs"));
      words.addAll(List.of(question));
      words.addAll(targets);
      pajar(words.toArray()).prints(expected.replaceAll("(?m)^", folder + "/"));
    }
  }

  private Path index(String algorithm, int from, int to) {
    Path index = folder.resolve(algorithm);
    List<Object> words = new ArrayList<>(List.of("index", "-a", algorithm, "-o", index));
    words.addAll(files.subList(from, to));
    pajar(words.toArray()).succeeds();
    return index;
  }

  @Test
  void aBadConditionIsNumberedAmongAllThePatterns() {
    pajar("docs", "-E", "a", "--or", "b", "--not", "c", "--not", "(", "-").fails("expression 4");
  }
}
