package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of patterns that takes several batches prints what one batch would. */
class PatternBatchesTest {
  private static final int READS = 70_000;

  @TempDir static Path folder;
  private static Path genome;
  private static Path index;
  private static Path reads;

  @BeforeAll
  static void writeReads() throws IOException {
    Random random = new Random(16);
    StringBuilder bases = new StringBuilder();
    random.ints(30_000, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    genome =
        Files.writeString(
            folder.resolve("genome.fa"),
            ">a\n" + bases.substring(0, 20_000) + "\n>b\n" + bases.substring(15_000) + "\n");
    StringBuilder records = new StringBuilder();
    for (int read = 0; read < READS; read++) {
      int start = random.nextInt(bases.length() - 20);
      String sequence = read % 1000 == 999 ? "" : bases.substring(start, start + 19) + "A";
      records.append(">r").append(read).append('\n').append(sequence).append('\n');
    }
    reads = Files.writeString(folder.resolve("reads.fa"), records);
    index = folder.resolve("genome.pajar");
    pajar("index", "-o", index, genome).succeeds();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count",
        "count --json",
        "locate --both-strands",
        "locate --limit 1000",
        "locate --bed --best --mismatches 1",
        "locate --json --mismatches 1",
        "docs",
        "docs --top 1",
        "docs --counts --sources",
        "docs --each --limit 20000"
      })
  void batchesChangeNoOutput(String command) {
    // The patterns of -S are read all at once, and with capitals it changes nothing else.
    String expected = run(command + " -S", reads, index).out();
    assertThat(expected).isNotEmpty();
    assertThat(run(command + " --threads 1", reads, index).out()).isEqualTo(expected);
    assertThat(run(command + " --threads 3", reads, genome).out()).isEqualTo(expected);
  }

  @Test
  void maximalMatchesComeInTheOrderOfTheQueries() {
    List<String> lines =
        run("mems --min-length 19 --threads 3", reads, index).out().lines().toList();
    List<Integer> queries =
        lines.stream()
            .map(line -> Integer.parseInt(line.substring(1, line.indexOf('\t'))))
            .distinct()
            .toList();
    assertThat(queries).isSorted().hasSize(READS - READS / 1000);
  }

  @Test
  void aLateMistakeSaysWhereItIs() throws IOException {
    Path file =
        Files.writeString(folder.resolve("late.txt"), "ACGTACGT\n".repeat(READS) + "hello\n");
    Run.Result result = run("count --both-strands", file, index);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("counting from pattern", "no nucleotide");
  }

  @Test
  void aMissingTargetHidesNoOther() {
    Run.Result result = pajar("count", "-f", reads, folder.resolve("missing"), index);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEqualTo(run("count", reads, index).out());
  }

  private static Run.Result run(String words, Path patterns, Path target) {
    return pajar(
        Stream.concat(Arrays.stream(words.split(" ", -1)), Stream.of("-f", patterns, target))
            .toArray());
  }
}
