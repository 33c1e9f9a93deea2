package dev.pajar.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the source to the structure that docs/architecture.md describes. */
class PackagesTest {
  private static final Path INTERNAL =
      Checkout.ROOT.resolve("core/src/main/java/dev/pajar/internal");

  @Test
  void eachPackageOfCoreImportsOnlyThoseBeforeIt() throws IOException {
    String page = Files.readString(Checkout.ROOT.resolve("docs/architecture.md"));
    List<String> order =
        found(page.substring(page.indexOf("| package | subject |")), "(?m)^\\| `(\\w+)` \\|");
    assertThat(Checkout.list(INTERNAL))
        .map(each -> each.getFileName().toString())
        .containsExactlyInAnyOrderElementsOf(order);
    for (String name : order) {
      assertThat(
              found(
                  sources(INTERNAL.resolve(name)),
                  "(?m)^import (?:static )?dev\\.pajar\\.(?:internal\\.|(?=input\\.))(\\w+)"))
          .as("the imports of %s", name)
          .isSubsetOf(order.subList(0, order.indexOf(name) + 1));
    }
  }

  @Test
  void theCommandUsesOnlyThePublicApi() throws IOException {
    assertThat(
            found(sources(Checkout.ROOT.resolve("cli/src/main/java")), "(dev\\.pajar\\.[\\w.]+)"))
        .contains("dev.pajar.Haystack")
        .noneMatch(name -> name.contains(".internal"));
  }

  @Test
  void noPlanReadsAClock() throws IOException {
    assertThat(sources(INTERNAL.resolve("query")))
        .contains("class PigeonholeFilter")
        .doesNotContain("nanoTime", "currentTimeMillis", "java.time");
  }

  private static List<String> found(String text, String expression) {
    return Pattern.compile(expression).matcher(text).results().map(each -> each.group(1)).toList();
  }

  private static String sources(Path folder) throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path entry : Checkout.list(folder)) {
      all.append(Files.isDirectory(entry) ? sources(entry) : Files.readString(entry));
    }
    return all.toString();
  }
}
