package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static dev.pajar.formats.Archives.gzip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.formats.Archives;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command makes of compressed, encoded and divided input, scanned or indexed. */
class CollectionsTest {
  @TempDir Path data;
  @TempDir Path other;

  @Test
  void aScanAndAnIndexSeeTheSameDocuments() throws IOException {
    Random random = new Random(7);
    StringBuilder bases = new StringBuilder();
    random.ints(150_000, 0, 4).forEach(i -> bases.append("ACgt".charAt(i)));
    String wrapped = bases.toString().replaceAll(".{60}", "$0\r\n");
    write("a.fa", gzip((">long\n" + wrapped + "\n>none\n>short\nACGTA\nCGT").getBytes(UTF_8)));
    write("b.fq", "@read\nacgtacg\n+\nIIIIIII\n".getBytes(UTF_8));
    write("c.txt", "one\nan ACGTACG\nacgtacg\n".getBytes(UTF_16));
    write("d.txt", gzip((wrapped + "\nACGTACG").getBytes(UTF_8)));
    write("e.txt", (wrapped + "\nACGTACG").getBytes(UTF_8));
    Path index = other.resolve("index");
    for (List<String> flags :
        List.of(List.<String>of(), List.of("--keep-case"), List.of("--format", "lines"))) {
      run(flags, "index", "-o", index, data).succeeds();
      for (String command : List.of("search", "count", "locate", "docs")) {
        String expected = pajar(command, "ACGTACG", index).out();
        run(flags, command, "ACGTACG", data).prints(expected);
      }
      run(flags, "locate", "-a", "fm", "ACGTACG", data)
          .prints(pajar("locate", "ACGTACG", index).out());
    }
    pajar("docs", "ACGTACG", data)
        .prints("long\nshort\nread\n%1$s/c.txt\n%1$s/d.txt\n%1$s/e.txt\n".formatted(data));
  }

  @Test
  void aFileThatIsLargeEnoughToDivideIsStillDetected() throws IOException {
    Path file = write("big", (">big\n" + "AAAAAAAAAC\n".repeat(500_000)).getBytes(UTF_8));
    pajar("count", "CA", file).prints("499999\n");
    pajar("count", "--format", "raw", "C\nA", file).prints("499999\n");
  }

  @Test
  void aPipeIsDecodedToo() throws IOException {
    byte[] packed = gzip(">r one\nAC\nGT\n".getBytes(UTF_8));
    new Run().in(packed).run("locate", "CG", "-").prints("r\t1\n");
    new Run().in(packed).run("locate", "-a", "fm", "CG", "-").prints("r\t1\n");
    new Run().in("a\nb\n").run("docs", "--format=lines", "b", "-").prints("(standard input):2\n");
  }

  @Test
  void damageIsAnErrorAndTheOldIndexStays() throws IOException {
    Path index = other.resolve("index");
    byte[] packed = gzip("abracadabra".getBytes(UTF_8));
    Path file = write("a.gz", packed);
    pajar("index", "-o", index, file).succeeds();
    write("a.gz", Arrays.copyOf(packed, packed.length - 1));
    pajar("index", "-o", index, data).fails(file + ": the gzip stream is truncated, at byte");
    pajar("count", "abra", data).fails(file + ": the gzip stream is truncated, at byte");
    pajar("count", "abra", index).prints("2\n");
  }

  @Test
  void textThatIsNotUtf8GetsOneWarning() throws IOException {
    Path index = other.resolve("index");
    write("a.bin", new byte[] {0, 0, -1, 3});
    Path first = write("b.txt", "café".getBytes(ISO_8859_1));
    write("c.txt", gzip("thé\n".getBytes(ISO_8859_1)));
    assertThat(pajar("index", "-o", index, data).err())
        .containsOnlyOnce("not UTF-8")
        .contains(first + " and 1 other file:", "--encoding");
    assertThat(pajar("index", "--encoding", "latin-1", "-o", index, data).err())
        .doesNotContain("UTF-8");
    pajar("count", "é", index).prints("2\n");
    pajar("count", "--encoding", "windows-1252", "é", data).prints("2\n");
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    for (String name : List.of(".git/HEAD", "a.c", "a.h", "build/b.c", "src/.pajar-1.tmp")) {
      write(name, "text".getBytes(UTF_8));
    }
    Path index = data.resolve("index");
    pajar("index", "-o", index, data).succeeds();
    assertThat(pajar("index", "--exclude", "*.h", "-o", index, data).err())
        .contains("left out the version-control directory " + data + "/.git, the output file, 1")
        .contains(": 2 documents", ".pajar-1.tmp: skipped");
    Run.Result result = pajar("docs", "--include", "*.c", "--exclude", "build", "text", data);
    assertThat(result.out()).isEqualTo(data + "/a.c\n");
    assertThat(result.err()).contains("/.git: skipped, a version-control").hasLineCount(1);
    pajar("docs", "text", data.resolve(".git")).prints(data + "/.git/HEAD\n");

    Files.createLink(other.resolve("1"), data.resolve("a.h"));
    result = new Run().descriptors(other).run("docs", "--include", "a.*", "text", data);
    assertThat(result.out()).isEqualTo(data + "/a.c\n");
    assertThat(result.err()).contains("/a.h: skipped, the output file");
  }

  @Test
  void membersAreNamedAndSelected() throws IOException {
    byte[] text = "text".getBytes(UTF_8);
    byte[] inner = gzip(zip(text, "./a.c", "b.h", "old/c.c", ".git/d.c"));
    Path file = write("all.zip", zip(inner, "in.tgz"));
    String in = file + "!/in.tgz!/";
    assertThat(pajar("docs", "text", data).out().lines())
        .containsExactly(in + "./a.c", in + "b.h", in + "old/c.c");
    assertThat(pajar("docs", "--include=*.c", "--exclude=old", "text", data).out().lines())
        .containsExactly(in + "./a.c");
    assertThat(pajar("docs", "--include=*.zip", "--exclude=*.c", "text", data).out().lines())
        .containsExactly(in + "b.h");
    write("all.zip", zip(Arrays.copyOf(gzip(text), 12), "cut.gz"));
    pajar("count", "text", data).fails(file + "!/cut.gz: the gzip stream is truncated, at byte 12");
  }

  @Test
  void aHardLinkInATarSaysWhereItsContentIs() throws IOException {
    ByteArrayOutputStream links = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(links)) {
      TarArchiveEntry link = new TarArchiveEntry("second", TarArchiveEntry.LF_LINK);
      link.setLinkName("first");
      tar.putArchiveEntry(link);
      tar.closeArchiveEntry();
    }
    Path file = write("a.tar", Archives.join(Archives.pack("tar", "first=x"), links.toByteArray()));
    Run.Result result = pajar("docs", "x", file);
    assertThat(result.out()).isEqualTo(file + "!/first\n");
    assertThat(result.err()).contains("!/second (a hard link to first): skipped").hasLineCount(1);
  }

  @Test
  void aCompressedIndexIsNotTakenForText() throws IOException {
    Path index = other.resolve("index");
    pajar("index", "-o", index, write("text", "needle".getBytes(UTF_8))).succeeds();
    Path packed = write("index.gz", gzip(Files.readAllBytes(index)));
    assertThat(pajar("count", "needle", packed).err())
        .contains("index.gz: skipped, a pajar index", "unpack it")
        .hasLineCount(1);
    pajar("count", "a", write("short.gz", gzip(new byte[] {(byte) 0x89, 'a'}))).prints("1\n");
  }

  @Test
  void aScanWarnsOfAnotherEncodingIfThePatternIsNotAscii() throws IOException {
    write("a.bin", "\0café au lait".getBytes(ISO_8859_1));
    write("b.txt", ("x" + "é".repeat(100_000) + "café").getBytes(UTF_8));
    pajar("count", "café", data).prints("1\n");
    write("c.gz", gzip("café".getBytes(ISO_8859_1)));
    write("d.txt", "café\n".getBytes(ISO_8859_1));
    Run.Result result = pajar("count", "café", data);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err()).contains("c.gz: not UTF-8", "--encoding").hasLineCount(1);
    pajar("count", "caf", data).prints("4\n");
    pajar("count", "--hex", "66c3a9", data).prints("1\n");
    pajar("count", "--format", "raw", "café", data).prints("1\n");
    pajar("count", "--encoding", "latin1", "café", data).prints("3\n");
  }

  @Test
  void aFormatThatIsNotUnpackedGetsAWarning() throws IOException {
    for (int length : new int[] {100, 5 << 20}) {
      Path file = write("a.7z", Arrays.copyOf("7z\274\257'\34".getBytes(ISO_8859_1), length));
      Run.Result result = pajar("count", "7z", file);
      assertThat(result.out()).isEqualTo("1\n");
      assertThat(result.err()).contains("a.7z (7z): kept as bytes").hasLineCount(1);
      pajar("count", "--format", "raw", "7z", file).prints("1\n");
    }
  }

  @Test
  void aMemberWithNoNameHidesNoOthers() throws IOException {
    for (String format : List.of("zip", "tar")) {
      Path file = write("all", Archives.pack(format, "a=y", "=" + "x".repeat(300_000), "b=x"));
      pajar("docs", "x", file).prints(file + "!/-\n" + file + "!/b\n");
      pajar("docs", "--include", "b", "x", file).prints(file + "!/b\n");
    }
  }

  @Test
  void rawTakesAnIndexAsBytes() throws IOException {
    Path index = other.resolve("index");
    pajar("index", "-o", index, write("unusual-name", new byte[1])).succeeds();
    pajar("docs", "--format", "raw", "documents", index).prints(index + "\n");
    assertThat(pajar("count", "--keep-case", "a", index).err()).contains("only to plain");
  }

  @Test
  void misuse() {
    pajar("count", "--format", "jsonl", "a", data).fails("--field");
    pajar("count", "--field", "text", "a", data).fails("--format jsonl");
    pajar("count", "--encoding", "runes", "a", data).fails("'runes' for --encoding");
    pajar("count", "--encoding", "latin1", "--format", "raw", "a", data).fails("decodes nothing");
    pajar("count", "--include", "[a", "a", data).fails("invalid glob '[a'");
  }

  private static Run.Result run(List<String> flags, Object... words) {
    List<Object> all = new ArrayList<>(List.of(words));
    all.addAll(1, flags);
    return pajar(all.toArray());
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(data.resolve(name).getParent());
    return Files.write(data.resolve(name), bytes);
  }

  private static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(content);
      }
    }
    return packed.toByteArray();
  }
}
