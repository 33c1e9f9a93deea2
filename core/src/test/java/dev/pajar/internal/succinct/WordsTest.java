package dev.pajar.internal.succinct;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.spi.Storage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @ParameterizedTest
  @ValueSource(longs = {8, -1, 1L << 31, (1L << 40) + 1})
  void aBatchRefusesAWordOutOfBounds(long index) {
    Words words = new Words(Storage.allocate(64));
    assertThatThrownBy(() -> words.touchAll(new long[] {0, index}, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
