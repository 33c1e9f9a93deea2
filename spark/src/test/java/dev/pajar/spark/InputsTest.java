package dev.pajar.spark;

import static dev.pajar.spark.LocalSpark.SPARK;
import static dev.pajar.spark.ShardFiles.openAll;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.pajar.Document;
import dev.pajar.Searchable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @TempDir Path folder;

  @BeforeAll
  static void giveTheJobItsSession() {
    SparkSession.setDefaultSession(SPARK);
  }

  @Test
  void csvIsReadAsRfc4180() throws IOException {
    write(
        "in/day=1/a 12:00.csv",
        "name,text\na,\"one\ntwo,needle\"\nb,\"say \"\"hi\"\"\"\r\n\nc,\"C:\\dir\\\"\nd,");
    write("in/day=2/excel.csv", "\357\273\277text,name\r\n\"x\r\ny\nz\",e\r\n caf\351 5\",f\r\n");
    Files.write(folder.resolve("in/day=2/more.csv.xz"), compress("xz", "name,text\rg,packed\r"));
    assertThat(index("--format=csv", "--key=concat(day, name)", folder.resolve("in")))
        .isEqualTo(
            Map.of(
                "a", "one\ntwo,needle",
                "b", "say \"hi\"",
                "c", "C:\\dir\\",
                "d", "",
                "e", "x\r\ny\nz",
                "f", " caf\351 5\"",
                "g", "packed"));
  }

  @Test
  void malformedCsvIsRefusedWithItsLine() throws IOException {
    Path file = write("a.csv", "name,text\r\na,\"1\r\n2\"\r\nb,x,needle\r\n");
    assertThat(refusal("--format=csv", file)).contains("a.csv", "line 4 has 3 fields");
    Map.of(
            "\n\"a\nb,c",
            "line 2 has a quote that is never closed",
            "\"a\\\"b\"",
            "text after a closing quote",
            "a".repeat(30),
            "longer than the 20 bytes",
            "\377\376a\0",
            "UTF-16")
        .forEach(
            (text, message) ->
                assertThatIOException()
                    .isThrownBy(
                        () ->
                            new CsvParser(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), 20)
                                .next())
                    .withMessageContaining(message));
  }

  @Test
  void textIsNeverLeftCompressed() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Map<String, String> kinds =
        Map.of(
            "a.xz",
            "xz",
            "a.zst",
            "zstd",
            "a.lz4",
            "lz4-framed",
            "a.lzma",
            "lzma",
            "a.bz2",
            "bzip2",
            "a.sz",
            "snappy-framed",
            "a.deflate",
            "deflate",
            "no-suffix",
            "gz");
    for (Map.Entry<String, String> kind : kinds.entrySet()) {
      Files.write(in.resolve(kind.getKey()), compress(kind.getValue(), "BZh9 needle"));
    }
    write("in/plain", "BZh9 needle");
    write("in/twice.gz.xz", latin1(compress("xz", latin1(compress("gz", "BZh9 needle")))));
    for (String kind : List.of("gz", "bzip2", "xz", "zstd")) {
      write(
          "in/joined-" + kind, latin1(compress(kind, "BZh9 ")) + latin1(compress(kind, "needle")));
    }
    assertThat(index("--format=text", in).values()).hasSize(14).containsOnly("BZh9 needle");
  }

  @Test
  void theOutputOfCompressIsKnownByItsFirstBytes() throws IOException {
    // Commons Compress cannot write this format. These are LZW codes of nine bits, after a header.
    String packed = latin1(HexFormat.of().parseHex("1f9d906eca9421c3a60c8880030b1e1448b00c"));
    write("in/a.Z", packed);
    write("in/no-suffix", packed);
    write("in/twice.Z.gz", latin1(compress("gz", packed)));
    assertThat(index("--format=text", folder.resolve("in")).values())
        .hasSize(3)
        .containsOnly("needle needle needle");
  }

  @Test
  void whatCannotBeDecompressedIsRefused() throws IOException {
    assertThat(refusal("--format=text", write("a.zip", "PK\3\4rest")))
        .contains("a.zip", "unpack it first");
    Decompression decompression = new Decompression(FileSystems.of(SPARK));
    List<Path> files = new ArrayList<>(List.of(write("a.br", "any")));
    for (String kind : List.of("gz", "bzip2", "xz", "zstd", "lz4-framed")) {
      String whole = latin1(compress(kind, "some text that will be cut short"));
      files.add(write("cut-" + kind, whole.substring(0, whole.length() - 10)));
    }
    for (Path file : files) {
      assertThatIOException()
          .as(file.toString())
          .isThrownBy(
              () -> {
                try (InputStream in =
                    decompression.open(new org.apache.hadoop.fs.Path(file.toUri()))) {
                  in.transferTo(OutputStream.nullOutputStream());
                }
              });
    }
  }

  @Test
  void globsMatchNamesWithAColon() throws IOException {
    write("in/10:00/a:1.log", "one");
    write("in/11:00/b.log", "two");
    write("in/11:00/c:2.txt", "no");
    write("in/x:y/d:3", "three");
    assertThat(
            index("--format=text", folder + "/in/1*/*.log", folder + "/i?/{x:y/d:3,z/z}").values())
        .containsExactly("one", "two", "three");
    assertThat(FileSystems.of(SPARK).qualify("12:00.log").getName()).isEqualTo("12:00.log");
  }

  @Test
  void rowsComeFromNamesWithAColon() throws IOException {
    write("in/12:00 [1].json", "{\"name\":\"a\",\"text\":\"one\"}\n");
    assertThat(index("--format=json", folder + "/in/*.json")).isEqualTo(Map.of("a", "one"));
  }

  private Path write(String name, String latin1) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, latin1, ISO_8859_1);
  }

  private static String latin1(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  private static byte[] compress(String kind, String latin1) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
      out.write(latin1.getBytes(ISO_8859_1));
    }
    return bytes.toByteArray();
  }

  /** Returns the text of each document that the job indexes, by name. */
  private Map<String, String> index(Object... words) throws IOException {
    assertThat(run(0, words)).isEmpty();
    Searchable shards = Searchable.union(openAll(folder.resolve("shards")));
    Map<String, String> texts = new TreeMap<>();
    for (Document document : shards.documents()) {
      texts.put(document.name(), latin1(shards.extract(document, 0, (int) document.length())));
    }
    return texts;
  }

  private String refusal(Object... words) {
    String err = run(2, words);
    assertThat(err).hasLineCount(1);
    return err;
  }

  private String run(int status, Object... words) {
    List<String> line = new ArrayList<>(List.of("index", "-o", folder + "/shards"));
    Arrays.stream(words).map(Object::toString).forEach(line::add);
    StringWriter err = new StringWriter();
    int actual =
        Job.commandLine().setErr(new PrintWriter(err, true)).execute(line.toArray(String[]::new));
    assertThat(actual).as(err.toString()).isEqualTo(status);
    return err.toString();
  }
}
