package dev.pajar.suffixarray.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.contract.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code suffix-array} promises beyond the contract. */
class SuffixArrayProviderTest {
  private final PatternIndex algorithm = PatternIndex.named("suffix-array");

  @Test
  void countsPatternsThatLookLikeThePaddingOfHeads() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      byte[] text = Texts.bytes(Texts.random(random, 1 + random.nextInt(3000), 256));
      List<byte[]> patterns = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        int back = random.nextInt(Math.min(text.length, i % 2 == 0 ? 40 : text.length));
        int from = text.length - 1 - back;
        patterns.add(Arrays.copyOfRange(text, from, from + 1 + random.nextInt(48)));
      }
      assertCounts(text, patterns);
    }
  }

  @Test
  void countsWhereManyHeadsAgree() {
    Random random = new Random(2);
    for (int heads : new int[] {1, 15, 16, 17, 255, 256, 300}) {
      for (int slack = -1; slack <= 1; slack++) {
        // Mostly zeros, so that many heads agree, with each other and with their padding.
        byte[] text = new byte[heads * SampledPrefixes.STRIDE + slack];
        for (int i = 0; i < text.length; i += 1 + random.nextInt(60)) {
          text[i] = (byte) (random.nextInt(3) - 1);
        }
        List<byte[]> patterns = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
          int from = random.nextInt(text.length);
          byte[] pattern = Arrays.copyOfRange(text, from, from + 1 + random.nextInt(70));
          pattern[random.nextInt(pattern.length)] -= (byte) (i % 2);
          patterns.add(pattern);
        }
        assertCounts(text, patterns);
      }
    }
  }

  @Test
  void bothConstructionsWriteTheSameSmallFile(@TempDir Path folder) throws IOException {
    byte[] text = Samples.fibonacci(200_000);
    for (String construction : List.of("induced", "doubling")) {
      Options options = Options.defaults().set("construction", construction);
      try (Searcher searcher = algorithm.build(Text.of(text), options)) {
        searcher.save(folder.resolve(construction));
      }
    }
    assertThat(folder.resolve("doubling")).hasSameBinaryContentAs(folder.resolve("induced"));
    assertThat(Files.size(folder.resolve("induced"))).isLessThan(3_400L * text.length / 1000);
  }

  @Test
  void refusesToListTheDocumentsOfALongTextWithoutReadingIt() {
    assertThatThrownBy(
            () ->
                algorithm.build(
                    new Unreadable(1L << 31), Options.defaults().set("doclist", "true")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("or use fm");
  }

  @Test
  void namesTheHeapThatItNeeds() {
    Text text = new Unreadable(2_000_000_000);
    Options doubling = Options.defaults().set("construction", "doubling");
    assertThatThrownBy(() -> algorithm.build(text, doubling))
        .isInstanceOf(InsufficientMemoryException.class)
        .hasMessageContaining("-Xmx");
  }

  private void assertCounts(byte[] text, List<byte[]> patterns) {
    long[] expected = patterns.stream().mapToLong(p -> countNaively(text, p)).toArray();
    try (Searcher searcher = algorithm.build(Text.of(text))) {
      assertThat(searcher.countAll(patterns)).isEqualTo(expected);
      assertThat(patterns.stream().mapToLong(searcher::count).toArray()).isEqualTo(expected);
    }
  }

  private static long countNaively(byte[] text, byte[] pattern) {
    return IntStream.rangeClosed(0, text.length - pattern.length)
        .filter(i -> Arrays.equals(text, i, i + pattern.length, pattern, 0, pattern.length))
        .count();
  }

  private record Unreadable(long length) implements Text {
    @Override
    public void read(long from, byte[] into, int offset, int count) {
      throw new AssertionError("the text was read");
    }
  }
}
