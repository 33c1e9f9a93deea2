package dev.pajar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.contract.SpanCase;
import dev.pajar.internal.collection.Commit;
import dev.pajar.internal.collection.LocalDirectory;
import dev.pajar.internal.collection.SegmentMaker;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.documents.Entries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** What a collection should hold, and random changes to both. */
final class CollectionModel {
  private static final List<PatternIndex> ALGORITHMS =
      List.of(new SteppingIndex(), new NaiveIndex(), new BlockFilterIndex());

  final TreeMap<String, String> texts = new TreeMap<>(Entries::compare);

  /** Makes a few changes, without committing them. */
  void change(CollectionWriter writer, Random random) throws IOException {
    writer.algorithm(ALGORITHMS.get(Math.max(0, random.nextInt(6) - 3)), Options.defaults());
    for (int left = 1 + random.nextInt(texts.isEmpty() ? 30 : 5); left > 0; left--) {
      String name =
          SpanCase.name(random.nextInt(12))
              + (random.nextBoolean() ? "" : random.nextBoolean() ? "/é" : "-x");
      if (random.nextInt(4) == 0) {
        texts.remove(name);
        writer.delete(name);
      } else {
        texts.put(name, SpanCase.randomTexts(random).get(random.nextInt(4)));
        writer.put(name, Text.of(texts.get(name)));
      }
    }
    if (random.nextInt(12) == 0) {
      writer.compact();
    }
  }

  DocumentIndex index() {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    texts.forEach((name, text) -> builder.add(name, Text.of(text)));
    return builder.build(new NaiveIndex());
  }

  static Map<String, String> contentOf(Path directory) throws IOException {
    Map<String, String> content = new LinkedHashMap<>();
    try (DocumentCollection collection = DocumentCollection.open(directory)) {
      for (Document document : collection.documents()) {
        assertThat(
                content.put(
                    document.name(),
                    new String(collection.extract(document, 0, (int) document.length()), UTF_8)))
            .isNull();
      }
    }
    return content;
  }

  /**
   * Fails unless the directory holds one manifest, the lock, and just the files that are listed.
   */
  static void checkNothingIsLeft(Path directory) throws IOException {
    LocalDirectory files = new LocalDirectory(directory);
    assertThat(files.list(SegmentMaker.FOLDER))
        .map(name -> SegmentMaker.FOLDER + "/" + name)
        .containsExactlyInAnyOrderElementsOf(Commit.read(files).manifest().paths());
    assertThat(files.list(ShardManifest.FOLDER)).hasSize(2);
  }
}
