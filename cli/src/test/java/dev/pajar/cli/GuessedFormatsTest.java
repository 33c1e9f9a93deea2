package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.formats.Archives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A file that is nearly a known format is read as that format, or gets a line that says why not.
 */
class GuessedFormatsTest {
  private static final String BASES = "ACGT".repeat(8);
  private static final String GENOME = ">c\nGATTACAGG\nATCC\n";

  @TempDir private Path folder;

  @Test
  void commentsComeBeforeFastaAndALogIsText() throws IOException {
    Run.pajar("locate", "CCGG", file("a", "# note\n>c\nAAAACC\nGGTTTT\n")).prints("c\t4\n");
    Path log = file("b", ">build started\nOK\n");
    Run.pajar("search", "-h", "build", log).prints("1:>build started\n");
    Run.pajar("locate", "K", file("c.faa", ">build\nok\n")).prints("build\t1\n");
  }

  @Test
  void whatIsNearlyFastaNamesTheLineInTheWay() throws IOException {
    assertThat(warning(file("a", "Plasmids\n\n>c\n" + BASES))).contains("line 1 is not a FASTA");
    assertThat(warning(file("b", ">c\n1 " + BASES))).contains("line 2 is not a sequence");
    assertThat(warning(file("c.fa", ">c\nAC\nG,T\n"))).contains("line 3 is not a sequence");
    assertThat(warning(file("d.md", "Example:\n```\n>c\n" + BASES))).isEmpty();
  }

  @Test
  void otherFormatsOfSequencesGetTheWayToConvertThem() throws IOException {
    Path bam = Files.write(folder.resolve("a"), Archives.gzip("BAM\1\0\0".getBytes(ISO_8859_1)));
    assertThat(warning(bam)).contains("samtools fasta").hasLineCount(1);
    String genBank = "LOCUS       X 12 bp\nORIGIN\n";
    assertThat(warning(file("b", genBank))).contains("GenBank", "seqret");
    assertThat(warning(file("large", genBank + "   1 acgt\n".repeat(1 << 19)))).contains("GenBank");
    assertThat(warning(file("c", "ID   X; SV 1; 12 BP.\n"))).contains("EMBL");
    assertThat(warning(file("d", "ID   NAME\n1    x\n"))).isEmpty();
    assertThat(warning(file("e", "%PDF-1.7\n"))).contains("pdftotext");
  }

  @Test
  void utf16WithNoMarkGetsAWarningForAnAsciiPatternToo() throws IOException {
    Path file = folder.resolve("a");
    assertThat(warning(Files.writeString(file, GENOME, UTF_16LE))).contains("--encoding");
    assertThat(warning(Files.writeString(file, "café au lait", ISO_8859_1))).isEmpty();
  }

  @Test
  void aTableOfSequencesIsNotTakenForAListSilently() throws IOException {
    Path genome = file("g", GENOME);
    for (String table :
        List.of(
            "p1\tGGATCC", "p1,GGATCC", "name;seq\n\"p 1\";\"ggatcc\"", "GATC,DpnI", "GGA GATCC")) {
      assertThat(Run.pajar("count", "-f", file("p", table), genome).err()).contains("a table of");
    }
    for (String list : List.of("GGATCC", "LOAD DATA", "a,b", "with tact", "ACGT{2,3}")) {
      assertThat(Run.pajar("count", "-f", file("p", list), genome).err()).isEmpty();
    }
  }

  @Test
  void ambiguityCodesGetAHintOnlyAgainstSequences() throws IOException {
    Path genome = file("g", GENOME);
    Path index = folder.resolve("g.pajar");
    Run.pajar("index", "-o", index, genome);
    for (Path target : List.of(genome, index)) {
      assertThat(Run.pajar("count", "GATTRCA", target).err()).contains("--iupac").hasLineCount(1);
      Run.pajar("count", "--iupac", "GATTRCA", target).prints("1\n");
      assertThat(Run.pajar("count", "NNNN", target).err()).isEmpty();
    }
    assertThat(Run.pajar("count", "GATTRCA", file("t", "GATTACA")).err()).isEmpty();
  }

  @Test
  void aWordGetsTheHintOnlyIfNothingButSequencesIsSearched() throws IOException {
    Path mixed = Files.createDirectory(folder.resolve("mixed"));
    Path genome = file("mixed/g.fa", GENOME);
    Path notes = file("mixed/notes", "data");
    Path index = folder.resolve("mixed.pajar");
    Run.pajar("index", "-o", index, mixed).succeeds();
    for (Path target : List.of(mixed, index)) {
      for (String word : List.of("data", "bath", "attach", "DATA", "STATUS")) {
        assertThat(Run.pajar("search", word, target).err()).as(word).isEmpty();
      }
      for (String bases : List.of("GATTRCA", "GANTC", "gtgycagcmgccgcggtaa")) {
        assertThat(Run.pajar("search", bases, target).err()).as(bases).contains("--iupac");
      }
    }
    assertThat(Run.pajar("search", "data", genome, notes).err()).isEmpty();
    assertThat(Run.pajar("search", "grcgyc", genome).err()).contains("--iupac");
  }

  @Test
  void anEmptyReadHasNoHitAndKeepsItsNumber() throws IOException {
    Path genome = file("g", GENOME);
    Path reads =
        file("r", "@e\n\n+\n\n@a\nGATT\n+\nIIII\n@f\n\n+\n\n@b\nATCC\n+\nIIII\n@g\n\n+\n\n");
    Run.Result counts = Run.pajar("count", "-f", reads, genome);
    assertThat(counts.out()).isEqualTo("0\n1\n0\n1\n0\n");
    assertThat(counts.err()).contains("the record e and 2 more are empty").hasLineCount(1);
    assertThat(Run.pajar("locate", "-f", reads, "-f", file("p", "CAGG"), genome).out())
        .isEqualTo("2\tc\t0\n6\tc\t5\n4\tc\t9\n");
    assertThat(Run.pajar("locate", "--json", "-f", reads, genome).out()).contains("\"pattern\":4");
    assertThat(Run.pajar("locate", "--bed", "-f", reads, genome).out()).contains("9\t13\tb\t");
  }

  @Test
  void aRepeatedIdentifierGetsOneWarningWhenItIsIndexed() throws IOException {
    Path index = folder.resolve("i.pajar");
    Path first = file("a", ">x\nAC\n>y\nAC\n");
    assertThat(Run.pajar("index", "-o", index, first).err()).doesNotContain("more than one");
    assertThat(Run.pajar("index", "-o", index, first, file("b", ">x 2\nGG\n>y\nTT\n")).err())
        .contains("x (in ")
        .containsOnlyOnce("more than one record has this name");
  }

  @Test
  void severalFieldsAreOneDocument() throws IOException {
    Path log =
        file("l", "{\"http\":{\"path\":\"/a\",\"status\":404}}\n{\"http\":{\"path\":\"/a\"}}\n");
    Run.pajar(
            "docs",
            "--format",
            "jsonl",
            "--field",
            "http.path",
            "--field",
            "http.status",
            "/a",
            "--and",
            "404",
            log)
        .prints(log + ":1\n");
  }

  private static String warning(Path target) {
    return Run.pajar("count", "GGATCC", target).err();
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
