package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is asked of strains: the best matches, maximal ones, sources and regions. */
class GenomeCommandsTest {
  @TempDir Path folder;
  private Path one;
  private Path two;
  private Path index;

  @BeforeEach
  void writeTwoStrains() throws IOException {
    one = Files.writeString(folder.resolve("one.fa"), ">a\nCCGATTACACC\n>b\nTTGATTACAGG\n");
    two = Files.writeString(folder.resolve("two.fa"), ">c\nAAGATCACATTTGGGCCC\n");
    index = folder.resolve("strains.pajar");
    pajar("index", "-o", index, one, two).succeeds();
  }

  @Test
  void theBestMatchesAreThoseOfAllTheTargets() {
    String best = "1\ta\t2\t9\t0\n1\tb\t2\t9\t0\n";
    String words = "locate --spans --best --mismatches 1 -e GATTACA -e TTGGGCCA";
    run(words, index).prints(best + "2\tc\t10\t18\t1\n");
    run(words, two, one).prints("2\tc\t10\t18\t1\n" + best);
    run("count --best --edits 1 GATCACA", one, index).prints("1\n");
    run("count --best --mismatches 1 GATCACA --exclude two.fa", index, index).prints("4\n");
    new Run()
        .in("GATTACA GATCACA")
        .run("count", "--best", "--mismatches=1", "GATCACA", "-")
        .prints("1\n");
    run("search -v --best --mismatches 1 GAT", index).fails("--best does not combine");
  }

  @Test
  void jsonTellsTheErrorsTheTextTheNameAndTheSource() throws IOException {
    Path guides = Files.writeString(folder.resolve("guides.fa"), ">g1 first\nGGGCCCAT\n");
    for (Path target : List.of(index, two)) {
      run("locate --json --both-strands --mismatches 1 -f", guides, target)
          .prints(
              "{\"pattern\":1,\"document\":\"c\",\"offset\":10,\"errors\":1,\"strand\":\"-\",\"text\":\"TTGGGCCC\",\"name\":\"g1\",\"source\":\""
                  + two
                  + "\"}\n");
      run("locate --json --edits 1 CACATTTGGAC", target)
          .prints(
              "{\"pattern\":1,\"document\":\"c\",\"offset\":16,\"errors\":1,\"source\":\""
                  + two
                  + "\"}\n");
    }
  }

  @Test
  void maximalMatchesAreListedByQuery() throws IOException {
    Path queries = Files.writeString(folder.resolve("q.fa"), ">q\nGATTACATTTGG\n");
    run("mems --min-length 5 -f", queries, index).prints("q\t0\t7\t2\nq\t4\t12\t1\n");
    run("mems --min-length 5 -f", queries, one, two).prints("q\t0\t7\t2\nq\t4\t12\t1\n");
    run("mems --min-length 5 --exclude two.fa -f", queries, index).prints("q\t0\t7\t2\n");
    run("mems --min-length 5 --both-strands --limit 1 TGTAATC", index).prints("1\t0\t7\t2\n");
    run("mems --json --min-length 8 -f", queries, index)
        .prints("{\"pattern\":1,\"name\":\"q\",\"start\":4,\"end\":12,\"count\":1}\n");
    assertThat(run("mems -f", queries, index).status()).isEqualTo(1);
    run("mems --mismatches 1 ACGT", index).fails("--mismatches");
  }

  @Test
  void theNextBytesComeMostFrequentFirst() {
    run("next GAT", index).prints("54\t2\n43\t1\n");
    run("next GAT", two, index).prints("43\t2\n54\t2\n");
    run("next --json --limit 1 GAT", one).prints("{\"byte\":\"54\",\"count\":2}\n");
    assertThat(run("next GCCC", index).status()).isEqualTo(1);
  }

  @Test
  void sourcesMakeATableOfStrains() {
    run("list", index).prints("a\t11\t" + one + "\nb\t11\t" + one + "\nc\t18\t" + two + "\n");
    for (Object[] targets : new Object[][] {{index}, {one, two}}) {
      run("docs --sources GAT", targets).prints(one + "\n" + two + "\n");
      run("docs --sources --top 1 GAT", targets).prints(one + "\t2\n");
      run("docs --each -e GGG -e CGCG -e GAT", targets).prints("1\tc\n3\ta\n3\tb\n3\tc\n");
      run("docs --each --sources --counts -e GGG -e GAT", targets)
          .prints("1\t" + two + "\t1\n2\t" + one + "\t2\n2\t" + two + "\t1\n");
    }
    run("docs --each --top 1 GAT", index).fails("--each does not combine");
  }

  @Test
  void regionsComeAsFasta() throws IOException {
    String bed =
        "\uFEFFtrack name=x\r\n# note\r\na\t2\t9\r\n\r\nc\t0\t4\tn\t0\t-\r\nb\t0\t2\tn\t0\t+\r\n";
    run("extract --regions", Files.writeString(folder.resolve("r.bed"), bed), index)
        .prints(">a:2-9()\nGATTACA\n>c:0-4(-)\nTCTT\n>b:0-2(+)\nTT\n");
    run("extract --region a:3-9 --region b --region c:16-1,000", index)
        .prints(">a:3-9\nGATTACA\n>b\nTTGATTACAGG\n>c:16-1,000\nCCC\n");
    run("extract --region a:0-3", index).fails("within 1-11");
    run("extract --region a:1-3 --from 1", index).fails("leave out");
  }

  @Test
  void aBadIntervalHidesNoOther() throws IOException {
    Path bed =
        Files.writeString(folder.resolve("r.bed"), "z\t0\t1\na\t0\t12\na\tx\t2\na\na\t0\t1\n");
    Run.Result result = run("extract --regions", bed, index);
    assertThat(result.out()).isEqualTo(">a:0-1()\nC\n");
    assertThat(result.err())
        .hasLineCount(4)
        .contains("named 'z'", "passes the end", "no position", "not BED");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aLongRegionIsWholeOnEitherStrand() throws IOException {
    String bases = "AACGT".repeat(500_001);
    pajar("index", "-a", "scan", "-o", index, Files.writeString(one, ">a\n" + bases)).succeeds();
    run("extract --region a", index).prints(">a\n" + bases.replaceAll("(.{1,60})", "$1\n"));
    run("extract --regions", Files.writeString(two, "a\t0\t2500005\t.\t0\t-\n"), index)
        .prints(">a:0-2500005(-)\n" + "ACGTT".repeat(500_001) + "\n");
  }

  private static Run.Result run(String words, Object... more) {
    return pajar(Stream.concat(Arrays.stream(words.split(" ", -1)), Arrays.stream(more)).toArray());
  }
}
