package dev.pajar.contract;

import static dev.pajar.contract.Samples.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Searcher;
import dev.pajar.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The inputs on which search tools are known to go wrong. */
interface KnownCasesContract {
  @Test
  default void overlappingOccurrencesAllCount(Subject subject) {
    try (Searcher searcher = subject.build(Text.of("ACGACGACGA"))) {
      assertThat(searcher.locate("ACGA")).containsExactly(0, 3, 6);
      assertThat(searcher.count("ACGA")).isEqualTo(3);
    }
  }

  @Test
  default void aZeroByteEndsNothing(Subject subject) {
    try (Searcher searcher = subject.build(Text.of("a\0b\0a"))) {
      assertThat(searcher.locate("a")).containsExactly(0, 4);
      assertThat(searcher.locate("\0")).containsExactly(1, 3);
      assertThat(searcher.locate("a\0")).containsExactly(0);
    }
  }

  @Test
  default void all256ValuesAreOrdinary(Subject subject) {
    byte[] text = new byte[3 * 256];
    List<byte[]> patterns = new ArrayList<>(Samples.allStrings(new byte[] {0, -1}, 3));
    patterns.remove(0);
    for (int value = 0; value < 256; value++) {
      text[value] = (byte) value;
      text[511 - value] = (byte) value;
      text[512 + value] = (byte) value;
      patterns.add(new byte[] {(byte) value});
      patterns.add(new byte[] {(byte) value, (byte) (value + 1)});
    }
    subject.check(text, patterns);
  }

  @Test
  default void patternsAroundTheWordSize(Subject subject) {
    Random random = new Random(10);
    for (byte[] text :
        List.of(Samples.versions(random, 1200, 150, 4), Samples.fibonacci(700), new byte[300])) {
      List<byte[]> patterns = new ArrayList<>();
      for (int length : new int[] {7, 8, 9, 31, 32, 33, 63, 64, 65, 127, 128, 129, 256, 257}) {
        int from = random.nextInt(text.length - length);
        byte[] piece = Arrays.copyOfRange(text, from, from + length);
        patterns.add(piece);
        for (int wrong : new int[] {0, length / 2, length - 1}) {
          byte[] nearMiss = piece.clone();
          nearMiss[wrong] ^= 3;
          patterns.add(nearMiss);
        }
      }
      subject.check(text, patterns);
    }
  }

  @Test
  default void patternsAsLongAsTheTextOrLonger(Subject subject) {
    for (byte[] text : List.of(bytes("a"), bytes("a".repeat(64)), Samples.fibonacci(2000))) {
      byte[] muchLonger = Arrays.copyOf(text, 2 * text.length + 100);
      subject.check(text, List.of(text, Samples.append(text, (byte) 'a'), muchLonger));
    }
  }

  @Test
  default void aLetterThatTheTextLacksMatchesNothing(Subject subject) {
    List<byte[]> patterns = new ArrayList<>();
    for (byte absent : new byte[] {0, '@', 'B', 'N', 'U', (byte) ('A' + 128), -1}) {
      patterns.add(new byte[] {absent});
      patterns.add(new byte[] {absent, 'C', 'G'});
      patterns.add(new byte[] {'A', absent, 'G'});
      patterns.add(new byte[] {'A', 'C', absent});
    }
    subject.check(bytes("ACGTTACG".repeat(40)), patterns);
  }

  @Test
  default void paddingIsNeverCounted(Subject subject) {
    for (int length : new int[] {63, 64, 65}) {
      for (byte fill : new byte[] {0, 1}) {
        byte[] text = new byte[length];
        Arrays.fill(text, 0, length - 1, fill);
        subject.check(text, List.of(new byte[1], new byte[2], new byte[] {1}, new byte[] {1, 0}));
      }
    }
  }

  /** A quadratic build would not end within the limit, and a deep recursion would overflow. */
  @Test
  default void oneSymbolRepeatedMillionsOfTimes(Subject subject) {
    int length = 2_000_000;
    try (Searcher searcher = subject.build(Text.of("a".repeat(length)))) {
      assertThat(searcher.count("a".repeat(65))).isEqualTo(length - 64);
      assertThat(searcher.locate("aaab")).isEmpty();
      assertThat(searcher.extract(length - 3, 3)).isEqualTo(bytes("aaa"));
    }
  }

  @Test
  default void fibonacciWords(Subject subject) {
    for (int length : new int[] {89, 987, 121_393}) {
      byte[] text = Samples.fibonacci(length);
      byte[] longPrefix = Samples.fibonacci(Math.min(length / 2, 610));
      subject.check(text, List.of(bytes("abaab"), bytes("bb"), bytes("aaa"), longPrefix));
    }
  }

  @Test
  default void aStringStandsForItsUtf8Bytes(Subject subject) {
    try (Searcher searcher = subject.build(Text.of("Привет, café, Привет"))) {
      assertThat(searcher.locate("вет")).containsExactly(6, 27);
      assertThat(searcher.count("é")).isEqualTo(1);
      assertThat(searcher.extract(0, 12)).isEqualTo(bytes("Привет"));
    }
  }
}
