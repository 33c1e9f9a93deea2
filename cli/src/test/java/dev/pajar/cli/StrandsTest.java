package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Strands, IUPAC codes and BED, which are the same from a scan and from an index. */
class StrandsTest {
  @TempDir Path folder;

  @Test
  void bothStrandsAddAColumn() throws IOException {
    for (Path target : targets("TTGACAACGT")) {
      String name = folder.resolve("text").toString();
      pajar("locate", "--both-strands", "CAA", target)
          .prints(name + "\t0\t-\n" + name + "\t4\t+\n");
      pajar("locate", "--both-strands", "ACGT", target)
          .prints(name + "\t6\t+\n" + name + "\t6\t-\n");
      pajar("count", "--both-strands", "--iupac", "-e", "YAA", "-e", "GGG", target)
          .prints("2\n0\n");
      assertThat(pajar("locate", "--json", "--both-strands", "GTCA", target).out())
          .endsWith("\"offset\":1,\"strand\":\"-\"}\n");
    }
  }

  @Test
  void bedHasTheBytesOfEachMatch() throws IOException {
    for (Path target : targets("a F€G\tTTG")) {
      String name = folder.resolve("text").toString();
      pajar("locate", "--bed", "-i", "--mismatches=1", "fig", target)
          .prints(name + "\t2\t7\tfig\t0\t+\n");
      pajar("locate", "--bed", "--both-strands", "CAA", target)
          .prints(name + "\t8\t11\tCAA\t0\t-\n");
      assertThat(pajar("locate", "--bed", "G\tT", target).out().split("\t", -1)).hasSize(6);
    }
  }

  @Test
  void whatCannotBeMeantIsRefused() throws IOException {
    for (Path target : targets("ACGT")) {
      pajar("locate", "--iupac", "ACXT", target).fails("'X' at position 2");
      pajar("count", "--both-strands", "hello", target).fails("no nucleotide");
      pajar("count", "--both-strands", "-E", "A", target).fails("-E does not combine");
      pajar("locate", "--bed", "--json", "A", target).fails("give one");
    }
  }

  @Test
  void everyCombinationPrintsTheSameFromAScanAndAnIndex() throws IOException {
    Random random = new Random(4);
    String letters = "ACGTACGTACGTacgtUNRké\u212A\n";
    StringBuilder text = new StringBuilder();
    random.ints(3000, 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
    List<Path> targets = targets(text.toString());
    List<String> options = List.of("-i", "--iupac", "--both-strands", "--mismatches=1");
    for (int chosen = 0; chosen < 1 << options.size(); chosen++) {
      for (String command : List.of("locate --bed", "count", "search")) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(List.of("-e", "ACGT", "-e", "AkN", "-e", "cRU", "-e", "GAT"));
        for (int i = 0; i < options.size(); i++) {
          if ((chosen >> i & 1) == 1) {
            words.add(options.get(i));
          }
        }
        words.add(targets.get(0));
        String scanned = pajar(words.toArray()).out();
        words.set(words.size() - 1, targets.get(1));
        pajar(words.toArray()).prints(scanned);
      }
    }
  }

  /** Returns a file with a text, and its index. */
  private List<Path> targets(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), text);
    Path index = folder.resolve("index");
    pajar("index", "-a", "fm", "-o", index, file).succeeds();
    return List.of(file, index);
  }

  @Test
  void spansAndBedGiveTheIntervalsOfExpressionsAndEdits() {
    Run run = new Run();
    String fasta = ">c\nCCGATACACC\nTGTAATCGG\n";
    run.in(fasta)
        .run(
            "locate",
            "--spans",
            "--both-strands",
            "--edits",
            "1",
            "-e",
            "GATTACA",
            "-e",
            "AAAAAAA",
            "-")
        .prints("1\tc\t2\t8\t1\t+\n1\tc\t10\t17\t0\t-\n");
    new Run()
        .in(fasta)
        .run("locate", "--bed", "-E", "A+T", "-")
        .prints("c\t3\t5\tA+T\t0\t+\nc\t13\t16\tA+T\t0\t+\n");
    new Run()
        .in(fasta)
        .run("locate", "--spans", "--json", "-E", "A{2,}", "-")
        .prints(
            "{\"pattern\":1,\"document\":\"c\",\"offset\":13,\"end\":15,\"errors\":0,\"text\":\"AA\",\"source\":\"(standard input)\"}\n");
    pajar("locate", "--spans", "--bed", "A", "-").fails("two formats");
  }
}
