package dev.pajar.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.online.internal.ScanningIndex;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FinderTest {
  private final Random random = new Random(5);

  /** Before core is packaged, the provider of its own tests is on the class path too. */
  static List<String> algorithms() {
    return PatternIndex.all().stream()
        .filter(ScanningIndex.class::isInstance)
        .map(PatternIndex::name)
        .toList();
  }

  private static Finder compile(String algorithm, String... patterns) {
    Finder.Builder builder = Finder.builder().algorithm(PatternIndex.named(algorithm));
    Arrays.stream(patterns).forEach(builder::add);
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyKindOfTextGivesTheSamePositions(String algorithm) throws IOException {
    check(compile(algorithm, "ABR"), "ABRACADABRA", 0, 7);
    check(compile(algorithm, "SS"), "MISSISSIPPI", 2, 5);
    check(compile(algorithm, "I"), "MISSISSIPPI", 1, 4, 7, 10);
    check(compile(algorithm, "I"), "");
  }

  private static void check(Finder finder, String text, long... expected) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    assertThat(finder.locate(text)).isEqualTo(expected);
    assertThat(finder.locate(bytes)).isEqualTo(expected);
    assertThat(finder.locate(Text.of(bytes))).isEqualTo(expected);
    assertThat(new long[] {finder.count(text), finder.count(bytes), finder.count(Text.of(bytes))})
        .containsOnly(expected.length);
    List<Long> streamed = new ArrayList<>();
    finder.find(new ByteArrayInputStream(bytes), (pattern, at) -> streamed.add(at));
    assertThat(streamed).isEqualTo(Arrays.stream(expected).boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void manyPatternsAreReportedAsSoonAsTheyEnd(String algorithm) {
    for (int round = 0; round < 100; round++) {
      String text = letters(300, "ab");
      String[] patterns = new String[1 + random.nextInt(6)];
      Arrays.setAll(patterns, i -> letters(1 + random.nextInt(6), "ab"));
      List<String> found = new ArrayList<>();
      List<String> expected = new ArrayList<>();
      Feed feed = compile(algorithm, patterns).feed((which, at) -> found.add(which + "@" + at));
      for (int fed = 0; fed < text.length(); ) {
        int count = Math.min(text.length() - fed, random.nextInt(1 << random.nextInt(7)));
        feed.add(("ab" + text.substring(fed, fed + count) + "ab").getBytes(UTF_8), 2, count);
        for (int end = fed + 1; end <= fed + count; end++) {
          for (int i = 0; i < patterns.length; i++) {
            if (text.startsWith(patterns[i], end - patterns[i].length())) {
              expected.add(i + "@" + (end - patterns[i].length()));
            }
          }
        }
        fed += count;
        assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
        found.clear();
        expected.clear();
      }
    }
  }

  @Test
  void positionsInCharactersAreIndexes() {
    String text = letters(30_000, "aé€😀\ud800");
    for (String pattern : List.of("a", "é€", "😀a😀", "?")) {
      assertThat(Finder.of(pattern).locate(text))
          .isEqualTo(
              IntStream.range(0, text.length())
                  .filter(at -> text.startsWith(pattern, at))
                  .asLongStream()
                  .toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void symbolsMatchOnlyWhole(String algorithm) {
    int[] alphabet = {0, 1, 1 << 8, 1 << 24, -1};
    int[] text = random.ints(40_000, 0, alphabet.length).map(i -> alphabet[i]).toArray();
    int[] pattern = {1, 0, 0};
    long[] expected =
        IntStream.rangeClosed(0, text.length - 3)
            .filter(at -> Arrays.equals(text, at, at + 3, pattern, 0, 3))
            .asLongStream()
            .toArray();
    SymbolFinder finder = SymbolFinder.of(PatternIndex.named(algorithm), pattern);
    assertThat(finder.locate(text)).isNotEmpty().isEqualTo(expected);
    assertThat(SymbolFinder.of(pattern).count(text)).isEqualTo(expected.length);
  }

  @Test
  void manyLiteralsInAnyCaseMatchAsEachDoesAlone() {
    String alphabet = "aAkK\u212Aσς😀\n";
    String text = letters(5000, alphabet);
    Finder.Builder all = Finder.builder().ignoreCase();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      String pattern = letters(1 + random.nextInt(5), alphabet);
      all.add(pattern);
      for (long at : Finder.builder().add(pattern).ignoreCase().build().locate(text)) {
        expected.add(i + "@" + at);
      }
    }
    List<String> found = new ArrayList<>();
    all.build().find(text, (pattern, at) -> found.add(pattern + "@" + at));
    assertThat(found.stream().sorted()).isNotEmpty().isEqualTo(expected.stream().sorted().toList());
  }

  @Test
  void oneFinderServesManyThreads() {
    Finder finder = Finder.of("abab");
    assertThat(IntStream.range(2, 3000).parallel())
        .allMatch(copies -> finder.count("ab".repeat(copies)) == copies - 1);
  }

  @Test
  void anEndlessStreamIsSearchedPastTheRangeOfAnInt() throws IOException {
    InputStream zerosThenOnes =
        new InputStream() {
          private long sent;

          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) (sent >>> 31));
            sent += length;
            return length;
          }
        };
    List<Long> found = new ArrayList<>();
    Finder finder = Finder.of(new byte[] {1, 1});
    assertThat(finder.find(zerosThenOnes, (pattern, at) -> !found.add(at))).isFalse();
    assertThat(found).containsExactly(1L << 31);
  }

  @Test
  void aFeedStopsWhenAskedAndEndsOnce() {
    List<Long> found = new ArrayList<>();
    Feed feed = Finder.of("a").feed((pattern, at) -> !found.add(at));
    byte[] chunk = "aaa".getBytes(UTF_8);
    assertThat(feed.add(chunk, 0, 3) || feed.add(chunk, 0, 3) || feed.finish()).isFalse();
    assertThat(found).containsExactly(0L);
    assertThrows(IllegalStateException.class, () -> feed.add(chunk, 0, 3));
  }

  @Test
  void whatCannotBeCompiledSaysWhy() {
    assertRefused(Finder.builder(), "no pattern");
    assertRefused(Finder.builder().add(""), "empty");
    assertRefused(
        Finder.builder().add("a").regex().algorithm(PatternIndex.named("kmp")), "shift-and");
  }

  private static void assertRefused(Finder.Builder builder, String reason) {
    assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(reason);
  }

  private String letters(int length, String alphabet) {
    int[] letters = alphabet.codePoints().toArray();
    return new String(
        random.ints(length, 0, letters.length).map(i -> letters[i]).toArray(), 0, length);
  }

  @Test
  void aShortSearchAllocatesNothingThatGrowsWithThePatterns() {
    Finder.Builder builder = Finder.builder().ignoreCase();
    IntStream.range(0, 50_000).forEach(i -> builder.add("word" + i + "x"));
    Finder finder = builder.build();
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    assertThat(finder.count("a WORD77X")).isEqualTo(1);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 100; i++) {
      finder.count("a WORD77X");
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 100).isLessThan(2000);
  }

  @Test
  void leftmostLongestMatchesDoNotOverlap() {
    Finder finder =
        Finder.builder().add("ab").add("abc").add("cd").add("d").leftmostLongest().build();
    assertThat(finder.locate("abcd ab")).containsExactly(0, 3, 5);
  }
}
