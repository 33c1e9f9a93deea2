package dev.pajar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.contract.InexactCase;
import dev.pajar.contract.InexactCase.Found;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final long AMPLE = 1L << 30;

  /** Only sweeps, in small blocks, with and without memory; a mixture; and only the index. */
  private static final List<Planner.Limits> LIMITS =
      List.of(
          new Planner.Limits(0, AMPLE, 1),
          new Planner.Limits(0, 200, 70),
          new Planner.Limits(400, AMPLE, 64),
          new Planner.Limits(50_000, 0, 1000),
          new Planner.Limits(50_000, AMPLE, 1000));

  @Test
  void everyPlanFindsWhatANaiveSearchDoes() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      InexactCase.Documents documents =
          InexactCase.Documents.random(random, round % InexactCase.KINDS, 1 + random.nextInt(150));
      InexactCase sample = InexactCase.random(random, documents);
      List<Found> expected = sample.expected();
      Corpus corpus = corpus(documents, new NaiveIndex());
      for (Planner.Limits limits : LIMITS) {
        Parallelism parallelism = Parallelism.of(1 + round % 3);
        List<Needle> needles = Needles.of(corpus, sample.query(), parallelism, limits);
        List<Found> found = new ArrayList<>();
        new OrderedOccurrences(corpus, needles, parallelism, AMPLE)
            .stream(match -> found.add(Found.of(match)));
        assertThat(found).as("%s with %s", sample, limits).isEqualTo(expected);
        assertThat(needles.stream().mapToLong(needle -> needle.count(parallelism)).sum())
            .isEqualTo(expected.size());
      }
    }
  }

  @Test
  void aSelectivePatternExtractsLittleOfTheText() {
    AtomicLong extracted = new AtomicLong();
    PatternIndex watched =
        new NaiveIndex() {
          @Override
          public Engine open(Sections sections, int version) {
            return new Scan(sections.storage("text")) {
              @Override
              public void extract(long from, byte[] into, int offset, int length) {
                extracted.addAndGet(length);
                super.extract(from, into, offset, length);
              }
            };
          }
        };
    InexactCase.Documents documents = InexactCase.Documents.random(new Random(3), 0, 3000);
    Corpus corpus = corpus(documents, watched);
    Query query = Query.of(documents.texts().get(3).substring(500, 530) + "NN").iupac();
    Planner.Limits limits = new Planner.Limits(AMPLE, AMPLE, 1000);
    extracted.set(0);
    assertThat(Needles.of(corpus, query.ignoreCase().mismatches(2), Parallelism.ONE, limits))
        .map(needle -> needle.count(Parallelism.ONE))
        .containsExactly(1L);
    assertThat(extracted.get()).isLessThan(1000);
  }

  @Test
  void patternsThatFilterNothingAreStillAnswered() {
    int length = 100_000;
    DocumentIndex index = DocumentOracle.of("ACGT".repeat(length / 4)).build();
    assertThat(index.count(Query.of("N".repeat(500)).iupac())).isEqualTo(length - 499);
    assertThat(index.count(Query.of("xyz").mismatches(Integer.MAX_VALUE))).isEqualTo(length - 2);
    assertThat(index.count(Query.of("acgt".repeat(500)).ignoreCase().bothStrands()))
        .isEqualTo(2 * (length / 4 - 499));
  }

  @Test
  void anInterruptEndsAQuery() {
    DocumentIndex index = DocumentOracle.of("ACGT").build();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> index.count(Query.of("NN").iupac()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aCollectionMayHoldNothing() {
    Query query = Query.of("AN").iupac().mismatches(2);
    assertThat(DocumentOracle.of().build().matches(query)).isEmpty();
    assertThat(DocumentOracle.of("", "").build().matches(query)).isEmpty();
  }

  @Test
  void onlyNucleotidesHaveCodesAndStrands() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.of("ACXT").iupac())
        .withMessageContaining("'X' at position 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.anyOf(DocumentOracle.patterns("A", "A\n")).bothStrands())
        .withMessageContaining("pattern 2 has the byte 0x0A");
  }

  private static Corpus corpus(InexactCase.Documents documents, PatternIndex algorithm) {
    List<String> names = new ArrayList<>();
    List<Text> texts = new ArrayList<>();
    BitSet sequences = new BitSet();
    for (int i = 0; i < documents.texts().size(); i++) {
      Text text = Text.of(documents.texts().get(i).getBytes(ISO_8859_1));
      sequences.set(i, documents.sequences().get(i));
      names.add(Integer.toString(i));
      texts.add(sequences.get(i) ? new UpperCase(text) : text);
    }
    return CorpusWriter.build(names, texts, sequences, algorithm, Options.defaults());
  }
}
