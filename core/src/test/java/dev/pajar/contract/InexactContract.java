package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.contract.InexactCase.Found;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** All kinds of pattern mean over the provider what a naive search finds. */
interface InexactContract {
  @Test
  default void inexactQueriesMatchAsANaiveSearchDoes(Subject subject) {
    Random random = new Random(9);
    for (int kind = 0; kind < InexactCase.KINDS; kind++) {
      InexactCase.Documents documents = InexactCase.Documents.random(random, kind, 100);
      try (DocumentIndex built =
          documents.builder().build(subject.algorithm(), subject.options())) {
        for (int round = 0; round < 10; round++) {
          DocumentIndex index = built.withParallelism(Parallelism.of(1 + round % 2));
          InexactCase sample = InexactCase.random(random, documents);
          List<Found> expected = sample.expected();
          long[] counts = new long[sample.patterns().size()];
          expected.forEach(match -> counts[match.pattern()]++);
          assertThat(index.matches(sample.query()).stream().map(Found::of).toList())
              .as("%s", sample)
              .isEqualTo(expected);
          assertThat(index.countAll(sample.query())).as("%s", sample).isEqualTo(counts);
          assertThat(index.documents(sample.query()))
              .as("%s", sample)
              .isEqualTo(expected.stream().map(Found::document).distinct().toList());
        }
      }
    }
  }

  @Test
  default void expressionsEditsDelimitersAndFiltersMatchAsANaiveSearchDoes(Subject subject) {
    Random random = new Random(10);
    List<String> texts = SpanCase.randomTexts(random);
    try (DocumentIndex built =
        SpanCase.builder(texts).build(subject.algorithm(), subject.options())) {
      for (int round = 0; round < 25; round++) {
        DocumentIndex index = built.withParallelism(Parallelism.of(1 + round % 2));
        SpanCase.random(random, texts).check(() -> index);
      }
    }
  }
}
