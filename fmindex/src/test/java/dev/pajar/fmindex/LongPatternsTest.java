package dev.pajar.fmindex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.MaximalMatch;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.maximal.Stretches;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.query.Strategy;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Search;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Patterns that are cut into parts, with matches far longer than a part, and tandem repeats. */
class LongPatternsTest {
  private final Random random = new Random(7);

  @Test
  void stepsAgreeWithTheAutomaton() {
    for (int round = 0; round < 12; round++) {
      String unit = bases(1 + random.nextInt(round % 2 == 0 ? 3 : 40));
      String text = bases(30_000) + unit.repeat(5 + random.nextInt(300)) + bases(9_000);
      StringBuilder pattern = new StringBuilder();
      while (pattern.length() < 60_000) {
        int from = random.nextInt(text.length());
        pattern.append(
            text, from, Math.min(text.length(), from + random.nextInt(1 << random.nextInt(16))));
        pattern.append(
            random.nextInt(8) == 0
                ? unit.repeat(random.nextInt(9000) / unit.length())
                : bases(random.nextInt(3)));
      }
      int minLength = new int[] {1, 19, 100, 5000}[round % 4];
      Search search = Access.API.search(Query.of(pattern.toString()).bothStrands());
      Corpus corpus =
          CorpusWriter.build(
              List.of("t"),
              List.of(Text.of(text)),
              new BitSet(),
              PatternIndex.named("fm"),
              Options.defaults());
      assertThat(
              describe(
                  new Planner(corpus, new Threads(null, 2), search, null)
                      .maximalMatches(minLength)))
          .isEqualTo(
              describe(
                  new Planner(corpus, Threads.ONE, search, Strategy.EXTRACT)
                      .maximalMatches(minLength)));
    }
  }

  /** Following each of these matches alone would take 10^10 steps. */
  @Test
  @Timeout(60)
  void aGapLongerThanTheTextsIsNotQuadratic() {
    DocumentIndex index =
        DocumentIndex.builder()
            .add("t", Text.of("N".repeat(20_000)))
            .build(PatternIndex.named("fm"));
    List<MaximalMatch> found = index.maximalMatches("N".repeat(500_000), 31);
    assertThat(found).hasSize(480_001).endsWith(new MaximalMatch(0, 480_000, 500_000, 1));
  }

  private static List<String> describe(Stretches found) {
    return IntStream.range(0, found.size())
        .mapToObj(i -> found.start(i) + "-" + found.end(i) + " x" + found.count(i))
        .toList();
  }

  private String bases(int length) {
    StringBuilder bases = new StringBuilder();
    random.ints(length, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    return bases.toString();
  }
}
