package dev.pajar.bwt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.PhaseCost;
import dev.pajar.contract.Samples;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DirectConstructionTest {
  private final Random random = new Random(4);

  @Test
  void allShortStringsOverTwoAndThreeLetters() {
    byte[] letters = {0, -1, 7};
    for (int base = 2; base <= 3; base++) {
      for (int length = 1; length <= (base == 2 ? 10 : 6); length++) {
        for (int code = 0; code < Math.pow(base, length); code++) {
          byte[] text = new byte[length];
          for (int i = 0, rest = code; i < length; i++, rest /= base) {
            text[i] = letters[rest % base];
          }
          check(text, naive(text));
        }
      }
    }
  }

  @Test
  void seededTextsOfEveryShape() {
    for (int round = 0; round < 60; round++) {
      int length = 1 + random.nextInt(4000);
      byte[] text =
          versions(length, 1 + random.nextInt(length), 2 << random.nextInt(8), 1 + round % 9);
      check(text, naive(text));
    }
  }

  @Test
  void textsOfManyPages() {
    byte[][] texts = {
      Samples.fibonacci(300_000),
      new byte[300_000],
      versions(300_000, 300_000, 256, 1),
      versions(400_000, 30_000, 4, 1),
      versions(400_000, 9_000, 3, 700)
    };
    for (byte[] text : texts) {
      check(text, SortedConstruction.transform(Text.of(text), profiler(), suffixes -> {}));
    }
  }

  /** Many long substrings that agree for most of their length would overflow a recursive sort. */
  @Test
  void substringsWithLongCommonPrefixes() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int i = 0; i < 30; i++) {
      text.writeBytes(new byte[20_000 + random.nextInt(3)]);
      text.write(1 + i);
    }
    byte[] bytes = text.toByteArray();
    check(bytes, SortedConstruction.transform(Text.of(bytes), profiler(), suffixes -> {}));
  }

  @Test
  void runLengthQueuesAreSmallerOnVersionsAndLittleLargerOnRandomBytes() {
    byte[] versions = versions(4_000_000, 40_000, 4, 1);
    assertThat(peak(versions, true, "inducing S"))
        .isLessThan(peak(versions, false, "inducing S") / 4);
    byte[] noise = versions(3_000_000, 3_000_000, 256, 1);
    assertThat(peak(noise, true, "inducing S"))
        .isLessThan(peak(noise, false, "inducing S") * 9 / 8);
  }

  @Test
  @Tag("slow")
  void theSurveyBoundsThePeak() {
    for (byte[] text :
        new byte[][] {
          versions(8_000_000, 8_000_000, 256, 1),
          versions(3_000_000, 3_000_000, 4, 1),
          versions(3_000_000, 100_000, 40, 1),
          new byte[3_000_000]
        }) {
      long predicted = PeakEstimator.peakBytes(Text.of(text), profiler());
      assertThat(peak(text, true, "")).isLessThan(predicted + predicted / 16);
    }
  }

  private static long peak(byte[] text, boolean runLength, String phase) {
    return new DirectConstruction(profiler(), DirectConstruction.longestSorted(text.length))
        .transform(Text.of(text), runLength).profile().stream()
            .filter(cost -> cost.name().startsWith(phase))
            .mapToLong(PhaseCost::peakBytes)
            .max()
            .orElseThrow();
  }

  /** Checks both forms of queue, with as many levels as the text allows and with one. */
  private void check(byte[] text, Transform expected) {
    byte[] bytes = expected.bytes().toByteArray();
    for (int variant = 0; variant < 3; variant++) {
      Transform actual =
          new DirectConstruction(profiler(), variant == 0 ? text.length : 0)
              .transform(Text.of(text), variant != 1);
      assertArrayEquals(bytes, actual.bytes().toByteArray());
      assertEquals(expected.primary(), actual.primary());
      int from = random.nextInt(text.length);
      int to = from + random.nextInt(text.length - from + 1);
      assertArrayEquals(
          Arrays.copyOfRange(bytes, from, to), actual.bytes().slice(from, to - from).toByteArray());
    }
  }

  private static Profiler profiler() {
    return new Profiler(Options.defaults().threads(1));
  }

  /** Returns copies of a block of runs, each with one byte changed. */
  private byte[] versions(int length, int period, int letters, int longestRun) {
    byte[] text = new byte[length];
    for (int at = 0; at < period; ) {
      int end = Math.min(period, at + 1 + random.nextInt(longestRun));
      Arrays.fill(text, at, end, (byte) random.nextInt(letters));
      at = end;
    }
    for (int at = period; at < length; at++) {
      text[at] = random.nextInt(period) == 0 ? (byte) random.nextInt(letters) : text[at - period];
    }
    return text;
  }

  private static Transform naive(byte[] text) {
    int n = text.length;
    Integer[] suffixes = IntStream.rangeClosed(0, n).boxed().toArray(Integer[]::new);
    Arrays.sort(suffixes, (a, b) -> Arrays.compareUnsigned(text, a, n, text, b, n));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(suffixes).filter(at -> at > 0).forEach(at -> bytes.write(text[at - 1]));
    return new Transform(Text.of(bytes.toByteArray()), Arrays.asList(suffixes).indexOf(0), null);
  }
}
