package dev.pajar.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.bench.Disagreement;
import dev.pajar.bench.corpus.Logs;
import dev.pajar.bench.corpus.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of the rows on lines that need no other program. */
class LineRowsTest {
  @TempDir Path corpus;

  @Test
  void luceneAgreesWithPajarAcrossBlocks(@TempDir Path cache) throws IOException {
    String code =
        "struct a;\r\n\n xa_lock_irq(x); mutex_lock(é); mutex_lock(m);\nlock_ xa_\nreturn 0;\n";
    Files.writeString(corpus.resolve("a.c"), code.repeat(1000) + "xa_for_each_marked 555-1234");
    Files.writeString(corpus.resolve("b.h"), code);
    Files.writeString(corpus.resolve("empty"), "");
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (Path file : Trees.files(corpus)) {
      builder.add(file.toString(), Text.map(file));
    }
    try (DocumentIndex index = builder.build(PatternIndex.named("trigram"))) {
      Path folder = cache.resolve("lucene");
      LuceneWriter.write(index.documents().stream().map(Document::name).toList(), folder);
      try (LuceneSearcher lucene = new LuceneSearcher(folder)) {
        for (LineQuery query : LineQueries.suiting(corpus)) {
          assertThat(lucene.search(query)).isNotEmpty().isEqualTo(query.ask(index));
        }
        assertThat(lucene.search(LineQuery.literal("absent"))).isEmpty();
      }
    }
  }

  @Test
  void logsAreReproducibleAndAreSearchedForIdentifiers(@TempDir Path again) throws IOException {
    Logs.write(corpus, 2, 5000);
    Logs.write(again, 2, 5000);
    assertThat(corpus.resolve("app-001.log")).hasSameBinaryContentAs(again.resolve("app-001.log"));
    assertThat(LineQueries.suiting(corpus))
        .extracting(query -> query.pattern().length())
        .startsWith(8, 16, 32);
  }

  @Test
  void aSideMustAgreeOnTheFilesThatItCovers() throws IOException {
    LineQuery query = LineQuery.literal("x");
    LineSide all = new LineSide("all", () -> List.of("a:1:x", "b:1:x"));
    LineSide some = new LineSide("some", () -> List.of("b:1:x"), line -> line.startsWith("b:"));
    LineSide faulty = new LineSide("faulty", List::of, some.covers());
    assertThat(LineRounds.millis(query, List.of(all, some))).containsOnlyKeys("all", "some");
    assertThatThrownBy(() -> LineRounds.millis(query, List.of(all, faulty)))
        .isInstanceOf(Disagreement.class)
        .hasMessageContaining("faulty");
  }
}
