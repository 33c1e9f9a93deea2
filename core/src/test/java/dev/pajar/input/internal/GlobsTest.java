package dev.pajar.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pajar.internal.documents.Globs;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class GlobsTest {
  @Test
  void aGlobMatchesTheLastElementsAsTheJdkWould() {
    Random random = new Random(5);
    List<String> atoms = List.of("a", "b", ".", "+", "a*", "*b", "?", "[ab]", "[!a]", "{a,b+}");
    for (int round = 0; round < 5000; round++) {
      StringBuilder glob = new StringBuilder(random.nextBoolean() ? "" : "a/");
      for (int left = random.nextInt(3); left >= 0; left--) {
        glob.append(atoms.get(random.nextInt(atoms.size())));
      }
      PathMatcher oracle = FileSystems.getDefault().getPathMatcher("glob:" + glob);
      Path path = Path.of("a" + Decoded.word(random, "aab.+/", random.nextInt(6)));
      int count = path.getNameCount();
      assertThat(Globs.NONE.excluding(glob.toString()).excludes(path.toString(), false))
          .as("%s on %s", glob, path)
          .isEqualTo(
              IntStream.range(0, count).anyMatch(i -> oracle.matches(path.subpath(i, count))));
    }
  }

  @Test
  void twoStarsCrossDirectoriesAndArchives() {
    Globs globs = Globs.NONE.including("./src/**/*.c");
    assertThat(List.of("src/a.c", "p/src/x/y/é.c", "src/a.zip!/b.c")).allMatch(globs::includes);
    assertThat(List.of("a.c", "xsrc/a.c", "src/a.cc")).noneMatch(globs::includes);
  }

  @Test
  void classesAreThoseOfFnmatch() {
    assertThat(List.of("[[:xdigit:]]", "[!/]", "[[:digit:]a]", "[\\]a]", "[a-]", "[_-b]"))
        .allMatch(glob -> Globs.NONE.including(glob).includes("a"));
    assertThat(List.of("[[:upper:]]", "[![:alpha:]]", "[_\\-b]"))
        .noneMatch(glob -> Globs.NONE.including(glob).includes("a"));
  }

  @Test
  @Timeout(value = 10, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void manyStarsDoNotBacktrack() {
    assertThat(Globs.NONE.including("*a".repeat(20) + "*[b]").includes("a".repeat(200))).isFalse();
  }

  @Test
  void aMalformedGlobIsRefused() {
    for (String glob : List.of("", "[a", "{a,b", "[z-a]", "[[:word:]]", "/")) {
      assertThatIllegalArgumentException().isThrownBy(() -> Globs.NONE.including(glob));
    }
  }
}
