package dev.pajar.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.ByteCount;
import dev.pajar.DocumentIndex;
import dev.pajar.Line;
import dev.pajar.Match;
import dev.pajar.MaximalMatch;
import dev.pajar.Query;
import dev.pajar.Searchable;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.maximal.Stretches;
import dev.pajar.internal.query.Planner;
import dev.pajar.internal.query.Strategy;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.text.Nucleotides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maximal matches, following bytes and best matches are those that a naive search gives. */
interface MaximalContract {
  @Test
  default void everyRouteFindsTheMaximalMatches(Subject subject) {
    Random random = new Random(Long.getLong("pajar.seed", 101));
    for (int round = 0; round < 3; round++) {
      List<String> texts = SchemesContract.texts(random, "ACGT", /* isDna= */ true);
      BitSet sequences = new BitSet();
      sequences.set(round, texts.size());
      Corpus corpus = SchemesContract.corpus(texts, sequences, subject);
      for (int i = 0; i < 4; i++) {
        boolean both = i % 2 == 0;
        int left = i < 2 ? -1 : 3;
        int minLength = new int[] {1, 4, 12, 25}[random.nextInt(4)];
        List<String> patterns =
            Stream.generate(() -> mosaic(random, texts, both ? "ACGTN" : "ACGTa\0"))
                .limit(3)
                .toList();
        Query query = Query.anyOf(patterns.toArray(new String[0]));
        query = both ? query.bothStrands() : query;
        query = left < 0 ? query : query.where(document -> document.number() != left);
        List<MaximalMatch> expected = new ArrayList<>();
        for (int number = 0; number < patterns.size(); number++) {
          expected.addAll(
              naive(
                  number,
                  patterns.get(number),
                  minLength,
                  part -> count(part, texts, sequences, left, both)));
        }
        for (Strategy strategy : List.of(Strategy.LOCATE, Strategy.LITERALS, Strategy.EXTRACT)) {
          Stretches found =
              new Planner(corpus, new Threads(null, 2), Access.API.search(query), strategy)
                  .maximalMatches(minLength);
          assertEquals(
              expected,
              IntStream.range(0, found.size())
                  .mapToObj(
                      j ->
                          new MaximalMatch(
                              found.string(j), found.start(j), found.end(j), found.count(j)))
                  .toList(),
              strategy + " for " + patterns + " from length " + minLength);
        }
      }
    }
  }

  @Test
  default void partsAnswerAsOneText(Subject subject) {
    try (DocumentIndex one = index(subject, "abracadabra", "cadet");
        DocumentIndex other = index(subject, "", "abr", "bracelet")) {
      Searchable both = Searchable.union(List.of(one, other));
      assertEquals(
          List.of(
              new MaximalMatch(0, 1, 6, 1),
              new MaximalMatch(0, 2, 7, 1),
              new MaximalMatch(0, 8, 10, 2)),
          both.maximalMatches("xabracexet", 2));
      assertEquals(Optional.of(new MaximalMatch(0, 1, 4, 3)), both.longestMatch("-abr-bra"));
      assertEquals(Optional.empty(), both.longestMatch("zz"));
      assertEquals(
          List.of(
              new ByteCount((byte) 'b', 3),
              new ByteCount((byte) 'c', 2),
              new ByteCount((byte) 'd', 2)),
          both.following("a"));
      assertEquals(
          List.of(new ByteCount((byte) 'a', 1)), both.following(Query.of("br").within("bracelet")));
      assertThrows(IllegalArgumentException.class, () -> both.following(Query.regex("a")));
      assertThrows(IllegalArgumentException.class, () -> both.maximalMatches("a", 0));
    }
  }

  @Test
  default void theBestMatchesAreThoseWithTheFewestErrors(Subject subject) {
    Random random = new Random(102);
    List<String> texts = SchemesContract.texts(random, "ACGT", /* isDna= */ true);
    DocumentIndex.Builder builder = DocumentIndex.builder();
    texts.forEach(text -> builder.addSequence("", Text.of(text)));
    try (DocumentIndex index = builder.build(subject.algorithm(), subject.options())) {
      for (int i = 0; i < 6; i++) {
        ErrorCase asked = ErrorCase.random(random, texts, true, 3);
        List<Match> all = index.matches(asked.query());
        List<Match> expected =
            all.stream()
                .filter(
                    match ->
                        all.stream()
                            .noneMatch(
                                other ->
                                    other.pattern() == match.pattern()
                                        && other.errors() < match.errors()))
                .toList();
        Query best = index.best(asked.query());
        assertEquals(expected, index.matches(best), "the best of " + asked);
        assertEquals(
            expected.stream().map(Match::document).distinct().toList(),
            index.lines(best).stream().map(Line::document).toList(),
            "the best lines of " + asked);
      }
    }
  }

  private static DocumentIndex index(Subject subject, String... texts) {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    Arrays.stream(texts).forEach(text -> builder.add(text, Text.of(text)));
    return builder.build(subject.algorithm(), subject.options());
  }

  /** Returns pieces of the texts on either strand, with other letters between some. */
  private static String mosaic(Random random, List<String> texts, String others) {
    String joined = String.join("", texts);
    StringBuilder pattern = new StringBuilder("A");
    while (pattern.length() < 120) {
      int from = random.nextInt(joined.length());
      String piece = joined.substring(from, Math.min(joined.length(), from + random.nextInt(70)));
      pattern.append(random.nextInt(4) == 0 ? reverse(piece) : piece);
      pattern.append(others.charAt(random.nextInt(others.length())));
    }
    return pattern.toString();
  }

  private static String reverse(String bases) {
    return new String(Nucleotides.reverseComplement(bases.getBytes(UTF_8)), UTF_8);
  }

  private static long count(
      String part, List<String> texts, BitSet sequences, int left, boolean both) {
    long count = 0;
    for (int i = 0; i < texts.size() && !(both && part.contains("N")); i++) {
      for (String strand : both ? List.of(part, reverse(part)) : List.of(part)) {
        String form = sequences.get(i) ? strand.toUpperCase(Locale.ROOT) : strand;
        count +=
            i == left
                ? 0
                : Oracle.locate(texts.get(i).getBytes(UTF_8), form.getBytes(UTF_8)).length;
      }
    }
    return count;
  }

  static List<MaximalMatch> naive(
      int number, String pattern, int minLength, ToLongFunction<String> count) {
    List<MaximalMatch> found = new ArrayList<>();
    for (int start = 0, reached = 0; start < pattern.length(); start++) {
      int end = Math.max(start, reached);
      while (end < pattern.length() && count.applyAsLong(pattern.substring(start, end + 1)) > 0) {
        end++;
      }
      if (end > reached && end - start >= minLength) {
        found.add(
            new MaximalMatch(number, start, end, count.applyAsLong(pattern.substring(start, end))));
      }
      reached = end;
    }
    return found;
  }
}
