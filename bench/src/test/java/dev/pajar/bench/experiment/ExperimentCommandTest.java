package dev.pajar.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.bench.BenchCommand;
import dev.pajar.bench.Contender;
import dev.pajar.bench.Reading;
import dev.pajar.compare.internal.plot.Axis;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentCommandTest {
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @BeforeEach
  void writeVersionsOfRandomBytes() throws IOException {
    Random random = new Random(1);
    byte[] text = new byte[8000];
    for (int i = 0; i < text.length; i++) {
      text[i] =
          i < 2000 || random.nextInt(200) == 0 ? (byte) (51 * random.nextInt(6)) : text[i - 2000];
    }
    Files.write(folder.resolve("text"), text);
  }

  private int run(Map<String, Experiment> experiments, String name, String... options) {
    List<String> args = new ArrayList<>(List.of(name, "-o", folder.toString()));
    args.addAll(List.of(options));
    args.add(folder.resolve("text").toString());
    return new ExperimentCommand(experiments)
        .run(
            new PrintWriter(new StringWriter()), new PrintWriter(err), args.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "counting, 6, kmp",
    "shift-and, 2, naive",
    "documents, 6, 'fm, doclist'",
    "bwt, 4, 'inducing L, run-length'",
    "hybrid, 4, 2 threads"
  })
  void aQuickRunFillsEveryPanel(String name, int panels, String label) throws IOException {
    assertThat(run(ExperimentCommand.EXPERIMENTS, name, "--quick", "--rounds=2"))
        .as("%s", err)
        .isZero();

    List<String> lines = Files.readAllLines(folder.resolve(name + "-text.csv"));
    List<String> results = lines.subList(1, lines.size());
    assertThat(results).allMatch(line -> line.matches("((\"[^\"]*\"|[^,]*),){5}([0-9.]+,){5}\\d+"));
    assertThat(
            results.stream()
                .map(line -> line.replaceFirst("(\"[^\"]*\"|[^,]*).*", "$1"))
                .distinct())
        .hasSize(panels);
    assertThat(Files.readString(folder.resolve(name + "-text.svg")))
        .contains(">" + label + "<")
        .doesNotContain("NaN");
  }

  @Test
  void runsOnTheShortestTextOfOneSymbol() throws IOException {
    Files.write(folder.resolve("text"), new byte[BenchCommand.MIN_BYTES]);
    for (String name : ExperimentCommand.EXPERIMENTS.keySet()) {
      assertThat(run(ExperimentCommand.EXPERIMENTS, name, "--quick", "--rounds=1"))
          .as("%s", err)
          .isZero();
    }
  }

  @Test
  void theTableHasThePercentilesOfTheRoundsWithoutTheWarmUp() {
    Experiment known =
        (setup, figure) -> {
          Contender<Integer> contender = millis -> new Reading(millis * 1_000_000L, 0);
          Sample micros = setup.micros(List.of(900, 5, 1, 4, 2, 3), List.of(contender)).get(0);
          figure
              .lines("a, b", Axis.log("n"), Axis.log("ms"))
              .add("c", setup.text().length(), micros.over(1e3));
        };

    assertThat(run(Map.of("known", known), "known", "--bytes=1234")).isZero();
    assertThat(folder.resolve("known-text.csv"))
        .content()
        .endsWith("\n\"a, b\",c,n,1234,ms,1.2,2,3,4,4.8,5\n");
  }

  @Test
  void aDisagreementFailsTheRunAndWritesNothing() {
    Contender<Integer> right = Contender.named("right", input -> new Reading(1, input));
    Contender<Integer> wrong = Contender.named("wrong", input -> new Reading(1, 0));
    Experiment faulty = (setup, figure) -> setup.micros(List.of(0, 0, 1), List.of(right, wrong));

    assertThat(run(Map.of("faulty", faulty), "faulty")).isEqualTo(1);
    assertThat(err.toString()).containsSubsequence("the answers differ", "right", "wrong");
    assertThat(folder.resolve("faulty-text.csv")).doesNotExist();
  }

  @Test
  void namesTheWayOutOfBadInput() {
    assertThat(run(ExperimentCommand.EXPERIMENTS, "cuonting")).isEqualTo(2);
    assertThat(run(ExperimentCommand.EXPERIMENTS, "bwt", "--bytes=5")).isEqualTo(2);
    assertThat(run(ExperimentCommand.EXPERIMENTS, "bwt", "--rounds=0")).isEqualTo(2);
    assertThat(err.toString())
        .hasLineCount(3)
        .containsSubsequence("choose from counting", "1000 or more", "1 or more");
  }
}
