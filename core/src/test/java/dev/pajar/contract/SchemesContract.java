package dev.pajar.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pajar.Line;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.query.Strategy;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Layout;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.schemes.Hits;
import dev.pajar.internal.schemes.Seeding;
import dev.pajar.internal.schemes.SuffixFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Mismatches and edits in sequences and in ASCII text are those that dynamic programming finds. */
interface SchemesContract {
  @Test
  default void errorsAreFoundExhaustively(Subject subject) {
    Random random = new Random(Long.getLong("pajar.seed", 91));
    for (int round = 0; round < Integer.getInteger("pajar.rounds", 2); round++) {
      boolean isDna = round % 3 != 1;
      List<String> texts =
          texts(random, isDna ? "AAAACCCGGGTTTT" : "eeeetttaaoinsrhldQZ,    ", isDna);
      BitSet sequences = new BitSet();
      sequences.set(0, isDna ? texts.size() : 0);
      Corpus corpus = corpus(texts, sequences, subject);
      boolean hasSchemes = Seeding.suits(corpus.stored().engine());
      for (int i = 0; i < (hasSchemes ? 12 : 3); i++) {
        ErrorCase asked = ErrorCase.random(random, texts, isDna, 1 + random.nextInt(4));
        check(corpus, texts, asked, new Threads(null, 1 + i % 2));
        if (hasSchemes) {
          checkWithNoLimit(corpus, texts, asked);
        }
      }
      if (hasSchemes && isDna) {
        List<String> reads = ErrorCase.random(random, texts, true, 150).patterns();
        check(
            corpus,
            texts,
            new ErrorCase(reads, 0, false, false, false, true, 0, 0),
            new Threads(null, 2));
      }
    }
  }

  static Corpus corpus(List<String> texts, BitSet sequences, Subject subject) {
    return CorpusWriter.build(
        IntStream.range(0, texts.size()).mapToObj(SpanCase::name).toList(),
        texts.stream().map(Text::of).toList(),
        sequences,
        subject.algorithm(),
        subject.options());
  }

  private static void check(Corpus corpus, List<String> texts, ErrorCase asked, Threads threads) {
    List<String> expected = asked.expected(texts);
    Search search = Access.API.search(asked.query());
    for (Strategy strategy :
        Arrays.asList(Strategy.LOCATE, asked.errors() == 0 ? null : Strategy.EXTRACT)) {
      List<String> found = new ArrayList<>();
      new Planner(corpus, threads, search, strategy)
          .matches(
              match -> {
                long start = corpus.documents().startOf(match.document());
                return found.add(
                    ErrorCase.show(
                        match.pattern(),
                        match.isReverse(),
                        start + match.offset(),
                        start + match.end(),
                        match.errors()));
              });
      assertEquals(expected, found, strategy + " for " + asked);
    }
    assertEquals(
        expected.size(),
        Arrays.stream(new Planner(corpus, threads, search, null).countAll()).sum(),
        "the count of " + asked);
    Layout snippets = Layout.WHOLE.withSnippets(20, 10);
    List<List<Line>> lines = List.of(new ArrayList<>(), new ArrayList<>());
    new Planner(corpus, threads, search, Strategy.EXTRACT).lines(snippets, lines.get(0)::add);
    new Planner(corpus, threads, search, Strategy.LOCATE).lines(snippets, lines.get(1)::add);
    assertEquals(lines.get(0), lines.get(1), "the lines of " + asked);
  }

  /** In so short a text, a plan would leave many strands to the other routes. */
  private static void checkWithNoLimit(Corpus corpus, List<String> texts, ErrorCase asked) {
    PatternSet patterns = Access.API.search(asked.query()).patterns();
    List<byte[]> symbols =
        String.join("", texts)
            .chars()
            .filter(each -> each != '\n')
            .distinct()
            .mapToObj(each -> new byte[] {(byte) each})
            .toList();
    SuffixFilter filter =
        new SuffixFilter(
            Seeding.of(corpus.stored().engine(), corpus.stored().length(), symbols),
            new AllStrands(patterns),
            Threads.ONE,
            1e15,
            1L << 32);
    filter.finish();
    List<String> found = new ArrayList<>();
    for (int strand = 0; strand < patterns.strands(); strand++) {
      for (Hits hits : filter.hits(strand)) {
        for (long position : Cursors.sorted(hits.positions().get())) {
          long start = position + (hits.length() == 0 ? 1 : 0);
          found.add(
              ErrorCase.show(
                  patterns.patternOf(strand),
                  patterns.isReverse(strand),
                  start,
                  start + hits.length(),
                  0));
        }
      }
    }
    found.sort(null);
    assertEquals(
        asked.expected(texts).stream().map(each -> each.replaceFirst("\\d+$", "0")).toList(),
        found,
        "the schemes for " + asked);
  }

  record AllStrands(PatternSet all) implements SuffixFilter.Strands {
    @Override
    public int size() {
      return all.strands();
    }

    @Override
    public PatternSet patterns(int strand) {
      return all;
    }

    @Override
    public int number(int strand) {
      return strand;
    }
  }

  /** They have changed copies of one another, short tandem repeats, and gaps or line ends. */
  static List<String> texts(Random random, String letters, boolean isDna) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int length : new int[] {1200, 9, 700, 900}) {
      StringBuilder text = new StringBuilder();
      while (text.length() < length) {
        String earlier = texts.get(random.nextInt(texts.size())) + text;
        int kind = random.nextInt(60);
        if (kind == 0 && !earlier.isEmpty()) {
          int from = random.nextInt(earlier.length());
          text.append(earlier, from, Math.min(earlier.length(), from + random.nextInt(150)));
        } else if (kind == 1 && text.length() > 3) {
          text.append(
              text.substring(text.length() - 1 - random.nextInt(3)).repeat(random.nextInt(12)));
        } else if (kind == 2 && random.nextBoolean()) {
          text.append(isDna ? "N".repeat(random.nextInt(5)) : "\n");
        } else {
          text.append(letters.charAt(random.nextInt(letters.length())));
        }
      }
      texts.add(text.toString());
    }
    return texts;
  }
}
