package dev.pajar.release;

import static dev.pajar.release.FixtureTexts.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.pajar.CollectionWriter;
import dev.pajar.Document;
import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.Occurrence;
import dev.pajar.Options;
import dev.pajar.Searchable;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import dev.pajar.internal.documents.Entries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the files that releases wrote, and compares their answers with a naive search. */
class FixturesTest {
  @BeforeAll
  static void writeOnRequest() throws IOException {
    for (Fixture fixture : Fixture.required()) {
      if (Recording.remakes(fixture.file()) && Files.exists(fixture.file())) {
        MoreFiles.deleteRecursively(fixture.file(), RecursiveDeleteOption.ALLOW_INSECURE);
      }
      if (Recording.IS_ON && !Files.exists(fixture.file())) {
        Files.createDirectories(fixture.file().getParent());
        fixture.writer().write(fixture.file());
      }
    }
  }

  static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path kind : Checkout.list(Fixture.FOLDER)) {
      Checkout.list(kind).forEach(file -> files.add(Fixture.FOLDER.relativize(file)));
    }
    return files;
  }

  @Test
  void noneIsMissing() {
    assertThat(Fixture.required().stream().map(Fixture::file).filter(Files::notExists))
        .as("missing fixtures; " + Recording.HOW)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensAndAnswersRightly(Path name) {
    assertThatCode(() -> check(name))
        .as("%s must open in every later release: see docs/compatibility.md", name)
        .doesNotThrowAnyException();
  }

  private static void check(Path name) throws IOException {
    Path file = Fixture.FOLDER.resolve(name);
    switch (name.getName(0).toString()) {
      case "documents" -> checkDocuments(file);
      case "sequences" -> checkSequences(file);
      case "one-sequence" -> checkOneSequence(file);
      case "searcher" -> checkSearcher(file, FixtureTexts.longText());
      case "genome" -> checkSearcher(file, FixtureTexts.genome());
      case "shards" -> checkShards(file);
      case "collection" -> checkCollection(file);
      case "bwt" -> checkTransform(file, String.join("", FixtureTexts.documents().values()));
      case "rle" -> checkTransform(file, FixtureTexts.longText());
      default -> throw new AssertionError("no test reads " + name);
    }
  }

  private static void checkDocuments(Path file) throws IOException {
    Searcher.verify(file);
    try (DocumentIndex index = DocumentIndex.open(file)) {
      assertThat(file.getFileName().toString()).startsWith(index.algorithm() + ".v");
      checkAnswers(index, FixtureTexts.documents());
    }
  }

  private static void checkSequences(Path file) throws IOException {
    Searcher.verify(file);
    Map<String, String> texts = FixtureTexts.sequences();
    texts.put("plain", "GATTACA");
    try (DocumentIndex index = DocumentIndex.open(file)) {
      checkAnswers(index, texts);
      assertThat(index.documents("gattaca"))
          .map(Document::name)
          .containsExactlyElementsOf(FixtureTexts.sequences().keySet());
    }
  }

  private static void checkOneSequence(Path file) throws IOException {
    Searcher.verify(file);
    try (DocumentIndex index = DocumentIndex.open(file)) {
      checkAnswers(index, FixtureTexts.oneSequence());
      assertThat(index.documents("gattaca")).hasSize(1);
    }
  }

  private static void checkSearcher(Path file, String text) throws IOException {
    Searcher.verify(file);
    try (Searcher searcher = Searcher.open(file)) {
      assertThat(searcher.extract(0, (int) searcher.length())).isEqualTo(bytes(text));
      for (String pattern : patterns(text, 8)) {
        long[] expected = positions(text, pattern).toArray();
        assertThat(searcher.locate(bytes(pattern))).as(pattern).isEqualTo(expected);
        assertThat(searcher.count(bytes(pattern))).as(pattern).isEqualTo(expected.length);
      }
    }
  }

  private static void checkShards(Path directory) throws IOException {
    Path manifest = Checkout.list(directory.resolve(ShardManifest.FOLDER)).get(0);
    List<DocumentIndex> parts = new ArrayList<>();
    for (Shard shard : ShardManifest.parse("manifest", Files.readAllBytes(manifest)).shards()) {
      Path file = directory.resolve(shard.path());
      DocumentIndex part = DocumentIndex.open(file);
      parts.add(part);
      shard.check(shard.path(), Files.size(file), part.documents().size(), part.length());
      assertThat(shard.checksum()).isEqualTo(Fixture.checksum(file));
    }
    checkAnswers(Searchable.union(parts), FixtureTexts.documents());
    parts.forEach(DocumentIndex::close);
    checkAnswers(DocumentCollection.open(directory), FixtureTexts.documents());
  }

  private static void checkCollection(Path directory) throws IOException {
    Map<String, String> sorted = new TreeMap<>(Entries::compare);
    sorted.putAll(FixtureTexts.documents());
    try (DocumentCollection collection = DocumentCollection.open(directory)) {
      collection.verify();
      checkAnswers(collection, sorted);
    }
  }

  @Test
  void theShardsOfTheFirstReleaseCanBeUpdated(@TempDir Path copy) throws IOException {
    Path shards = Fixture.FOLDER.resolve("shards/v1");
    for (Path folder : Checkout.list(shards)) {
      for (Path file : Checkout.list(folder)) {
        Path target = copy.resolve(shards.relativize(file));
        Files.copy(file, Files.createDirectories(target.getParent()).resolve(target.getFileName()));
      }
    }
    Map<String, String> texts = new LinkedHashMap<>(FixtureTexts.documents());
    String first = texts.keySet().iterator().next();
    try (CollectionWriter writer = CollectionWriter.open(copy)) {
      writer.delete(first);
      writer.commit();
      String text = texts.remove(first);
      checkAnswers(DocumentCollection.open(copy), texts);
      writer.put(first, Text.of(bytes(text)));
      writer.commit();
    }
    checkCollection(copy);
    assertThat(Checkout.list(copy.resolve("shards-0"))).isEmpty();
  }

  private static void checkTransform(Path file, String expected) throws IOException {
    Text text = Bwt.open(file).invert(Options.defaults());
    assertThat(text.toByteArray()).isEqualTo(bytes(expected));
  }

  private static void checkAnswers(Searchable index, Map<String, String> texts) {
    List<Document> documents = index.documents();
    assertThat(documents).map(Document::name).containsExactlyElementsOf(texts.keySet());
    for (Document document : documents) {
      assertThat(index.extract(document, 0, (int) document.length()))
          .isEqualTo(bytes(texts.get(document.name())));
    }
    for (String pattern : patterns(String.join("", texts.values()), 60)) {
      List<Occurrence> occurrences = new ArrayList<>();
      List<String> lines = new ArrayList<>();
      for (Document document : documents) {
        String text = texts.get(document.name());
        positions(text, pattern).forEach(at -> occurrences.add(new Occurrence(document, at)));
        positions(text, pattern)
            .map(at -> 1 + positions(text.substring(0, (int) at), "\n").count())
            .distinct()
            .forEach(number -> lines.add(document.name() + ":" + number));
      }
      assertThat(index.locate(bytes(pattern))).as(pattern).isEqualTo(occurrences);
      assertThat(index.count(bytes(pattern))).as(pattern).isEqualTo(occurrences.size());
      assertThat(index.documents(bytes(pattern)))
          .isEqualTo(occurrences.stream().map(Occurrence::document).distinct().toList());
      assertThat(index.lines(bytes(pattern)))
          .map(line -> line.document().name() + ":" + line.number())
          .isEqualTo(lines);
    }
  }

  /** Pieces of the text, of 1 to 64 bytes, and a pattern that is not in it. */
  private static List<String> patterns(String text, int count) {
    Random random = new Random(3);
    List<String> patterns = new ArrayList<>(List.of("NO SUCH NEEDLE"));
    for (int i = 0; i < count; i++) {
      int length = 1 << (i % 7);
      int start = random.nextInt(text.length() - length);
      patterns.add(text.substring(start, start + length));
    }
    return patterns;
  }

  private static LongStream positions(String text, String pattern) {
    return IntStream.iterate(
            text.indexOf(pattern), at -> at >= 0, at -> text.indexOf(pattern, at + 1))
        .asLongStream();
  }
}
