package dev.pajar.spark;

import static dev.pajar.spark.LocalSpark.SPARK;
import static dev.pajar.spark.LocalSpark.rows;
import static dev.pajar.spark.ShardFiles.openAll;
import static dev.pajar.spark.ShardFiles.shardFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.Document;
import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardsTest {
  private static final String SCHEMA = "name string, text string, family int";
  private static final List<String> PATTERNS = List.of("a", "abé", "b\nb", "ééé", "zebra");

  private final Random random = new Random(7);

  @TempDir Path folder;

  @Test
  void answersAsOneIndexDoesAlsoAfterAnAppend() throws IOException {
    List<Row> first = documents(40);
    List<Row> second = documents(15);
    Shards.writer(rows(SCHEMA, first)).shardSize(2000).save(folder.toString());
    assertThat(openAll(folder)).hasSizeGreaterThan(2).allMatch(shard -> shard.length() <= 2000);
    Shards.writer(rows(SCHEMA, second))
        .algorithm("hybrid")
        .set("max-pattern", "4")
        .mode(SaveMode.Append)
        .save(folder.toString());
    assertThat(openAll(folder)).anyMatch(shard -> "4".equals(shard.options().get("max-pattern")));
    first.addAll(second);
    checkAgainstOneIndex(first);
  }

  @Test
  void documentsAreDeletedAndReplacedAndAnyQueryIsAsked() throws IOException {
    List<Row> first =
        List.of(
            RowFactory.create("kept", "an Abé\nb", 0),
            RowFactory.create("old", "abé abé", 0),
            RowFactory.create("gone", "abé", 0));
    Shards.writer(rows(SCHEMA, first)).save(folder.toString());
    Row fresh = RowFactory.create("old", "zebra\nABÉ!", 0);
    Shards.writer(rows(SCHEMA, List.of(fresh)))
        .mode(SaveMode.Append)
        .replacing(true)
        .save(folder.toString());
    assertThat(Shards.delete(SPARK, folder.toString(), List.of("gone", "absent"))).isEqualTo(1);
    checkAgainstOneIndex(List.of(first.get(0), fresh));
    assertThat(DocumentCollection.open(folder).documents())
        .map(Document::name)
        .containsExactly("kept", "old");
    Shards loose =
        Shards.open(SPARK, folder.toString()).matching(query -> query.regex().ignoreCase());
    assertThat(loose.lines(List.of("ab.\\b")).collectAsList())
        .containsExactlyInAnyOrder(
            RowFactory.create("ab.\\b", "kept", 1L, "an Abé"),
            RowFactory.create("ab.\\b", "old", 2L, "ABÉ!"));
    assertThat(Shards.delete(SPARK, folder.toString(), List.of("kept"))).isEqualTo(1);
    assertThat(shardFiles(folder)).hasSize(1);
  }

  @Test
  void aRetriedTaskLeavesNoDuplicate() throws IOException {
    List<Row> documents = documents(30);
    FlakyIndex.FAILURES.set(0);
    FlakyIndex.FAILING_ATTEMPTS.set(1);
    Shards.writer(rows(SCHEMA, documents))
        .algorithm("flaky")
        .shardSize(400)
        .save(folder.toString());
    assertThat(FlakyIndex.FAILURES).hasPositiveValue();
    assertThat(openAll(folder).stream().mapToInt(shard -> shard.documents().size()).sum())
        .isEqualTo(documents.size());
    checkAgainstOneIndex(documents);
  }

  @Test
  void aFailedOverwriteKeepsTheOldShardsAndASoundOneRemovesThem() throws IOException {
    List<Row> old = documents(5);
    Shards.writer(rows(SCHEMA, old)).save(folder.toString());
    List<Path> oldFiles = shardFiles(folder);
    List<Row> fresh = documents(30);
    ShardWriter writer = Shards.writer(rows(SCHEMA, fresh)).mode(SaveMode.Overwrite);
    FlakyIndex.FAILING_ATTEMPTS.set(Integer.MAX_VALUE);
    assertThatThrownBy(() -> writer.algorithm("flaky").shardSize(400).save(folder.toString()))
        .hasMessageContaining("a planned failure");
    assertThat(counts()).isEqualTo(List.of(oneIndex(old).count("a")));

    Path notes = Files.writeString(folder.resolve("shards-notes"), "not a job's folder");
    writer.algorithm("suffix-array").shardSize(1 << 20).save(folder.toString());
    assertThat(shardFiles(folder)).doesNotContainAnyElementsOf(oldFiles).contains(notes);
    assertThat(counts()).isEqualTo(List.of(oneIndex(fresh).count("a")));
  }

  @Test
  void rowsOfOneKeyShareAShardWhateverItsSize() throws IOException {
    Shards.writer(rows(SCHEMA, documents(60)))
        .keepTogether("family")
        .shardSize(900)
        .save(folder.toString());
    List<Character> families = new ArrayList<>();
    for (DocumentIndex shard : openAll(folder)) {
      shard.documents().stream()
          .map(each -> each.name().charAt(0))
          .distinct()
          .forEach(families::add);
    }
    assertThat(families).containsExactlyInAnyOrder('0', '1', '2', '3', '4');
    assertThat(shardFiles(folder)).hasSize(5);
  }

  @Test
  void binaryTextsAndPatternsAreBytes() throws IOException {
    byte[] text = {0, -1, 0, -1, 0};
    Shards.writer(rows("id long, body binary", List.of(RowFactory.create(12L, text))))
        .columns("id", "body")
        .save(folder.toString());
    byte[] pattern = {0, -1, 0};
    Dataset<byte[]> twice = SPARK.createDataset(List.of(pattern, pattern), Encoders.BINARY());
    assertThat(Shards.open(SPARK, folder.toString()).locate(twice).collectAsList())
        .containsExactlyInAnyOrder(
            RowFactory.create(pattern, "12", 0L), RowFactory.create(pattern, "12", 2L));
    Dataset<Row> malformed = SPARK.sql("SELECT CAST(b AS STRING) FROM VALUES X'FF', X'FE' AS t(b)");
    assertThat(
            Shards.open(SPARK, folder.toString())
                .count(malformed)
                .selectExpr("hex(pattern)", "count")
                .collectAsList())
        .containsExactlyInAnyOrder(RowFactory.create("FF", 2L), RowFactory.create("FE", 0L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"local 1", "local[3] 3", "local[*,2] 0", "yarn 1", "spark://m 0"})
  void theCoresOfAnExecutorDependOnTheMaster(String master, int cores) {
    SparkConf settings = new SparkConf(false).setMaster(master);
    assertThat(Executor.cores(settings.set("spark.default.parallelism", "200"))).isEqualTo(cores);
  }

  @Test
  void noRowsMakeACollectionWithNoMatch() throws IOException {
    Shards.writer(rows(SCHEMA, List.of())).save(folder.toString());
    assertThat(counts()).containsExactly(0L);
  }

  @Test
  void aShardIsFetchedOnceUntilItIsEvicted(@TempDir Path local) throws IOException {
    Shards.writer(rows(SCHEMA, documents(12))).shardSize(900).save(folder.toString());
    ShardStore store = ShardStore.at(SPARK, folder.toString());
    var shards = store.commit().manifest().shards();
    ShardCache cache =
        new ShardCache(Math.max(shards.get(0).bytes(), shards.get(1).bytes()) + 1024);
    DocumentIndex first = cache.get(store, shards.get(0), local);
    Files.delete(folder.resolve(shards.get(0).path()));
    assertThat(cache.get(store, shards.get(0), local)).isSameAs(first);
    cache.get(store, shards.get(1), local);
    assertThatThrownBy(() -> cache.get(store, shards.get(0), local))
        .hasMessageContaining("missing");
    assertThat(first.length()).isEqualTo(shards.get(0).textBytes());
    assertThat(local).isEmptyDirectory();
  }

  private List<Long> counts() throws IOException {
    Dataset<Row> counts = Shards.open(SPARK, folder.toString()).count(List.of("a"));
    return counts.collectAsList().stream().map(row -> row.getLong(1)).toList();
  }

  private void checkAgainstOneIndex(List<Row> documents) throws IOException {
    DocumentIndex whole = oneIndex(documents);
    List<Row> counts = new ArrayList<>();
    List<Row> places = new ArrayList<>();
    List<Row> holders = new ArrayList<>();
    for (String pattern : PATTERNS) {
      counts.add(RowFactory.create(pattern, whole.count(pattern)));
      whole
          .locate(pattern)
          .forEach(at -> places.add(RowFactory.create(pattern, at.document().name(), at.offset())));
      for (Document document : whole.documents(pattern)) {
        holders.add(RowFactory.create(pattern, document.name()));
      }
    }
    Shards shards = Shards.open(SPARK, folder.toString());
    assertThat(shards.count(PATTERNS).collectAsList()).containsExactlyInAnyOrderElementsOf(counts);
    assertThat(shards.locate(PATTERNS).collectAsList()).containsExactlyInAnyOrderElementsOf(places);
    assertThat(shards.documents(PATTERNS).collectAsList())
        .containsExactlyInAnyOrderElementsOf(holders);
  }

  private static DocumentIndex oneIndex(List<Row> documents) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    documents.forEach(row -> builder.add(row.getString(0), Text.of(row.getString(1))));
    return builder.build(PatternIndex.named("naive"));
  }

  /** Some are empty, and some share a name. A name starts with its family. */
  private List<Row> documents(int count) {
    List<Row> documents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      StringBuilder text = new StringBuilder();
      IntStream.range(0, i % 7 == 0 ? 0 : random.nextInt(120))
          .forEach(at -> text.append("abbé\n".charAt(random.nextInt(5))));
      documents.add(RowFactory.create(i % 5 + "/" + i / 10, text.toString(), i % 5));
    }
    return documents;
  }
}
