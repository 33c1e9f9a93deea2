package dev.pajar.online.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Document;
import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.internal.cursor.Cursors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScanListingTest {
  private static final int CHUNK = ScanCursor.CHUNK_BYTES;

  @Test
  void aScanJumpsOverWhatIsNotWantedAndForgetsItsPartialMatch() {
    Text text = Text.of("a".repeat(10 * CHUNK));
    ScanEngine engine = new ScanEngine(text, new KmpIndex()::compile);
    long resume = 10L * CHUNK - 3;
    long[] found =
        Cursors.sorted(
            engine.witnesses(new byte[] {'a', 'a'}, at -> at == 0 ? 0 : Math.max(at, resume)));
    assertThat(found).hasSize(CHUNK + 1).endsWith(CHUNK - 2, resume, resume + 1);
  }

  @Test
  void jumpsLoseNoDocument() {
    Random random = new Random(65);
    List<String> texts = new ArrayList<>();
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (int i = 0; i < 40; i++) {
      StringBuilder text = new StringBuilder();
      int length = random.nextInt(i % 3 == 0 ? 4 * CHUNK : 9);
      random.ints(length, 'a', 'c').forEach(text::appendCodePoint);
      texts.add(text.toString());
      builder.add("document", Text.of(text.toString()));
    }
    for (String algorithm : List.of("scan", "shift-and", "kmp")) {
      DocumentIndex index = builder.build(PatternIndex.named(algorithm));
      for (int length = 1; length < 18; length++) {
        String one = "abbababbbaabaaabba".substring(0, length);
        String other = "bbabaabbbbabaaabab".substring(length);
        List<Document> listed =
            index
                .withParallelism(Parallelism.of(1 + length % 3))
                .documents(Query.of(one).andNot(Query.of(other)));
        assertThat(listed.stream().map(Document::number).toList())
            .isEqualTo(
                IntStream.range(0, texts.size())
                    .filter(i -> texts.get(i).contains(one) && !texts.get(i).contains(other))
                    .boxed()
                    .toList());
      }
    }
  }
}
