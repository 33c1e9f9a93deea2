package dev.pajar.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.compare.user.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, with real child JVMs. */
class ComparisonTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @Test
  void aReportOutlivesItsComparison(@TempDir Path folder) throws IOException {
    Report report;
    try (Comparison comparison =
        Comparison.of("tale", documents(), List.of("abra".getBytes(UTF_8)))) {
      report =
          comparison.run(
              List.of(PatternIndex.named("kmp")), Options.defaults(), Duration.ofSeconds(30));
    }
    assertThat(report.recommendation()).contains("kmp");
    assertThat(report.disagreements()).isEmpty();
    assertThat(report.records().get(0))
        .containsEntry("status", "ok")
        .containsEntry("text_bytes", 18L)
        .containsEntry("note", null);
    assertThat(String.join(",", report.records().get(0).keySet()))
        .isEqualTo(
            report.csv().lines().findFirst().orElseThrow().replace(",threads,", ",threads,parts,"));
    assertThat(report.table()).startsWith("tale: 18 bytes in 2 documents; 1 given pattern");
    assertThat(Report.isHtmlReport(Files.writeString(folder.resolve("a"), report.html()))).isTrue();
    assertThat(Report.isHtmlReport(Files.writeString(folder.resolve("b"), report.csv()))).isFalse();
  }

  @Test
  void mistakesShowBeforeAnythingIsMeasured() throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Comparison.of("in", DocumentIndex.builder(), List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Comparison.of("in", documents(), List.of(new byte[0])));
    List<PatternIndex> all = PatternIndex.all();
    Comparison comparison = Comparison.of("in", documents(), List.of());
    try (comparison) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> comparison.run(List.of(), Options.defaults(), MINUTE));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> comparison.run(all, Options.defaults(), Duration.ZERO));
    }
    assertThatThrownBy(() -> comparison.run(all, Options.defaults(), MINUTE))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void childrenStartFromTheModulePath() throws Exception {
    assumeTrue(Files.exists(home(Report.class).resolve("module-info.class")));
    List<String> modules =
        new ArrayList<>(
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    modules.removeIf(entry -> entry.matches("|.*(test-classes|junit|assertj|buddy|surefire).*"));
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + String.join(File.pathSeparator, modules),
                "--add-modules=dev.pajar.compare",
                "-cp",
                home(Program.class).toString(),
                Program.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(program.getInputStream().readAllBytes(), UTF_8))
        .endsWith("module dev.pajar.compare: ok");
    assertThat(program.waitFor()).isZero();
  }

  private static Path home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static DocumentIndex.Builder documents() {
    return DocumentIndex.builder().add("a", Text.of("abracadabra")).add("b", Text.of("cadabra"));
  }
}
