package dev.pajar.bench.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorporaTest {
  @TempDir Path folder;

  @Test
  void keepsACorpusThatIsThere() throws IOException {
    Files.writeString(folder.resolve("english"), "mine");
    assertThat(new Corpora(folder).resolve("english")).hasContent("mine");
  }

  @Test
  void theFingerprintFollowsTheContent() throws IOException {
    byte[] bytes = "x".repeat(200_000).getBytes(ISO_8859_1);
    Corpus before = Corpus.read(Files.write(folder.resolve("text"), bytes));
    bytes[100_000] = 0;
    Corpus after = Corpus.read(Files.write(folder.resolve("text"), bytes));
    assertThat(after.fingerprint()).isNotEqualTo(before.fingerprint());
    assertThat(before.hasZeroByte()).isFalse();
    assertThat(after.hasZeroByte()).isTrue();
  }

  @Test
  void joinsTheSequencesOfAFastaFile() throws IOException {
    Path fasta = folder.resolve("a.fa.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(fasta))) {
      out.write(">one\r\nAC\r\nGN\n>two\nTT".getBytes(ISO_8859_1));
    }
    assertThat(Recipe.bases(fasta)).isEqualTo("ACGNTT");
  }

  @Test
  void concatenatesInByteOrderUpToTheLimitWithoutLinks() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("z"), "333");
    Files.createSymbolicLink(folder.resolve("A"), Files.writeString(folder.resolve("a.c"), "22"));
    Files.writeString(folder.resolve("B"), "1");
    Files.writeString(folder.resolve("b"), "4");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Trees.concatenate(Trees.files(folder), 5, out);
    assertThat(out.toString(ISO_8859_1)).isEqualTo("12233");
  }
}
