package dev.pajar.online.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.internal.pattern.AhoCorasick;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.PatternTrie;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
  private record Match(int pattern, int start) {}

  static List<Named<Filter>> filters() {
    return List.of(
        Named.of("word", new WordFilter()),
        Named.of(
            "vector",
            VectorModule.loadFilter()
                .orElseThrow(() -> new AssertionError("the vector filter did not load"))));
  }

  @ParameterizedTest
  @MethodSource("filters")
  void aFilterStopsAtTheFirstCandidate(Filter filter) {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      int letters = 2 + random.nextInt(4);
      byte[] pattern = randomBytes(random, 1 + random.nextInt(70), letters);
      int[] offsets = random.ints(4, 0, pattern.length).toArray();
      Probes probes = new Probes(pattern, offsets, random.nextBoolean());
      int from = random.nextInt(70);
      int to = from + trial % 200;
      byte[] text = randomBytes(random, to + probes.reach() + Filter.MAX_STEP - 1, letters);
      int stop = filter.skip(text, from, to, probes);
      assertThat(stop).isBetween(from, to + Filter.MAX_STEP - 1);
      assertThat(IntStream.range(from, stop).filter(at -> holds(probes, 4, text, at))).isEmpty();
      assertThat(stop >= to || holds(probes, 2, text, stop)).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("filters")
  void onePatternMatchesAsANaiveLoopDoes(Filter filter) {
    Random random = new Random(2);
    for (int length : new int[] {1, 2, 3, 4, 5, 7, 8, 9, 31, 63, 64, 65, 128, 129, 257, 1100}) {
      for (int letters : new int[] {1, 2, 4, 256}) {
        byte[] text = repetitive(random, 20_000 + random.nextInt(130), letters);
        List<byte[]> patterns = List.of(piece(random, text, length));
        check(FilteredKmp.of(patterns.get(0), filter), patterns, text, random);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100, PatternTrie.MAX_CELLS})
  void manyPatternsMatchAsANaiveLoopDoes(int maxCells) {
    Random random = new Random(3);
    for (int shortest : new int[] {1, 2, 3, 4, 7, 8, 9, 20}) {
      for (int letters : new int[] {2, 4, 256}) {
        byte[] text = repetitive(random, 3000, letters);
        List<byte[]> patterns = patterns(random, text, 1 + random.nextInt(60), shortest);
        check(new AhoCorasick(new PatternTrie(patterns, maxCells)), patterns, text, random);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8, 9, 3000})
  void aBatchIsCountedInOnePass(int size) {
    Random random = new Random(4);
    byte[] text = repetitive(random, 2 * ScanCursor.CHUNK_BYTES + 1, 20);
    List<byte[]> patterns = patterns(random, text, size, 1 + size % 7);
    long[] expected = new long[size];
    naive(patterns, text).forEach(match -> expected[match.pattern()]++);
    try (Searcher searcher = new ScanIndex().build(Text.of(text))) {
      assertThat(searcher.countAll(patterns)).isEqualTo(expected);
    }
  }

  @Test
  void aRunOfOneByteIsSkippedAlthoughAPrefixAlwaysMatches() {
    int[] calls = {0};
    long[] skipped = {0};
    Filter counting =
        (text, from, to, probes) -> {
          int stop = new WordFilter().skip(text, from, to, probes);
          calls[0]++;
          skipped[0] += stop - from;
          return stop;
        };
    byte[] pattern = new byte[100];
    pattern[80] = 1;
    byte[] zeros = new byte[1 << 20];
    assertThat(FilteredKmp.of(pattern, counting).count(zeros, 0, zeros.length)).isZero();
    assertThat(calls[0]).isLessThan(200);
    assertThat(skipped[0]).isBetween(zeros.length * 9L / 10, (long) zeros.length);
  }

  @Test
  void theProbesFollowTheText() {
    int[] calls = {0};
    Filter counting =
        (text, from, to, probes) -> {
          calls[0]++;
          return new WordFilter().skip(text, from, to, probes);
        };
    Automaton automaton = FilteredKmp.of(new byte[] {0, 0, 0, 0, 0, 1, 1, 1, 1, 1}, counting);
    byte[] text = new byte[1 << 20];
    for (byte value = 0; value < 2; value++) {
      Arrays.fill(text, value);
      automaton.reset();
      assertThat(automaton.count(text, 0, text.length)).isZero();
    }
    assertThat(calls[0]).isLessThan(5000);
  }

  /** Feeds the text in chunks of all sizes, each at an offset in an array that ends with it. */
  private static void check(Automaton finder, List<byte[]> patterns, byte[] text, Random random) {
    List<Match> expected = naive(patterns, text);
    Automaton counter = finder.fresh();
    for (int sizeBits : new int[] {8, 16}) {
      List<Match> found = new ArrayList<>();
      long count = 0;
      for (int start = 0; start < text.length; ) {
        int size = Math.min(text.length - start, random.nextInt(2 << random.nextInt(sizeBits)));
        int offset = random.nextInt(3);
        byte[] chunk = new byte[offset + size];
        System.arraycopy(text, start, chunk, offset, size);
        count += counter.count(chunk, offset, chunk.length);
        int at = finder.find(chunk, offset, chunk.length);
        for (; at != Automaton.NO_MATCH; at = finder.find(chunk, at, chunk.length)) {
          found.add(new Match(finder.pattern(), start + at - offset - finder.back()));
        }
        start += size;
      }
      assertThat(found).isEqualTo(expected);
      assertThat(count).isEqualTo(expected.size());
      finder.reset();
      counter.reset();
    }
  }

  private static List<Match> naive(List<byte[]> patterns, byte[] text) {
    List<Match> matches = new ArrayList<>();
    for (int end = 1; end <= text.length; end++) {
      for (int i = 0; i < patterns.size(); i++) {
        byte[] pattern = patterns.get(i);
        int start = end - pattern.length;
        if (start >= 0
            && text[start] == pattern[0]
            && Arrays.equals(text, start, end, pattern, 0, pattern.length)) {
          matches.add(new Match(i, start));
        }
      }
    }
    return matches;
  }

  private static boolean holds(Probes probes, int count, byte[] text, int start) {
    return IntStream.range(0, count)
        .allMatch(i -> text[start + probes.offset(i)] == probes.value(i));
  }

  /** Pieces of the text of mixed lengths, with some duplicates and some near misses. */
  private static List<byte[]> patterns(Random random, byte[] text, int count, int shortest) {
    List<byte[]> patterns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] pattern = piece(random, text, shortest + random.nextInt(1 << random.nextInt(7)));
      if (i % 5 == 4) {
        pattern[random.nextInt(pattern.length)]++;
      }
      patterns.add(i % 7 == 6 ? patterns.get(random.nextInt(i)) : pattern);
    }
    return patterns;
  }

  private static byte[] piece(Random random, byte[] text, int length) {
    int from = random.nextInt(text.length - length);
    return Arrays.copyOfRange(text, from, from + length);
  }

  /** Random stretches, and copies of earlier ones, which are periodic where they overlap. */
  private static byte[] repetitive(Random random, int length, int letters) {
    byte[] text = randomBytes(random, length, letters);
    for (int at = 1; at < length; at += random.nextInt(100)) {
      int distance = 1 + random.nextInt(random.nextBoolean() ? at : Math.min(at, 5));
      int end = Math.min(length, at + random.nextInt(1 << random.nextInt(11)));
      for (; at < end; at++) {
        text[at] = text[at - distance];
      }
    }
    return text;
  }

  private static byte[] randomBytes(Random random, int length, int letters) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (random.nextInt(letters) - 1);
    }
    return bytes;
  }
}
