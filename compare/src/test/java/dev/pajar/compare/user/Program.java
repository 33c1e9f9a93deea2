package dev.pajar.compare.user;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.compare.Comparison;
import dev.pajar.compare.Report;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** A user's program, which prints the status of one algorithm. Its package is not the module's. */
public final class Program {
  private Program() {}

  public static void main(String[] args) throws IOException {
    DocumentIndex.Builder documents = DocumentIndex.builder().add("a", Text.of("abracadabra"));
    try (Comparison comparison = Comparison.of("in", documents, List.of())) {
      Report report =
          comparison.run(
              List.of(PatternIndex.named("kmp")), Options.defaults(), Duration.ofSeconds(30));
      System.out.print(Report.class.getModule() + ": " + report.records().get(0).get("status"));
    }
  }
}
