package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.CollectionWriter;
import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.IndexFiles;
import dev.pajar.Text;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
  @TempDir Path folder;
  private Path data;
  private Path collection;

  @BeforeEach
  void writeFiles() throws IOException {
    data = Files.createDirectories(folder.resolve("data/a")).getParent();
    collection = folder.resolve("collection");
    for (String name : List.of("a/x.log", "a-b.log", "b.txt")) {
      Files.writeString(data.resolve(name), "hit in " + name + "\nmiss\n");
    }
    Files.writeString(data.resolve("g.fa"), ">z\nHITACGT\n>c\nTTHIT\n");
  }

  private void update(String summary, Object... words) {
    Run.Result result =
        pajar(Stream.concat(Stream.of("update", collection), Stream.of(words)).toArray());
    result.succeeds();
    assertThat(result.err()).contains(summary);
  }

  private void checkIsAsTheFiles(Object... flags) {
    String expected =
        pajar(Stream.concat(Stream.of("search", "-C1", "hit", data), Stream.of(flags)).toArray())
            .out();
    pajar("search", "-C1", "hit", collection).prints(expected);
  }

  @Test
  void extractAndInfoLeaveOutWhatWasDeleted(@TempDir Path other) throws IOException {
    update("4 added", "-a", "fm", data);
    Files.writeString(data.resolve("a/x.log"), "new\n");
    update("1 read again");
    Path index = other.resolve("index");
    pajar("index", "-o", index, data).succeeds();
    String all = pajar("extract", index).out();
    pajar("extract", collection).prints(all);
    pajar("extract", collection, "--from=2", "--length=9").prints(all.substring(2, 11));
    pajar("extract", collection, data.resolve("a/x.log")).prints("new\n");
    assertThat(pajar("info", collection).out())
        .startsWith("documents  5\ntext       " + all.length() + " bytes\n")
        .contains("(fm, 1 deleted)", "(fm of deleted text)", "(fm)");
    long bytes;
    try (Stream<Path> files = Files.list(collection.resolve("segments"))) {
      bytes = files.mapToLong(file -> file.toFile().length()).sum();
    }
    assertThat(pajar("info", "--json", collection).out())
        .startsWith(
            "{\"documents\":5,\"text_bytes\":%s,\"file_bytes\":%s,".formatted(all.length(), bytes));
  }

  @Test
  void followsItsDirectory() throws IOException {
    update("4 added, 0 read again, 0 removed", data);
    checkIsAsTheFiles();
    update("0 added, 0 read again, 0 removed");
    Files.writeString(data.resolve("a/new.log"), "new hit\n");
    Files.writeString(data.resolve("g.fa"), ">z\nACGT\n>d\nHIT\n");
    Files.delete(data.resolve("b.txt"));
    update("1 added, 1 read again, 1 removed");
    checkIsAsTheFiles();
    pajar("compact", collection).prints("");
    checkIsAsTheFiles();
    pajar("verify", collection).prints(collection + ": ok\n");
    pajar("docs", "-g", "*.fa", "hit", collection).prints("d\n");
  }

  @Test
  void aChangeThatKeepsTheSizeAndTheTimeIsNotMissed() throws IOException {
    Path file = data.resolve("b.txt");
    FileTime now = FileTime.from(Instant.now().plusSeconds(60));
    Files.setLastModifiedTime(file, now);
    update("4 added", data);
    Files.setLastModifiedTime(Files.writeString(file, "hit IN B.TXT\nmiss\n"), now);
    Run.Result stale = pajar("search", "hit in", collection);
    assertThat(stale.out()).contains("hit in b.txt");
    assertThat(stale.err()).contains(file + ": has changed").hasLineCount(1);
    update("1 read again");
    checkIsAsTheFiles();
  }

  @Test
  void remembersItsOptionsAndLeavesItselfOut() throws IOException {
    collection = data.resolve("own");
    update(
        "3 added",
        "--exclude",
        "*.txt",
        "--format",
        "lines",
        "-a",
        "fm",
        "--set",
        "layout=compact",
        data);
    Files.writeString(data.resolve("c.log"), "one\nhit\n");
    Files.writeString(data.resolve("c.txt"), "hit\n");
    update("1 added, 0 read again");
    pajar("docs", "-x", "hit", collection).prints(data + "/c.log:2\n");
    for (Path shard : IndexFiles.shards(collection)) {
      assertThat(DocumentIndex.open(shard).options()).containsEntry("layout", "compact");
    }
    update("2 added, 4 read again", "--format", "auto");
    checkIsAsTheFiles("--exclude", "own");
  }

  @Test
  void textGetsTrigramAndSequencesGetFm() throws IOException {
    update("1 added", data.resolve("g.fa"));
    update("1 added", data.resolve("a"));
    List<String> algorithms = new ArrayList<>();
    for (Path shard : IndexFiles.shards(collection)) {
      algorithms.add(DocumentIndex.open(shard).algorithm());
    }
    assertThat(algorithms).containsExactly("fm", "trigram");
  }

  @Test
  void deleteDropsDocumentsByName() {
    update("4 added", data);
    assertThat(pajar("delete", collection, "*.log", "c").err()).contains("3 documents deleted");
    assertThat(pajar("delete", collection, "*.log").status()).isEqualTo(1);
    pajar("docs", "hit", collection).prints(data + "/b.txt\nz\n");
    pajar("merge", "-a", "fm", "-o", folder.resolve("one"), collection).succeeds();
    pajar("count", "hit", collection, folder.resolve("one")).prints("4\n");
  }

  @Test
  void aFileThatCannotBeReadKeepsItsDocuments() throws IOException {
    update("4 added", data);
    Files.write(data.resolve("b.txt"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 7});
    Files.writeString(data.resolve("c.txt"), "hit\n");
    Run.Result result = pajar("update", collection);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("b.txt", "1 added, 0 read again");
    assertThat(pajar("docs", "hit", collection).out()).contains("b.txt", "c.txt");
  }

  @Test
  void anArchiveThatBreaksOffKeepsItsMembersAndIsTriedAgain() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      for (int i = 0; i < 20_000; i++) {
        out.write(("hit " + i + "\n").getBytes(UTF_8));
      }
    }
    Path file = Files.write(folder.resolve("lines.gz"), zipped.toByteArray());
    update("1 added", "--format", "lines", file);
    Files.write(file, Arrays.copyOf(zipped.toByteArray(), zipped.size() - 100));
    for (int round = 0; round < 2; round++) {
      assertThat(pajar("update", collection).status()).isEqualTo(2);
      pajar("count", "hit", collection).prints("20000\n");
    }
  }

  @Test
  void aMissingDirectoryKeepsItsDocumentsUntilTheyAreDeleted() throws IOException {
    update("2 added", data.resolve("a"), data.resolve("b.txt"));
    Files.move(data.resolve("a"), folder.resolve("away"));
    Files.delete(data.resolve("b.txt"));
    assertThat(pajar("update", collection).err()).contains("a: is missing", "1 removed");
    assertThat(pajar("update", "--format", "lines", collection).err())
        .contains("with the new options");
    pajar("docs", "hit", collection).prints(data + "/a/x.log\n");
    pajar("delete", collection, "*.log").succeeds();
    update("0 added");
  }

  @Test
  void oneNameCannotStandForTwoInputs() throws IOException {
    try (CollectionWriter writer = CollectionWriter.open(collection)) {
      writer.update(List.of(Input.of(".", data)), InputOptions.defaults(), "");
      assertThatThrownBy(
              () ->
                  writer.update(
                      List.of(Input.of(".", data.resolve("a"))), InputOptions.defaults(), ""))
          .hasMessageContaining("has this name for");
    }
  }

  @Test
  void anInputThatIsGivenByASecondNameKeepsItsFirst() {
    update("4 added", data);
    update("0 added, 0 read again, 0 removed", data.resolve("a/.."));
    checkIsAsTheFiles();
  }

  @Test
  void anInputThatWasDeletedIsReadAgainWhenItIsBack() throws IOException {
    Path file = data.resolve("b.txt");
    update("1 added", file);
    Files.delete(file);
    update("1 removed");
    Files.writeString(file, "hit\n");
    update("1 added");
  }

  @Test
  void mistakesChangeNothing() {
    pajar("update", collection).fails("give the inputs");
    pajar("update", collection, "-").fails("cannot be read again");
    pajar("update", collection, folder.resolve("absent")).fails("absent");
    pajar("update", "--set", "block=64", collection, data).fails("missing -a");
    pajar("delete", collection, "*").fails("collection");
    assertThat(collection).doesNotExist();
    pajar("update", data, data.resolve("a")).fails("is no collection");
    pajar("compact", data).fails("is no collection");
  }

  @Test
  void aKilledWriterLeavesAWholeCommitAndNoLock() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 4; round++) {
      Process writer =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Churn.class.getName(),
                  collection.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        assertThat(writer.getInputStream().read()).isEqualTo('!');
        pajar("delete", collection, "*").fails("another writer");
        for (int i = random.nextInt(100); i >= 0; i--) {
          checkBalance();
        }
      } finally {
        writer.destroyForcibly().waitFor();
      }
      checkBalance();
    }
    pajar("compact", collection).prints("");
    try (Stream<Path> files = Files.list(collection.resolve("segments"))) {
      assertThat(files).hasSize(1);
    }
  }

  private void checkBalance() throws IOException {
    try (DocumentCollection snapshot = DocumentCollection.open(collection)) {
      assertThat(snapshot.count("left")).isPositive().isEqualTo(snapshot.count("right"));
    }
  }

  /** Commits pairs of documents until it is killed. */
  static final class Churn {
    public static void main(String[] arguments) throws IOException {
      try (CollectionWriter writer = CollectionWriter.open(Path.of(arguments[0]))) {
        for (int i = 1; i < 100_000; i++) {
          writer.put("a" + i % 9, Text.of("left".repeat(i)));
          writer.put("b" + i % 9, Text.of("right".repeat(i)));
          writer.commit();
          System.out.print(i == 1 ? "!" : "");
          System.out.flush();
        }
      }
    }
  }
}
