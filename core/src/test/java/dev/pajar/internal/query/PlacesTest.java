package dev.pajar.internal.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterators;
import dev.pajar.NaiveIndex;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.documents.Corpus;
import dev.pajar.internal.documents.CorpusWriter;
import dev.pajar.spi.Candidates;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PlacesTest {
  private static final int BLOCKS = 5000;

  private final Corpus corpus =
      CorpusWriter.build(
          List.of("a", "b"),
          List.of(Text.of("x".repeat(5 * BLOCKS + 7)), Text.of("y".repeat(5 * BLOCKS))),
          new BitSet(),
          new NaiveIndex(),
          Options.defaults());
  private int taken;

  /** Three bytes in every ten. */
  private final Places places =
      Places.of(
          Iterators.transform(
              IntStream.range(0, BLOCKS).iterator(),
              block -> {
                taken++;
                return new Candidates.Block(10L * block, 10L * block + 3);
              }));

  @Test
  void anEstimateAndAHeadTakeOnlyTheFirstBlocks() {
    assertThat(places.estimate(corpus.length()).bytes()).isCloseTo(3L * BLOCKS, within(10L));
    assertThat(starts(places.between(0, 25))).containsExactly(0L, 10L, 20L);
    assertThat(taken).isLessThan(BLOCKS / 5);
  }

  @Test
  void eachViewWalksAllOfItsBlocks() {
    assertThat(starts(places.between(10L * BLOCKS - 19, Long.MAX_VALUE)))
        .containsExactly(10L * BLOCKS - 19, 10L * BLOCKS - 10);
    assertThat(starts(places))
        .isEqualTo(LongStream.range(0, BLOCKS).map(block -> 10 * block).boxed().toList());
    assertThat(places.between(10L * BLOCKS - 19, Long.MAX_VALUE).estimate(corpus.length()))
        .isEqualTo(new Places.Extent(2, 5));
  }

  private List<Long> starts(Places some) {
    List<Long> starts = new ArrayList<>();
    for (Places.Walker walker = some.new Walker(corpus); walker.next(); ) {
      starts.add(walker.start);
    }
    return starts;
  }
}
