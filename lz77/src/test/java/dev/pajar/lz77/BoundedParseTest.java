package dev.pajar.lz77;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.contract.Samples;
import dev.pajar.internal.store.Pages;
import dev.pajar.lz77.Parse.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BoundedParseTest {
  private static final Options EXACT = Options.defaults().set("parse", "exact");
  private static final int LEAST_SPARE = 1 << 16;

  @Test
  void decodesToTheTextInSmallWindows() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      int alphabet = 1 << random.nextInt(9);
      int length = 10_000 + random.nextInt(30_000);
      byte[] text = Texts.versions(random, length, 1 + random.nextInt(8), alphabet);
      Parse.checked(text, sparing(text, LEAST_SPARE + random.nextInt(200_000)));
    }
  }

  @Test
  void readsAcrossPages() {
    byte[] text = Texts.versions(new Random(4), 20_000, 5, 4);
    List<Phrase> onOnePage = Parse.checked(text, sparing(text, LEAST_SPARE));
    int shift = Pages.useShift(8);
    try {
      assertThat(Parse.checked(text, sparing(text, LEAST_SPARE))).isEqualTo(onOnePage);
    } finally {
      Pages.useShift(shift);
    }
  }

  @Test
  void isNearlyGreedyAndTheSameOnAnyThreads() {
    byte[] text = Texts.versions(new Random(5), 300_000, 9, 4);
    Options options = sparing(text, 2L * text.length);
    List<Phrase> phrases = Parse.checked(text, options.threads(1));
    int greedy = Parse.checked(text, EXACT).size();
    assertThat(phrases.size()).isBetween(greedy, greedy * 115 / 100);
    assertThat(Parse.checked(text, options.threads(3))).isEqualTo(phrases);
  }

  @Test
  void findsARepeatManyWindowsAway() {
    byte[] text = Samples.uniform(new Random(6), 300_000, 256);
    System.arraycopy(text, 0, text, 250_000, 50_000);
    List<Phrase> phrases = Parse.checked(text, sparing(text, LEAST_SPARE));
    assertThat(phrases.get(phrases.size() - 1).length()).isGreaterThan(49_990);
  }

  @Test
  void takesFewPhrasesForPeriodsAndFibonacciWords() {
    Random random = new Random(7);
    for (int period : new int[] {1, 2, 3, 7, 64, 100, 1000}) {
      byte[] text = Texts.periodic(random, 500_000, period);
      assertThat(Parse.checked(text, sparing(text, LEAST_SPARE)).size()).isLessThan(period + 3);
    }
    byte[] word = Samples.fibonacci(1_000_000);
    assertThat(Parse.checked(word, sparing(word, word.length)).size()).isLessThan(200);
  }

  @Test
  void isExactForASmallText() {
    byte[] text = Texts.versions(new Random(8), 5000, 4, 4);
    assertThat(Parse.checked(text, Options.defaults())).isEqualTo(Parse.checked(text, EXACT));
    assertThat(Parse.checked(new byte[0], Options.defaults().memory(1))).isEmpty();
  }

  @Test
  void refusesALimitThatIsTooSmall() {
    for (int length : new int[] {100, 100_000}) {
      byte[] text = new byte[length];
      assertThatThrownBy(() -> Parse.checked(text, sparing(text, 0)))
          .isInstanceOfSatisfying(
              InsufficientMemoryException.class,
              e -> assertThat(Parse.checked(text, sparing(text, e.needed() - length))).hasSize(2));
    }
  }

  @Test
  void stopsAtAnInterrupt() {
    byte[] text = new byte[100_000];
    Options options =
        sparing(text, LEAST_SPARE)
            .progress((phase, done, total) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> Parse.of(Text.of(text), options))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  @Tag("slow")
  void reachesPastTwoGibibytes() {
    byte[] block = Samples.uniform(new Random(9), 10_000, 255);
    long zeros = (1L << 31) + 1000;
    Text text = new ZerosThenTwice(zeros, block);
    List<Phrase> phrases = Parse.of(text, Options.defaults());
    assertThat(phrases.get(1)).isEqualTo(new Phrase(0, zeros - 1));
    Phrase last = phrases.get(phrases.size() - 1);
    assertThat(last.length()).isGreaterThan(block.length - 10);
    assertThat(last.source() + last.length()).isEqualTo(zeros + block.length);
    assertThat(phrases.stream().mapToLong(phrase -> Math.max(1, phrase.length())).sum())
        .isEqualTo(text.length());
    assertThatThrownBy(() -> Parse.of(text, EXACT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("parse=bounded");
  }

  private static Options sparing(byte[] text, long spare) {
    return Options.defaults().memory(text.length + spare);
  }

  /** Many zeros, and then two copies of a block. */
  private static final class ZerosThenTwice implements Text {
    private final long zeros;
    private final byte[] block;

    ZerosThenTwice(long zeros, byte[] block) {
      this.zeros = zeros;
      this.block = block;
    }

    @Override
    public long length() {
      return zeros + 2L * block.length;
    }

    @Override
    public void read(long from, byte[] into, int offset, int length) {
      Arrays.fill(into, offset, offset + length, (byte) 0);
      for (long at = Math.max(from, zeros); at < from + length; at++) {
        into[offset + (int) (at - from)] = block[(int) (at - zeros) % block.length];
      }
    }
  }
}
