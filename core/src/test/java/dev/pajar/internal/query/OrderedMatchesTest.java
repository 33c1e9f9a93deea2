package dev.pajar.internal.query;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrderedMatchesTest {
  @Test
  void anyBudgetGivesTheOrderOfANaiveSearch() {
    Random random = new Random(1);
    StringBuilder letters = new StringBuilder("a".repeat(1500));
    random.ints(9000, 0, 300).forEach(draw -> letters.append(draw == 0 ? "aab" : "c"));
    List<String> texts = List.of(letters.toString(), "", "ab".repeat(400));
    Corpus corpus =
        CorpusWriter.build(
            List.of("0", "1", "2"),
            texts.stream().map(Text::of).toList(),
            new BitSet(),
            new NaiveIndex(),
            Options.defaults());
    for (List<String> patterns :
        List.<List<String>>of(List.of(), List.of("a"), List.of("ab", "a", "x", "a"))) {
      List<String> expected = naive(texts, patterns);
      List<byte[]> bytes = patterns.stream().map(each -> each.getBytes(US_ASCII)).toList();
      List<MatchSet> sets =
          new MatchSets(
                  corpus,
                  new PatternSet(bytes, MatchOptions.NONE),
                  /* onlyCounts= */ false,
                  Threads.ONE,
                  CostModel.of(corpus))
              .sets();
      for (long budget : new long[] {100, 700, 8000, Long.MAX_VALUE}) {
        for (int limit : new int[] {1, 1700, Integer.MAX_VALUE}) {
          List<String> found = new ArrayList<>();
          boolean tookAll =
              new OrderedMatches(corpus, sets, new Threads(null, 3), budget)
                  .stream(
                      at ->
                          found.add(at.document().name() + " " + at.offset() + " " + at.pattern())
                              && found.size() < limit);
          assertThat(found).isEqualTo(expected.subList(0, Math.min(limit, expected.size())));
          assertThat(tookAll).isEqualTo(limit > expected.size());
        }
      }
    }
  }

  private static List<String> naive(List<String> texts, List<String> patterns) {
    List<String> found = new ArrayList<>();
    for (int document = 0; document < texts.size(); document++) {
      for (int at = 0; at < texts.get(document).length(); at++) {
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
          if (texts.get(document).startsWith(patterns.get(pattern), at)) {
            found.add(document + " " + at + " " + pattern);
          }
        }
      }
    }
    return found;
  }
}
