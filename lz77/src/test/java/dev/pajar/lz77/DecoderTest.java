package dev.pajar.lz77;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class DecoderTest {
  @Test
  void refusesPhrasesThatDoNotFitAndGoesOn() {
    Decoder decoder = new Decoder(5);
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.copy(0, 1));
    decoder.literal((byte) 1);
    decoder.literal((byte) 2);
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.copy(-1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.copy(2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.copy(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.copy(0, 4));
    assertThatIllegalStateException().isThrownBy(decoder::text);
    decoder.copy(0, 3);
    assertThatIllegalArgumentException().isThrownBy(() -> decoder.literal((byte) 3));
    assertThat(decoder.text().toByteArray()).containsExactly(1, 2, 1, 2, 1);
  }
}
