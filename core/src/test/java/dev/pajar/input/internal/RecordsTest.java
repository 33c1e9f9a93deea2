package dev.pajar.input.internal;

import static dev.pajar.input.internal.Decoded.word;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.input.InputFormat;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
  private static final String FASTQ = "@a\nACGT\n+\n@III\n@b\nGG\n+b\n+I\n";

  private final Random random = new Random(3);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void layoutChangesNoRecord(boolean fastq) throws IOException {
    for (int round = 0; round < 500; round++) {
      String end = List.of("\n", "\r\n", "\r", " \n", "\n\n").get(random.nextInt(5));
      String letters = random.nextBoolean() ? "ACGTNacgtn" : "ACDEFGHIKLMNPQRSTVWY";
      boolean keepCase = random.nextBoolean();
      StringBuilder file = new StringBuilder(word(random, "\uFEFF", random.nextInt(2)));
      file.append(end.repeat(random.nextInt(2)));
      List<String> expected = new ArrayList<>();
      for (int left = random.nextInt(5); left >= 0; left--) {
        String name = "r" + word(random, "1|é.>@", random.nextInt(4));
        String bases = word(random, letters, left > 0 && random.nextBoolean() ? 0 : length());
        int width = 2 + random.nextInt(80);
        file.append(fastq ? '@' : '>').append(name).append(random.nextBoolean() ? " a b" : "");
        file.append(end).append(wrap(bases, width, end));
        if (fastq) {
          file.append('+').append(end);
          file.append(wrap(word(random, "@+>I!~", bases.length()), width, end));
        }
        expected.add(name + "=" + (keepCase ? bases : bases.toUpperCase(Locale.ROOT)));
      }
      String text = random.nextBoolean() ? file.toString() : file.toString().stripTrailing();
      byte[] bytes = text.getBytes(random.nextInt(4) == 0 ? UTF_16 : UTF_8);
      bytes = random.nextBoolean() ? bytes : Decoded.gzip(bytes);
      assertThat(Decoded.of(bytes, Decoded.reading(InputFormat.AUTO, UTF_8, keepCase)))
          .as(text)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> A quote\n\nAnd a reply.\n",
        "> A quote\nHello\n",
        "> A quote\n\ncat\n",
        "> TODO\n\nNOTE\n",
        "> one\n> two\n",
        ">one\n>two\n",
        ">build started\nOK\n",
        ">build started\nFAILED\n",
        ">make\nDONE\n>test\nPASS\n",
        ">deploy\nSUCCESS\n",
        ">whoami\nAlanSmith\n",
        "# Title\n\n> NOTE\nTEXT\n",
        "# Notes\n> quoted remark\nACT\n",
        "#!/usr/bin/python\n@cache\ndef f(): pass\n",
        ">be me\nhello\n",
        ">quoted\nThanks.\n",
        "> Title\n------------------------------\n",
        ">>> import os\nNone\n",
        ">out.txt echo hello\nexit\n",
        "@echo off\r\ncls\r\npause\r\n",
        "@article{key,\n  title = {T}\n}\n",
        "@@ -1 +1 @@\n-a\n+\n",
        "@mention\nhello\n+1\n",
        "@HD\tVN:1.6\n@SQ\tSN:a\n",
        ";; Lisp\n(car x)\n",
        ">",
        "@",
        "\n\n",
        ""
      })
  void ordinaryTextIsLeftAlone(String text) throws IOException {
    assertThat(Decoded.of(text)).containsExactly("f=" + text);
  }

  @Test
  void unusualFastaIsKnown() throws IOException {
    assertThat(Decoded.of(">p " + "long ".repeat(40_000) + "\nMKLE*\n")).containsExactly("p=MKLE*");
    assertThat(Decoded.of(";old\n> a b\nACGT ACGT\n;c\nAC-T\n")).containsExactly("a=ACGTACGTAC-T");
    assertThat(Decoded.of("# note\n>c\nAAAACC\n# more\nGGTTTT\n"))
        .containsExactly("c=AAAACCGGTTTT");
    assertThat(Decoded.of("# run 1\r\n" + FASTQ + "# run 2\n")).containsExactly("a=ACGT", "b=GG");
    assertThat(Decoded.of(">p\nSIINFEKL\n>q\nGILGFVFTL\n"))
        .containsExactly("p=SIINFEKL", "q=GILGFVFTL");
    assertThat(Decoded.of(">a\nACGT>b\nTT")).containsExactly("a=ACGT", "b=TT");
    assertThat(Decoded.of(">a\nMKLE>b\nEE")).containsExactly("a=MKLE", "b=EE");
    assertThat(Decoded.of(">a\nAC\n\uFEFF>b\nTT")).containsExactly("a=AC", "b=TT");
    assertThat(Decoded.of(">\nacgt\n>\n")).containsExactly("f:1=ACGT", "f:3=");
    assertThat(forced(">a\nhello\n", InputFormat.FASTA)).containsExactly("a=HELLO");
    assertThat(forced(">a\nAC\n", InputFormat.RAW)).containsExactly("f=>a\nAC\n");
  }

  @Test
  void damageNamesItsLine() {
    assertThatThrownBy(() -> Decoded.of(">a\r\n" + "ACGT".repeat(9) + "\r\nAC\0\0"))
        .hasMessageStartingWith("f: line 3 is not valid FASTA: the byte 0x0");
    assertThatThrownBy(() -> forced("text", InputFormat.FASTA)).hasMessageContaining("line 1");
    assertThatThrownBy(() -> Decoded.of(FASTQ + "@c\nACGT\n+\nII\n" + FASTQ))
        .hasMessageContaining("is not valid FASTQ");
    assertThatThrownBy(() -> Decoded.of(FASTQ + "@c\nAC\n+\nIII\n")).hasMessageContaining("line 9");
    for (int length = FASTQ.indexOf("@b") + 1; length < FASTQ.length() - 1; length++) {
      String cut = FASTQ.substring(0, length);
      assertThatThrownBy(() -> Decoded.of(cut)).hasMessageStartingWith("f: line 5 is not valid");
    }
  }

  @Test
  void anyBytesGiveDocumentsOrAnErrorThatNamesTheFile() throws IOException {
    for (int round = 0; round < 5000; round++) {
      String text = word(random, ">@+;AAAc\n\n\r \0é", random.nextInt(20));
      try {
        List<String> found = forced(text, InputFormat.values()[round % 3]);
        assertThat(found.size()).isLessThanOrEqualTo(Math.max(1, text.length()));
      } catch (FileSystemException e) {
        assertThat(e).hasMessageStartingWith("f: line ");
      }
    }
  }

  @Test
  void eachLineIsADocument() throws IOException {
    for (int round = 0; round < 1000; round++) {
      String text = word(random, "aé>\r\n\n", random.nextInt(30));
      String[] lines = text.split("\r?\n", -1);
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < lines.length; i++) {
        if (i < lines.length - 1 || !lines[i].isEmpty()) {
          expected.add("f:" + (i + 1) + "=" + lines[i]);
        }
      }
      assertThat(forced((round % 2 == 0 ? "" : "\uFEFF") + text, InputFormat.LINES))
          .isEqualTo(expected);
    }
  }

  private int length() {
    return 20 + random.nextInt(300);
  }

  private static List<String> forced(String text, InputFormat format) throws IOException {
    return Decoded.of(text.getBytes(UTF_8), Decoded.reading(format, UTF_8, false));
  }

  private static String wrap(String text, int width, String end) {
    StringBuilder lines = new StringBuilder();
    for (int at = 0; at < text.length(); at += width) {
      lines.append(text, at, Math.min(text.length(), at + width)).append(end);
    }
    return lines.toString();
  }
}
