package dev.pajar.spark;

import static dev.pajar.spark.LocalSpark.SPARK;
import static dev.pajar.spark.ShardFiles.shardFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.internal.collection.Commit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
  private final Dataset<Row> one = SPARK.sql("SELECT 'a' AS name, 'banana' AS text, 5 AS size");

  @TempDir Path folder;

  @Test
  void mistakesInTheRequestAreNamed() {
    refused(Shards.writer(one).columns("name", "body"), "no column 'body'", "name, text, size");
    refused(Shards.writer(one).columns("name", "size"), "'size' is int");
    refused(Shards.writer(one).keepTogether("repo"), "no column 'repo'");
    refused(Shards.writer(one).algorithm("fn"), "unknown algorithm 'fn'");
    refused(Shards.writer(one).set("layut", "fast"), "unknown option 'layut'");
    String absent = folder.resolve("absent").toString();
    assertThat(job("index", "-o", folder.toString(), absent + "*")).contains("no such file");
    assertThat(job("count", "-e", "a", absent)).contains("no such directory");
    assertThat(job("count", "-e", "caf" + Character.toString(0xFFFD), absent)).contains("locale");
  }

  @Test
  void badRowsAreNamedBeforeAnythingIsWritten() {
    refused(writer("CAST(NULL AS STRING)", "'x'"), "null name");
    refused(writer("'hole'", "CAST(NULL AS STRING)"), "'hole' has a null text");
    refused(
        writer("'giant'", "repeat('a', 120000000 + id)"), "'giant'", "too large for an executor");
  }

  @Test
  void aRowWhoseBuildDoesNotFitIsNamed() throws IOException {
    ShardWriter writer = writer("'large'", "repeat('ab', 25000000 + id)").algorithm("suffix-array");
    assertThatThrownBy(() -> writer.save(folder.toString()))
        .hasMessageContainingAll("the row 'large' is too large", "spark.executor.memory");
    assertThat(shardFiles(folder)).isEmpty();
    assertThatThrownBy(() -> Shards.open(SPARK, folder.toString()))
        .hasMessageContaining("no manifest");
  }

  @Test
  void anOutputIsNotReplacedUnasked() throws IOException {
    Path shards = folder.resolve("shards");
    Shards.writer(one).save(shards.toString());
    List<Path> files = shardFiles(shards);
    assertThatThrownBy(() -> Shards.writer(one).save(shards.toString()))
        .isInstanceOf(FileAlreadyExistsException.class);
    Shards.writer(one).mode(SaveMode.Ignore).save(shards.toString());
    assertThatThrownBy(() -> Shards.writer(one).mode(SaveMode.Overwrite).save(folder.toString()))
        .hasMessageContaining("holds no shards");
    assertThat(job("count", "-e", "a", "--overwrite", "-o", folder.toString(), shards.toString()))
        .contains("overlaps the shards");
    assertThat(
            job(
                "count",
                "-e",
                "a",
                "--overwrite",
                "-o",
                "" + files.get(0).getParent(),
                "" + shards))
        .contains("overlaps the shards");
    assertThat(job("index", "--overwrite", "-o", shards.toString(), folder.toString()))
        .contains("among the inputs");
    assertThat(shardFiles(shards)).isEqualTo(files);
  }

  @Test
  void aJobThatLosesARaceCommitsNothing() throws IOException {
    Shards.writer(one).save(folder.toString());
    ShardStore store = ShardStore.at(SPARK, folder.toString());
    assertThatThrownBy(
            () -> Commit.NONE.follow(store, store.commit().manifest(), "shards-late/manifest"))
        .hasMessageContaining("another job committed");
  }

  @Test
  void aDamagedOrMissingShardFailsTheQuery() throws IOException {
    Shards.writer(one).save(folder.toString());
    Path shard = shardFiles(folder).get(0);
    byte[] bytes = Files.readAllBytes(shard);
    bytes[bytes.length / 2] ^= 1;
    Files.write(shard, bytes);
    assertThat(job("count", "-e", "a", folder.toString())).contains(shard + ": is damaged");
    Files.delete(shard);
    assertThat(job("docs", "-e", "a", folder.toString()))
        .contains(shard + ": this shard is missing");
    assertThat(job("locate", "-e", "", folder.toString())).contains("null or empty");
  }

  private static ShardWriter writer(String name, String text) {
    return Shards.writer(SPARK.range(1).selectExpr(name + " AS name", text + " AS text"));
  }

  private void refused(ShardWriter writer, String... parts) {
    assertThatThrownBy(() -> writer.save(folder.toString())).hasMessageContainingAll(parts);
    assertThat(folder).isEmptyDirectory();
  }

  /** Returns the one line of a job that fails. */
  private static String job(String... words) {
    StringWriter err = new StringWriter();
    assertThat(Job.commandLine().setErr(new PrintWriter(err, true)).execute(words)).isEqualTo(2);
    assertThat(err.toString()).startsWith("pajar: ").hasLineCount(1);
    return err.toString();
  }
}
