package dev.pajar.bench.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplerTest {
  @TempDir Path folder;

  private Sampler sampler(String text) throws IOException {
    return new Sampler(Files.writeString(folder.resolve("text"), text));
  }

  @Test
  void drawsFromEveryPlaceAndRepeatably() throws IOException {
    String text = "abcdefghijklmnopqrstuv";
    try (Sampler first = sampler(text);
        Sampler second = sampler(text)) {
      List<byte[]> patterns = first.patterns(100);
      assertThat(patterns).containsExactlyElementsOf(second.patterns(100));
      assertThat(patterns)
          .map(bytes -> new String(bytes, ISO_8859_1))
          .containsOnly(text.substring(0, 20), text.substring(1, 21), text.substring(2));
      assertThat(first.starts(100, 21)).containsOnly(0, 1);
    }
  }

  @Test
  void passesOverAPatternThatWouldDominate() throws IOException {
    try (Sampler sampler = sampler("a".repeat(100) + "b".repeat(100))) {
      List<byte[]> patterns =
          sampler.patternsOccurring(Mix.of(100), bytes -> bytes[0] == 'a' ? 11 : 10);
      assertThat(patterns).hasSize(10).allMatch(bytes -> bytes[0] == 'b');
      assertThat(sampler.patternsOccurring(Mix.of(100), bytes -> 11)).isEmpty();
    }
  }

  @Test
  void refusesAShortText() throws IOException {
    try (Sampler sampler = sampler("short")) {
      assertThatThrownBy(() -> sampler.patterns(1)).hasMessageContaining("at least 20");
    }
  }
}
