package dev.pajar.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryLimitTest {
  @ParameterizedTest
  @ValueSource(strings = {"fm", "suffix-array", "kmp"})
  void theInnerIndexGetsWhatTheKernelLeaves(String inner) {
    byte[] bytes = new byte[300_000];
    new Random(1).nextBytes(bytes);
    Text text = Text.of(bytes);
    PatternIndex hybrid = PatternIndex.named("hybrid");
    Options tight = Options.defaults().set("inner", inner).memory(500_000);
    long alone =
        assertThrows(
                InsufficientMemoryException.class,
                () -> PatternIndex.named(inner).build(text, Options.defaults().memory(1)))
            .needed();
    long needed =
        assertThrows(InsufficientMemoryException.class, () -> hybrid.build(text, tight)).needed();
    assertThat(needed).isGreaterThan(alone + text.length() / 2);
    try (Searcher searcher = hybrid.build(text, tight.memory(needed))) {
      assertThat(searcher.locate(text.slice(99, 20).toByteArray())).containsExactly(99);
    }
  }
}
