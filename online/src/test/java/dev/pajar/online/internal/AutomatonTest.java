package dev.pajar.online.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.PatternIndex;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.text.Borders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AutomatonTest {
  static List<Named<Function<byte[], Automaton>>> compilers() {
    return Stream.concat(
            Stream.of(Named.<Function<byte[], Automaton>>of("failure table", Kmp::of)),
            PatternIndex.all().stream()
                .filter(ScanningIndex.class::isInstance)
                .map(ScanningIndex.class::cast)
                .map(each -> Named.<Function<byte[], Automaton>>of(each.name(), each::compile)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("compilers")
  void matchesStraddleChunksOfAnySize(Function<byte[], Automaton> compiler) {
    Random random = new Random(1);
    for (int length = 1; length <= 260; length++) {
      byte[] text = nearlyPeriodic(random, 1500);
      int from = random.nextInt(text.length - length);
      byte[] pattern = Arrays.copyOfRange(text, from, from + length);
      Automaton finder = compiler.apply(pattern);
      Automaton counter = finder.fresh();
      List<Integer> ends = new ArrayList<>();
      long count = 0;
      for (int start = 0; start < text.length; ) {
        int size = Math.min(text.length - start, random.nextInt(1 << random.nextInt(9)));
        byte[] chunk = Arrays.copyOfRange(text, start, start + size);
        count += counter.count(chunk, 0, size);
        int at = finder.find(chunk, 0, size);
        for (; at != Automaton.NO_MATCH; at = finder.find(chunk, at, size)) {
          ends.add(start + at);
        }
        start += size;
      }
      assertThat(ends).isEqualTo(naiveEnds(text, pattern)).hasSize((int) count);
    }
  }

  @ParameterizedTest
  @MethodSource("compilers")
  void aFreshAutomatonHasReadNothing(Function<byte[], Automaton> compiler) {
    for (int length : new int[] {2, 64, 65, 200}) {
      byte[] zeros = new byte[length];
      Automaton used = compiler.apply(zeros);
      assertThat(used.find(zeros, 1, length)).isEqualTo(Automaton.NO_MATCH);
      assertThat(used.fresh().find(zeros, 0, length)).isEqualTo(length);
      assertThat(used.find(zeros, 0, length)).isEqualTo(1);
      used.reset();
      assertThat(used.find(zeros, 0, length)).isEqualTo(length);
    }
  }

  @Test
  void theFailureTableSkipsBordersThatWouldFailAgain() {
    assertThat(Borders.failureTable("ABRACADABRA".getBytes(UTF_8)))
        .containsExactly(-1, 0, 0, -1, 1, -1, 1, -1, 0, 0, -1, 4);
    assertThat(Borders.failureTable("aaab".getBytes(UTF_8))).containsExactly(-1, -1, -1, 2, 0);
  }

  /** Long prefixes of a piece of such a text match often, and then fail. */
  private static byte[] nearlyPeriodic(Random random, int length) {
    int period = 1 + random.nextInt(9);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      boolean copied = i >= period && random.nextInt(200) > 0;
      text[i] = copied ? text[i - period] : (byte) (random.nextInt(3) - 1);
    }
    return text;
  }

  private static List<Integer> naiveEnds(byte[] text, byte[] pattern) {
    int m = pattern.length;
    return IntStream.rangeClosed(m, text.length)
        .filter(end -> Arrays.equals(text, end - m, end, pattern, 0, m))
        .boxed()
        .toList();
  }
}
