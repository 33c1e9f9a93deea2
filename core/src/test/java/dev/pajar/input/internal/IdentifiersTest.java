package dev.pajar.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IdentifiersTest {
  @Test
  void pastWhatItRemembersItStillKnowsTheFirstAndTheLast() {
    Identifiers identifiers = new Identifiers();
    int count = 2 * Identifiers.REMEMBERED;
    assertThat(IntStream.range(0, count).filter(i -> identifiers.repeats("r" + i))).isEmpty();
    assertThat(identifiers.repeats("r" + (count - 1))).isTrue();
    assertThat(identifiers.repeats("r0")).isTrue();
    assertThat(identifiers.repeats("r" + (Identifiers.REMEMBERED - 1))).isTrue();
  }
}
