package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Option RATE = Option.integer("rate", 32, 1, 64, "how often");
  private static final Option SORT = Option.choice("sort", List.of("a", "b"), "how").buildOnly();
  private static final Option INNER = Option.algorithm("inner", "test-naive", "over what");

  private final PatternIndex algorithm =
      new NaiveIndex() {
        @Override
        public List<Option> options() {
          return List.of(RATE, SORT, INNER);
        }
      };

  @Test
  void aSetterLeavesTheOriginalAtItsDefaults() {
    Options defaults = Options.defaults();
    Options changed = defaults.set("rate", 1).set("rate", 64).set("sort", "b").threads(7);
    assertThat(changed.getInt(RATE)).isEqualTo(64);
    assertThat(changed.get(SORT)).isEqualTo("b");
    assertThat(changed.threads()).isEqualTo(7);
    assertThat(defaults.getInt(RATE)).isEqualTo(32);
    assertThat(defaults.get(SORT)).isEqualTo("a");
  }

  @Test
  void anIndexRecordsOneSpellingOfEachOptionThatShapesIt() {
    Options options = Options.defaults().set("rate", "+08").set("sort", "b");
    try (Searcher searcher = algorithm.build(Text.of("a"), options)) {
      assertThat(searcher.options()).isEqualTo(Map.of("rate", "8", "inner", "test-naive"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate       | 0          | a whole number from 1 to 64
          rate       | 65         | a whole number from 1 to 64
          rate       | 4294967297 | a whole number from 1 to 64
          rate       | 1.5        | a whole number from 1 to 64
          rate       | ''         | a whole number from 1 to 64
          sort       | A          | one of a, b
          inner      | nothing    | choose from
          rat        | 1          | it has rate, sort, inner
          rate.x     | 1          | it has rate, sort, inner
          inner.rate | 1          | unknown option 'rate' for test-naive; it has none
          """)
  void aBadSettingGetsWhatIsValid(String key, String value, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().set(key, value).check(algorithm))
        .withMessageContaining(advice);
  }

  @Test
  void anInnerAlgorithmGetsItsOwnSettingsAndTheSameResources() {
    ProgressListener listener = (phase, done, total) -> {};
    Options outer = Options.defaults().set("inner.rate", 2).set("rate", 3).set("sort", "b");
    Options inner = outer.threads(5).memory(1L << 40).progress(listener).under(INNER);
    assertThat(inner.getInt(RATE)).isEqualTo(2);
    assertThat(inner.get(SORT)).isEqualTo("a");
    assertThat(inner.threads()).isEqualTo(5);
    assertThat(inner.memory()).isEqualTo(1L << 40);
    assertThat(inner.progress()).isSameAs(listener);
  }

  @Test
  void memoryIsUnlimitedOrPositive() {
    assertThat(Options.defaults().memory()).isEqualTo(Long.MAX_VALUE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().memory(0))
        .withMessageContaining("positive");
  }

  @Test
  void threadsHaveLimits() {
    for (int threads : new int[] {-1, 0, 1025}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Options.defaults().threads(threads))
          .withMessageContaining("from 1 to 1024");
    }
  }
}
