package dev.pajar.internal.query;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.BlockFilterIndex;
import dev.pajar.DocumentIndex;
import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Query;
import dev.pajar.SteppingIndex;
import dev.pajar.Text;
import dev.pajar.contract.InexactCase;
import dev.pajar.contract.InexactCase.Found;
import dev.pajar.contract.SpanCase;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.text.UpperCase;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final long AMPLE = 1L << 30;

  private static final Costs COSTS = new Costs(1000, 1000, 100);

  /** Only reading, in small blocks, with and without memory; a mixture; and only the index. */
  private static final List<CostModel> MODELS =
      List.of(
          new CostModel(null, 0, AMPLE, 1, null),
          new CostModel(null, 0, 200, 70, null),
          new CostModel(COSTS, 300, AMPLE, 64, null),
          new CostModel(COSTS, 1_000_000, 0, 1000, null),
          new CostModel(COSTS, 1_000_000, AMPLE, 1000, null));

  private boolean pauses;
  private final AtomicLong extracted = new AtomicLong();
  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong longestCounted = new AtomicLong();

  @Test
  void everyPlanFindsWhatANaiveSearchDoes() {
    Random random = new Random(2);
    for (int round = 0; round < 240; round++) {
      InexactCase.Documents documents =
          InexactCase.Documents.random(random, round % InexactCase.KINDS, 1 + random.nextInt(150));
      InexactCase sample = InexactCase.random(random, documents);
      List<Found> expected = sample.expected();
      Corpus corpus =
          corpus(documents, random.nextBoolean() ? new NaiveIndex() : new SteppingIndex());
      for (CostModel model : MODELS) {
        Threads threads = new Threads(null, 1 + round % 3);
        List<MatchSet> sets =
            new MatchSets(
                    corpus,
                    Access.API.search(sample.query()).patterns(),
                    /* onlyCounts= */ false,
                    threads,
                    model)
                .sets();
        List<Found> found = new ArrayList<>();
        new OrderedMatches(corpus, sets, threads, AMPLE)
            .stream(match -> found.add(Found.of(match)));
        assertThat(found).as("%s with %s", sample, model).isEqualTo(expected);
        assertThat(sets.stream().mapToLong(set -> set.count(threads)).sum())
            .isEqualTo(expected.size());
      }
    }
  }

  @Test
  void anEngineWithStepsIsSteppedThroughAndLittleIsExtracted() {
    InexactCase.Documents documents = InexactCase.Documents.random(new Random(3), 0, 3000);
    DocumentIndex index = documents.builder().build(watched(Optional.of(COSTS)));
    Query query =
        Query.of(documents.texts().get(3).substring(500, 530) + "NN")
            .iupac()
            .ignoreCase()
            .mismatches(2);
    assertThat(index.count(query)).isEqualTo(1);
    assertThat(extracted.get()).isLessThan(1000);
    assertThat(steps.get()).isBetween(30L, 200L);
    assertThat(longestCounted.get()).isEqualTo(1);
  }

  @Test
  void aPlanIsTheSameHoweverLongCountsTake() {
    InexactCase.Documents documents = InexactCase.Documents.random(new Random(3), 0, 3000);
    Query query = Query.of(documents.texts().get(3).substring(500, 514)).mismatches(3);
    DocumentIndex index = documents.builder().build(watched(Optional.of(COSTS)));
    long count = index.count(query);
    List<Long> work = List.of(steps.getAndSet(0), extracted.getAndSet(0));
    pauses = true;
    assertThat(index.count(query)).isEqualTo(count);
    assertThat(List.of(steps.get(), extracted.get())).isEqualTo(work);
    assertThat(steps.get()).isPositive();
  }

  @Test
  void anEngineThatStatesNoCostsIsReadOnceAndNeverCounted() {
    DocumentIndex index =
        DocumentIndex.builder()
            .add("d", Text.of("ACGT".repeat(500)))
            .build(watched(Optional.empty()));
    assertThat(index.countAll(Query.anyOf("ACGA", "GGGG").mismatches(1))).containsExactly(500, 0);
    assertThat(List.of(extracted.get(), steps.get(), longestCounted.get()))
        .containsExactly(2000L, 0L, 0L);
  }

  @Test
  void filtersAndCandidatesSpareTheTextOfOtherDocuments() {
    PatternIndex filtering =
        new BlockFilterIndex() {
          @Override
          public Engine open(Sections sections, int version) {
            return new Filter(sections.storage("text")) {
              @Override
              public void extract(long from, byte[] into, int offset, int length) {
                extracted.addAndGet(length);
                super.extract(from, into, offset, length);
              }
            };
          }
        };
    String hay = "hay ".repeat(100);
    DocumentIndex index =
        SpanCase.builder(List.of(hay, hay + "a_lock " + hay, hay, hay + "b_lock " + hay))
            .build(filtering);
    assertThat(index.count(Query.regex("[a-z]+_lock"))).isEqualTo(2);
    assertThat(extracted.getAndSet(0)).isEqualTo(2 * 807);
    assertThat(index.count(Query.regex("[a-z]+_lock").within("d3*"))).isEqualTo(1);
    assertThat(extracted.get()).isEqualTo(807);
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      List<String> texts = SpanCase.randomTexts(random);
      DocumentIndex small = SpanCase.builder(texts).build(filtering);
      SpanCase.random(random, texts).check(() -> small);
    }
  }

  @Test
  void patternsThatFilterNothingAreStillAnswered() {
    int length = 100_000;
    DocumentIndex index = indexOf("ACGT".repeat(length / 4));
    assertThat(index.count(Query.of("N".repeat(500)).iupac())).isEqualTo(length - 499);
    assertThat(index.count(Query.of("xyz").mismatches(Integer.MAX_VALUE))).isEqualTo(length - 2);
    assertThat(index.count(Query.of("acgt".repeat(500)).ignoreCase().bothStrands()))
        .isEqualTo(2 * (length / 4 - 499));
  }

  @Test
  void anInterruptEndsAQuery() {
    DocumentIndex index = indexOf("ACGT");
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
    assertThat(indexOf().matches(query)).isEmpty();
    assertThat(indexOf("", "").matches(query)).isEmpty();
  }

  @Test
  void onlyNucleotidesHaveCodesAndStrands() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.of("ACXT").iupac())
        .withMessageContaining("'X' at position 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Query.anyOf("A", "A\n").bothStrands())
        .withMessageContaining("pattern 2 has the byte 0x0A");
  }

  /** Returns a provider with steps that records what is asked of it. */
  private PatternIndex watched(Optional<Costs> costs) {
    return new SteppingIndex() {
      @Override
      public Engine open(Sections sections, int version) {
        return new Stepper(sections.storage("text")) {
          @Override
          public Optional<Costs> costs() {
            return costs;
          }

          @Override
          public long count(byte[] pattern) {
            longestCounted.accumulateAndGet(pattern.length, Math::max);
            LockSupport.parkNanos(pauses ? 1_000_000 : 0);
            return super.count(pattern);
          }

          @Override
          public void extend(Range[] ranges, byte[] symbols, int count) {
            steps.addAndGet(count);
            super.extend(ranges, symbols, count);
          }

          @Override
          public void extract(long from, byte[] into, int offset, int length) {
            extracted.addAndGet(length);
            super.extract(from, into, offset, length);
          }
        };
      }
    };
  }

  private static DocumentIndex indexOf(String... texts) {
    return SpanCase.builder(List.of(texts)).build(new SteppingIndex());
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
