package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.contract.SpanCase;
import dev.pajar.input.DocumentReader;
import dev.pajar.internal.collection.Commit;
import dev.pajar.internal.collection.LocalDirectory;
import dev.pajar.internal.collection.Revision;
import dev.pajar.internal.collection.Segment;
import dev.pajar.internal.collection.ShardManifest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentCollectionTest {
  @TempDir Path folder;

  private CollectionWriter writer(long segmentBytes) throws IOException {
    new LocalDirectory(folder).mark();
    return CollectionWriter.open(
        folder, new LocalDirectory(folder), Options.defaults(), segmentBytes);
  }

  private ShardManifest manifest() throws IOException {
    return Commit.read(new LocalDirectory(folder)).manifest();
  }

  private static List<Object> answers(Searchable haystack, Query query, LineView view) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                haystack.length(),
                Arrays.toString(haystack.countAll(query)),
                haystack.countLines(query),
                haystack.count("ab"),
                haystack.locate("ba")));
    all.addAll(
        List.of(
            haystack.documents(),
            haystack.documents(query),
            haystack.matches(query),
            haystack.lines(query),
            haystack.countByDocument(query)));
    all.add(haystack.countLines(query, all::add));
    all.add(haystack.lines(query, view, all::add));
    all.add(haystack.documents(query, document -> all.add(document) && document.number() < 5));
    return all;
  }

  @ParameterizedTest
  @ValueSource(longs = {300, 1 << 20})
  void answersAsAnIndexOfWhatItHoldsWhateverItsHistory(long segmentBytes) throws IOException {
    Random random = new Random(segmentBytes);
    CollectionModel model = new CollectionModel();
    boolean hasSubtracted = false;
    try (CollectionWriter writer = writer(segmentBytes)) {
      writer.commit();
      DocumentCollection collection = DocumentCollection.open(folder);
      for (int round = 0; round < 45; round++) {
        List<Document> before = List.copyOf(collection.documents());
        model.change(writer, random);
        assertThat(collection.refresh().documents()).isEqualTo(before);
        writer.commit();
        assertThat(collection.documents()).isEqualTo(before);
        collection = collection.refresh();
        DocumentIndex expected = model.index();
        for (int i = 0; i < 4 && !model.texts.isEmpty(); i++) {
          Query query = SpanCase.random(random, List.of()).query();
          LineView view =
              LineView.whole()
                  .context(random.nextInt(2), random.nextInt(2))
                  .limit(1 + random.nextInt(30));
          view =
              random.nextBoolean()
                  ? view
                  : view.after(
                      expected.documents().get(random.nextInt(model.texts.size())),
                      random.nextInt(4));
          assertThat(answers(collection, query, view))
              .as("round %d", round)
              .isEqualTo(answers(expected, query, view));
        }
        assertThat(CollectionModel.contentOf(folder)).isEqualTo(model.texts);
        CollectionModel.checkNothingIsLeft(folder);
        hasSubtracted |= manifest().paths().size() > manifest().shards().size();
      }
      DocumentIndex.Builder builder = DocumentIndex.builder();
      try (DocumentReader reader = DocumentReader.into(builder)) {
        reader.read(collection);
        assertThat(builder.build(new NaiveIndex()).lines("a")).isEqualTo(collection.lines("a"));
      }
    }
    assertThat(hasSubtracted).isTrue();
  }

  @Test
  void aCountSubtractsAndDoesNotLocate() throws IOException {
    List<String> plans = new ArrayList<>();
    try (CollectionWriter writer =
        writer(1 << 20).algorithm(new SteppingIndex(), Options.defaults())) {
      for (int i = 0; i < 100; i++) {
        writer.put("d" + i, Text.of("ab".repeat(20)));
      }
      writer.commit();
      for (int i = 0; i < 20; i++) {
        writer.delete("d" + 3 * i);
        writer.commit();
      }
    }
    assertThat(
            DocumentCollection.open(folder)
                .count(Query.of("ab").onPlan(plan -> plans.add(plan.toString()))))
        .isEqualTo(80 * 20);
    assertThat(plans).containsExactly("count in the index");
    assertThat(manifest().paths()).hasSizeBetween(2, 5);
    assertThatThrownBy(() -> IndexFiles.shards(folder)).hasMessageContaining("deleted");
    assertThat(new String(manifest().toBytes(), UTF_8)).startsWith("pajar shards 2\n");
  }

  @Test
  void aCommitOfMoreDocumentsThanCanBeNumberedIsRefused() throws IOException {
    int documents = 1 << 14;
    try (CollectionWriter writer =
        writer(1 << 20).algorithm(new NaiveIndex(), Options.defaults())) {
      for (int i = 0; i < documents; i++) {
        writer.put("d" + i, Text.of(""));
      }
      writer.commit();
    }
    Revision revision =
        new Revision(folder, new LocalDirectory(folder), Options.defaults(), 1 << 20);
    Segment segment = revision.segments().get(0);
    for (int i = 0; i < Integer.MAX_VALUE / documents; i++) {
      revision.add(segment);
    }
    assertThatThrownBy(revision::commit)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("at most 2,147,483,647 documents");
    assertThat(DocumentCollection.open(folder).documents()).hasSize(documents);
  }

  @Test
  void segmentsStayFewAndCompactLeavesOne() throws IOException {
    try (CollectionWriter writer =
        writer(1 << 20).algorithm(new NaiveIndex(), Options.defaults())) {
      for (int i = 0; i < 300; i++) {
        writer.put("d" + i % 250, Text.of("x".repeat(100)));
        writer.commit();
        assertThat(manifest().shards()).hasSizeLessThanOrEqualTo(15);
      }
      writer.compact();
      writer.commit();
    }
    assertThat(IndexFiles.shards(folder)).hasSize(1);
    assertThat(DocumentCollection.open(folder).length()).isEqualTo(25_000);
  }

  @Test
  void aReaderNeverSeesHalfACommit() throws Exception {
    try (CollectionWriter writer =
        writer(1 << 20).algorithm(new NaiveIndex(), Options.defaults())) {
      writer.commit();
      AtomicBoolean isDone = new AtomicBoolean();
      CompletableFuture<Integer> reader =
          CompletableFuture.supplyAsync(
              () -> {
                int opened = 0;
                do {
                  try (DocumentCollection collection = DocumentCollection.open(folder)) {
                    assertThat(collection.count("left")).isEqualTo(collection.count("right"));
                    opened++;
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                } while (!isDone.get());
                return opened;
              });
      for (int i = 0; i < 100; i++) {
        writer.put("a" + i % 7, Text.of("left".repeat(i)));
        writer.put("b" + i % 7, Text.of("right".repeat(i)));
        writer.commit();
      }
      isDone.set(true);
      assertThat(reader.get()).isPositive();
    }
  }

  @Test
  void whatIsNotCommittedIsDroppedAndOneWriterIsLetIn() throws IOException {
    try (CollectionWriter writer = writer(10).algorithm(new NaiveIndex(), Options.defaults())) {
      assertThatThrownBy(() -> DocumentCollection.open(folder)).hasMessageContaining("unfinished");
      writer.putSequence("kept", Text.of("acgt"));
      writer.commit();
      assertThatThrownBy(() -> CollectionWriter.open(folder))
          .hasMessageContaining("another writer");
      writer.put("dropped", Text.of("more than a segment"));
      assertThat(writer.deleteWithin("k*")).isEqualTo(1);
    }
    assertThat(CollectionModel.contentOf(folder)).isEqualTo(Map.of("kept", "ACGT"));
    CollectionModel.checkNothingIsLeft(folder);
    CollectionWriter closed = CollectionWriter.open(folder);
    closed.close();
    assertThatThrownBy(closed::commit).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void otherDataAndSegmentsWithoutAManifestAreLeftAlone() throws IOException {
    try (CollectionWriter writer = writer(100).algorithm(new NaiveIndex(), Options.defaults())) {
      writer.put("a", Text.of("text"));
      writer.commit();
    }
    Path segment = IndexFiles.shards(folder).get(0);
    Files.delete(folder.resolve(ShardManifest.FOLDER).resolve(ShardManifest.fileName(2)));
    assertThatThrownBy(() -> CollectionWriter.open(folder))
        .isInstanceOf(CorruptIndexException.class);
    assertThatThrownBy(() -> CollectionWriter.open(segment.getParent()))
        .hasMessageContaining("is no collection");
    assertThat(segment).exists();
  }
}
