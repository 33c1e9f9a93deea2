package dev.pajar.fmindex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.contract.Samples;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Steps;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the contract leaves open: that these providers make their offers, also on a long text. */
class StepsAndCostsTest {
  /** The text fills several blocks of either layout, so some ranges have their ends in two. */
  @ParameterizedTest
  @CsvSource({"fm,layout,fast", "fm,layout,compact", "r-index,isa-sample,512"})
  void largeBatchesAgreeWithWholeSearches(String name, String option, String value) {
    Random random = new Random(1);
    byte[] text = Samples.uniform(random, 400_000, 4);
    Engine engine = engine(name, Options.defaults().set(option, value), text);
    Steps steps = engine.steps().orElseThrow();
    int[] ends = random.ints(2000, 10, text.length).toArray();
    Steps.Range[] ranges = new Steps.Range[ends.length];
    Arrays.fill(ranges, steps.all());
    byte[] symbols = new byte[ends.length];
    for (int length = 1; length <= 10; length++) {
      for (int i = 0; i < ends.length; i++) {
        symbols[i] = text[ends[i] - length];
      }
      steps.extend(ranges, symbols, ends.length);
    }
    for (int i = 0; i < ends.length; i++) {
      byte[] pattern = Arrays.copyOfRange(text, ends[i] - 10, ends[i]);
      assertThat(Cursors.sorted(steps.locate(ranges[i])))
          .contains(ends[i] - 10L)
          .isEqualTo(Cursors.sorted(engine.locate(pattern)));
    }
  }

  @Test
  void costsFollowTheOptions() {
    Costs usual = costs("fm", Options.defaults());
    Costs dense = costs("fm", Options.defaults().set("sa-sample", 4));
    Costs compact = costs("fm", Options.defaults().set("layout", "compact"));
    assertThat(dense.occurrence()).isLessThan(usual.occurrence() / 4);
    assertThat(dense.count()).isEqualTo(usual.count());
    assertThat(compact.count()).isGreaterThan(usual.count());
    assertThat(compact.extractedByte()).isGreaterThan(usual.extractedByte());
    assertThat(costs("r-index", Options.defaults()).occurrence()).isLessThan(usual.occurrence());
  }

  private static Costs costs(String name, Options options) {
    return engine(name, options, Samples.fibonacci(100)).costs().orElseThrow();
  }

  private static Engine engine(String name, Options options, byte[] text) {
    return StoredIndex.build(PatternIndex.named(name), Text.of(text), options).engine();
  }
}
