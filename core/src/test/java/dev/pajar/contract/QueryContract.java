package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Searcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Count, locate and extract give what a naive search gives. */
interface QueryContract {
  @Test
  default void allShortStringsOverTwoLetters(Subject subject) {
    checkAllStrings(subject, new byte[] {'a', 'b'}, 9, 3);
  }

  @Test
  default void allShortStringsOverThreeLetters(Subject subject) {
    checkAllStrings(subject, new byte[] {0, 'a', (byte) 0xff}, 6, 2);
  }

  @Test
  default void randomAndRepetitiveTexts(Subject subject) {
    Random random = new Random(1);
    for (int length : new int[] {17, 100, 700, 5000}) {
      for (byte[] text : Samples.shapes(random, length)) {
        subject.check(text, Samples.patterns(random, text, 24));
      }
    }
  }

  /** An end marker makes a block of n - 1 bytes full, and one of n bytes overflow. */
  @Test
  default void lengthsAroundBlockSizes(Subject subject) {
    Random random = new Random(2);
    for (int block : new int[] {32, 64, 128, 192, 256, 384, 448, 512, 1024, 2048, 4096}) {
      for (int length = block - 2; length <= block + 1; length++) {
        byte[] text = Samples.uniform(random, length, 1 << (1 + random.nextInt(8)));
        subject.check(text, Samples.patterns(random, text, 6));
      }
    }
  }

  @Test
  default void textsThatEndAtOrCrossLargeBoundaries(Subject subject) {
    Random random = new Random(3);
    int small = 1 << 16;
    int large = 1 << 18;
    for (byte[] text :
        List.of(
            Samples.skewed(random, small - 1),
            Samples.uniform(random, small, 256),
            Samples.runs(random, small + 1, 2000),
            Samples.uniform(random, large - 1, 4),
            Samples.versions(random, large, 9001, 60),
            Samples.skewed(random, large + 70))) {
      List<byte[]> patterns = new ArrayList<>(Samples.patterns(random, text, 6));
      for (int edge : new int[] {small, large}) {
        if (edge < text.length) {
          patterns.add(Arrays.copyOfRange(text, edge - 20, edge));
          patterns.add(Arrays.copyOfRange(text, edge - 19, edge + 1));
          patterns.add(Arrays.copyOfRange(text, edge - 1, Math.min(text.length, edge + 69)));
        }
      }
      subject.check(text, patterns);
    }
  }

  @Test
  default void countAllKeepsOrderAndDuplicatesInBatchesOfAnySize(Subject subject) {
    Random random = new Random(4);
    byte[] text = Samples.versions(random, 600, 90, 4);
    List<byte[]> patterns = new ArrayList<>(Samples.patterns(random, text, 150));
    patterns.addAll(List.copyOf(patterns));
    long[] counts = patterns.stream().mapToLong(p -> Oracle.locate(text, p).length).toArray();
    try (Searcher searcher = subject.build(text)) {
      for (int size : new int[] {0, 1, 2, 15, 16, 17, 31, 32, 33, 63, 64, 65, counts.length}) {
        assertThat(searcher.countAll(patterns.subList(0, size)))
            .isEqualTo(Arrays.copyOf(counts, size));
      }
    }
  }

  @Test
  default void streamingLocateReportsEachOccurrenceOnce(Subject subject) {
    Random random = new Random(5);
    for (byte[] text : Samples.shapes(random, 1500)) {
      try (Searcher searcher = subject.build(text)) {
        for (byte[] pattern : Samples.patterns(random, text, 6)) {
          LongStream.Builder found = LongStream.builder();
          assertThat(searcher.locate(pattern, at -> found.add(at) != null)).isTrue();
          Oracle.checkUnordered(found, text, pattern);
        }
      }
    }
  }

  @Test
  default void streamingLocateStopsWhenTheSinkSaysSo(Subject subject) {
    try (Searcher searcher = subject.build(Samples.bytes("ab".repeat(100)))) {
      for (int limit : new int[] {1, 2, 16, 17, 99, 100}) {
        List<Long> taken = new ArrayList<>();
        assertThat(
                searcher.locate(Samples.bytes("ab"), at -> taken.add(at) && taken.size() < limit))
            .isFalse();
        assertThat(taken).hasSize(limit).doesNotHaveDuplicates().allMatch(at -> at % 2 == 0);
      }
    }
  }

  @Test
  default void extractsFromEveryPosition(Subject subject) {
    Random random = new Random(6);
    byte[] text = Samples.versions(random, 300, 70, 256);
    try (Searcher searcher = subject.build(text)) {
      for (int from = 0; from <= text.length; from++) {
        int left = text.length - from;
        for (int length : new int[] {0, Math.min(1, left), random.nextInt(left + 1), left}) {
          Oracle.checkSlice(searcher.extract(from, length), text, from, length);
        }
      }
    }
  }

  private static void checkAllStrings(
      Subject subject, byte[] letters, int maxText, int maxPattern) {
    List<byte[]> shortPatterns = Samples.allStrings(letters, maxPattern);
    for (byte[] text : Samples.allStrings(letters, maxText)) {
      List<byte[]> patterns = new ArrayList<>(shortPatterns.subList(1, shortPatterns.size()));
      for (int length = maxPattern + 1; length <= text.length; length++) {
        patterns.add(Arrays.copyOfRange(text, text.length - length, text.length));
      }
      patterns.add(Samples.append(text, letters[0]));
      subject.check(text, patterns);
    }
  }
}
