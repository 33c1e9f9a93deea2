package dev.pajar.suffixarray.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.contract.PatternIndexContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PiecewiseIndexTest extends PatternIndexContract {
  @Override
  protected PatternIndex algorithm() {
    return PatternIndex.named("suffix-array");
  }

  @Override
  protected Options options() {
    return super.options().set("piece", 701);
  }

  @Test
  void aPatternMayCrossSeveralCuts() {
    Text text = Text.of("ab".repeat(50));
    try (Searcher searcher = algorithm().build(text, Options.defaults().set("piece", 3))) {
      assertThat(searcher.locate("ab".repeat(48))).containsExactly(0, 2, 4);
      assertThat(searcher.count("ba")).isEqualTo(49);
    }
  }

  @Test
  @Tag("slow")
  void answersOnBothSidesOfTwoGibibytes() {
    long length = (1L << 31) + 1000;
    Text text = new Ramp(length);
    try (Searcher searcher = algorithm().build(text)) {
      assertThat(searcher.count(new byte[] {1, 2, 3})).isEqualTo((length - 4) / Ramp.PERIOD + 1);
      assertThat(searcher.locate(text.slice(length - 3, 3).toByteArray()))
          .containsExactly(length - 3);
      assertThat(searcher.extract(length - 2000, 2000))
          .isEqualTo(text.slice(length - 2000, 2000).toByteArray());
    }
  }

  /** Bytes that count up and start again, and one at the end that occurs nowhere else. */
  private record Ramp(long length) implements Text {
    static final int PERIOD = 251;

    @Override
    public void read(long from, byte[] into, int offset, int count) {
      for (int i = 0; i < count; i++) {
        into[offset + i] = (byte) (from + i == length - 1 ? PERIOD : (from + i) % PERIOD);
      }
    }
  }
}
