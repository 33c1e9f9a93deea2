package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.formats.Archives;
import dev.pajar.input.PatternFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markedTextIsDecodedWithAnyLineEnd(String encoding) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String tail : List.of("", end, end + end)) {
        String text = "\uFEFFcafé" + end + " a" + tail;
        count(text.getBytes(Charset.forName(encoding))).prints("1\n2\n");
      }
    }
  }

  @Test
  void unmarkedBytesAreTakenAsTheyAre() throws IOException {
    count("café\r\na\0b\n".getBytes(UTF_8)).prints("1\n1\n");
  }

  @Test
  void whatMayBeAnotherEncodingGetsAWarning() throws IOException {
    for (byte[] bytes : List.of("café\n".getBytes(ISO_8859_1), "ca\nfe".getBytes(UTF_16LE))) {
      assertThat(count(bytes).err()).contains("not UTF-8").hasLineCount(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16LE"})
  void theEncodingOptionDecodesAFileThatIsNotUtf8(String encoding) throws IOException {
    Charset named = Charset.forName(encoding);
    Path file = folder.resolve("patterns");
    for (Charset saved : List.of(named, UTF_8)) {
      Files.writeString(file, "café\r\n€\r\n", saved);
      new Run()
          .in("café, € €".getBytes(named))
          .run("count", "--encoding", encoding, "-f", file, "-")
          .prints("1\n2\n");
    }
    Files.write(file, new byte[] {(byte) 0x81});
    Run.pajar("count", "--encoding", encoding, "-f", file, "-").fails("neither UTF-8 nor");
  }

  @Test
  void trailingSpaceCountsAndGetsOneWarning() throws IOException {
    Run.Result result = count("a\na \ntea \n".getBytes(UTF_8));
    assertThat(result.out()).isEqualTo("5\n2\n0\n");
    assertThat(result.err()).contains(":2: white space").hasLineCount(1);
  }

  @Test
  void whatCannotBeMeantIsAnError() throws IOException {
    count("@p\nACGT\n+\nIII\n").fails("line 1 is not valid FASTQ");
    count("# number=2 length=3 file=x forbidden=\nteaca").fails("2 patterns of 3 bytes, but 5");
    count("\n\r\n").fails("holds no pattern");
    count(new byte[0]).fails("holds no pattern");
    count(new byte[] {(byte) 0xFF, (byte) 0xFE, 'a'}).fails("not valid UTF-16LE");
  }

  @Test
  void blankLinesAndTheMarksOfJoinedFilesAreSkipped() throws IOException {
    count("\ntea\r\n\r\n\n\uFEFFa\n\n").prints("1\n5\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">p first\nAC\nGT\n\n>q\r\nGTT",
        "\uFEFF@p first\nACGT\n+\n@III\n@q\nGTT\n+q\n>II\n"
      })
  void aRecordIsAPatternThatBedNames(String records) throws IOException {
    Path file = Files.writeString(folder.resolve("records"), records);
    new Run()
        .in("ACGTT")
        .run("locate", "--bed", "-f", file, "-")
        .prints("(standard input)\t0\t4\tp\t0\t+\n(standard input)\t2\t5\tq\t0\t+\n");
    PatternFile read = PatternFile.read(file);
    assertThat(read.patterns()).containsExactly("ACGT".getBytes(UTF_8), "GTT".getBytes(UTF_8));
    assertThat(read.name(1)).contains("q");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aListThatStartsLikeRecordsIsNeverMisreadSilently() throws IOException {
    Run.Result list = count("> quoted\ntea\n");
    assertThat(list.out()).isEqualTo("0\n1\n");
    assertThat(list.err()).contains("is not FASTA").hasLineCount(1);
    assertThat(count("@Test\ntea\n").err()).contains("is not FASTQ");
    assertThat(count(">=\nFIXME\n").err()).contains("read as one FASTA record");
    assertThat(count("@Test\n@Override\n").err()).isEmpty();
  }

  @Test
  void pizzaChiliPatternsHoldAnyBytes() throws IOException {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      byte[][] patterns = new byte[1 + random.nextInt(5)][1 + random.nextInt(4)];
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      file.writeBytes(
          ("# number="
                  + patterns.length
                  + " length="
                  + patterns[0].length
                  + " file=a b forbidden=\n")
              .getBytes(UTF_8));
      for (byte[] pattern : patterns) {
        for (int i = 0; i < pattern.length; i++) {
          pattern[i] = (byte) "\n\r\0>a\377".charAt(random.nextInt(6));
        }
        file.writeBytes(pattern);
      }
      PatternFile read = PatternFile.read("f", new ByteArrayInputStream(file.toByteArray()));
      assertThat(read.patterns()).containsExactly(patterns);
      assertThat(read.name(0)).isEmpty();
    }
    for (String body : List.of("teacaf\n", "tea\ncaf\n", "tea\r\ncaf", "\nteacaf")) {
      count("# number=2 length=3 file=x forbidden=\n" + body).prints("1\n1\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz", "zstd", "tar", "zip"})
  void aPackedFileIsUnpacked(String format) throws IOException {
    count(Archives.pack(format, "one=tea\n", "two=a\n")).prints("1\n5\n");
  }

  @Test
  void hexGivesAnyBytes() throws IOException {
    byte[] text = {0, '\n', -1, 0, '\n'};
    Path file = Files.writeString(folder.resolve("hex"), "000a\r\n\n0xFF 00\n");
    new Run().in(text).run("count", "--hex", "0A", "-").prints("2\n");
    new Run().in(text).run("count", "--hex", "-f", file, "-").prints("2\n1\n");
    new Run()
        .in(text)
        .run("locate", "--hex", "--bed", "FF", "-")
        .prints("(standard input)\t2\t3\tff\t0\t+\n");
    assertThat(PatternFile.readHex(file).patterns())
        .containsExactly(new byte[] {0, '\n'}, new byte[] {-1, 0});
    for (String bad : List.of("0", "0 a", "0x", "gg", "٠٠")) {
      Run.pajar("count", "--hex", bad, "-").fails("not hexadecimal");
    }
    Run.pajar("count", "--hex", " ", "-").fails("the pattern is empty");
    Run.pajar("count", "--hex", "-E", "00", "-").fails("does not combine");
    Files.writeString(file, "00\n\n123\n");
    Run.pajar("count", "--hex", "-f", file, "-").fails("hex:3: the pattern is not hexadecimal");
  }

  private Run.Result count(String patterns) throws IOException {
    return count(patterns.getBytes(UTF_8));
  }

  private Run.Result count(byte[] patterns) throws IOException {
    Path file = Files.write(folder.resolve("patterns"), patterns);
    return new Run().in("a café, a tea, a\0b").run("count", "-f", file, "-");
  }
}
