package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void aSliceOfASliceAddsTheOffsets() {
    assertThat(Text.of("abracadabra").slice(2, 8).slice(2, 3).toByteArray())
        .containsExactly('c', 'a', 'd');
  }

  @Test
  void nothingOutsideASliceCanBeRead() {
    Text slice = Text.of("abracadabra").slice(2, 3);
    assertThrows(IndexOutOfBoundsException.class, () -> slice.read(1, new byte[3], 0, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> slice.read(-1, new byte[1], 0, 1));
    assertThrows(IndexOutOfBoundsException.class, () -> slice.slice(3, 1));
  }

  @Test
  void aPositionIsNotCutToAnInt() {
    assertThrows(
        IndexOutOfBoundsException.class, () -> Text.of("a").read(1L << 32, new byte[1], 0, 1));
  }
}
