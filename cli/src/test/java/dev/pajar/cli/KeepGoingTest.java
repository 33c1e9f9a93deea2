package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.formats.Archives;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeepGoingTest {
  @TempDir Path data;
  @TempDir Path other;
  private Path cut;
  private Path log;

  @BeforeEach
  void writeFiles() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int line = 1; line <= 50_000; line++) {
        out.write((line + "\n").getBytes(ISO_8859_1));
      }
    }
    cut = Files.write(data.resolve("a.gz"), Arrays.copyOf(packed.toByteArray(), 30_000));
    log = Files.writeString(data.resolve("b.log"), "777x\n");
  }

  @Test
  void aTruncatedFileHidesNoOtherAndLeavesNothingBehind() {
    check(pajar("search", "-c", "777", data), log + ":1\n", cut);
    check(pajar("docs", "--counts", "777", data), log + "\t1\n", cut);
    check(pajar("docs", "777", "--not", "y", data), log + "\n", cut);
    check(pajar("count", "777x", data), "1\n", cut);
    check(pajar("docs", "-a", "fm", "777", data), log + "\n", cut);
    pajar("count", "y", data).fails(cut.toString());
  }

  @Test
  void linesAreNumberedAfreshAfterATruncatedFile() {
    check(pajar("search", "777x", data), log + ":1:777x\n", cut);
  }

  @Test
  void argumentsFailInTheirTurn() throws IOException {
    Path index = other.resolve("index");
    pajar("index", "-o", index, log).succeeds();
    Path broken = Files.write(other.resolve("cut"), Arrays.copyOf(Files.readAllBytes(index), 40));
    Path missing = other.resolve("missing");
    Path misnamed = Files.writeString(other.resolve("a.pajar"), "777x");
    check(
        pajar("docs", "777x", log, missing, broken, index, misnamed, log),
        (log + "\n").repeat(3),
        missing,
        broken,
        misnamed);
  }

  @Test
  void whatTheGlobsLeaveOutCannotFail() throws IOException {
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 12));
    pajar("docs", "--include", "*.log", "777x", data, cut).prints(log + "\n");
    pajar("docs", "--exclude", "*.gz", "777x", data, cut).prints(log + "\n");
    pajar("docs", "--include", "*.gz", "777x", cut).fails("truncated");
  }

  @Test
  void aBadMemberHidesNoOther() throws IOException {
    Path zip = other.resolve("a.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Path member : new Path[] {cut, log}) {
        out.putNextEntry(new ZipEntry(String.valueOf(member.getFileName())));
        Files.copy(member, out);
      }
    }
    check(pajar("docs", "777x", zip), zip + "!/b.log\n", zip + "!/a.gz");
    byte[] tar = Archives.pack("tar", "a=777x", "b=" + "y".repeat(9000));
    Path file = Files.write(other.resolve("a.tar"), Arrays.copyOf(tar, 5000));
    check(pajar("docs", "777x", file, log), file + "!/a\n" + log + "\n", file);
  }

  @Test
  void aPictureHidesNoTextInAnotherEncoding() throws IOException {
    Path picture = Files.writeString(other.resolve("a.png"), "\211PNG\r\n\32\n\0\201", ISO_8859_1);
    Path text = Files.writeString(other.resolve("b.txt"), "café", ISO_8859_1);
    check(
        pajar("search", "--encoding", "windows-1252", "café", other), text + ":1:café\n", picture);
  }

  @Test
  void aBuildGoesOnOnlyIfAsked() {
    Path index = other.resolve("index");
    pajar("index", "-o", index, data).fails(cut.toString());
    assertThat(index).doesNotExist();
    Run.Result built = pajar("index", "--keep-going", "-o", index, other.resolve("gone"), data);
    assertThat(built.status()).isEqualTo(2);
    assertThat(built.err()).contains("gone: no such file", cut + ": ", "1 document and 5 bytes");
    assertThat(pajar("index", "--keep-going", "-o", index, cut).err()).contains("not written");
    pajar("search", "777", index).prints(log + ":1:777x\n");
  }

  private static void check(Run.Result result, String out, Object... failed) {
    assertThat(result.out()).isEqualTo(out);
    assertThat(result.err().lines())
        .zipSatisfy(
            Arrays.asList(failed), (line, name) -> assertThat(line).startsWith("pajar: " + name));
    assertThat(result.status()).isEqualTo(2);
  }
}
