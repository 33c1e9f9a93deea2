package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  @Test
  void trailingSpaceCountsAndGetsOneWarning() throws IOException {
    Run.Result result = count("a\na \ntea \n".getBytes(UTF_8));
    assertThat(result.out()).isEqualTo("5\n2\n0\n");
    assertThat(result.err()).contains(":2: white space").hasLineCount(1);
  }

  @Test
  void whatCannotBeMeantIsAnError() throws IOException {
    count("a\n\nb\n".getBytes(UTF_8)).fails(":2: the pattern is empty");
    count(new byte[0]).fails("holds no pattern");
    count(new byte[] {(byte) 0xFF, (byte) 0xFE, 'a'}).fails("marked as UTF-16LE");
  }

  private Run.Result count(byte[] patterns) throws IOException {
    Path file = Files.write(folder.resolve("patterns"), patterns);
    return new Run().in("a café, a tea, a\0b").run("count", "-f", file, "-");
  }
}
