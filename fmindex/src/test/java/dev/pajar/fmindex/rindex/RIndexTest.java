package dev.pajar.fmindex.rindex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.contract.PatternIndexContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RIndexTest {
  private static final PatternIndex R_INDEX = PatternIndex.named("r-index");

  @Nested
  class Contract extends PatternIndexContract {
    @Override
    protected PatternIndex algorithm() {
      return R_INDEX;
    }
  }

  @Nested
  class MoveContract extends Contract {
    @Override
    protected Options options() {
      return super.options().set("layout", "move");
    }
  }

  @Test
  void aParseOfEditedCopiesGivesTheSameFileAsASuffixArray(@TempDir Path folder) throws IOException {
    Random random = new Random(17);
    for (int round = 0; round < 60; round++) {
      Text text = editedCopies(random, random.nextInt(60_000));
      Options options = Options.defaults().set("isa-sample", 1 + random.nextInt(300));
      assertThat(file(text, options.set("construction", "parsed").threads(2), folder))
          .as("round %d", round)
          .isEqualTo(file(text, options.set("construction", "sorted"), folder));
    }
  }

  @Test
  void moveTablesAnswerAsRunsDoOnLongAndCrowdedIntervals() {
    Random random = new Random(18);
    for (int round = 0; round < 12; round++) {
      Text text = editedCopies(random, 100_000 + random.nextInt(200_000));
      List<byte[]> patterns = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        byte[] pattern =
            text.slice(random.nextInt(100_000 - 30), 1 + random.nextInt(30)).toByteArray();
        pattern[0] += (byte) random.nextInt(2);
        patterns.add(pattern);
      }
      try (Searcher runs = R_INDEX.build(text);
          Searcher move = R_INDEX.build(text, Options.defaults().set("layout", "move"))) {
        assertThat(move.countAll(patterns)).isEqualTo(runs.countAll(patterns));
        for (byte[] pattern : patterns.subList(0, 30)) {
          assertThat(Arrays.equals(move.locate(pattern), runs.locate(pattern))).isTrue();
        }
        assertThat(move.extract(0, (int) text.length())).isEqualTo(text.toByteArray());
      }
    }
  }

  @Test
  void everyConstructionGivesTheSameFile(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    for (int length : new int[] {0, 1, 2, 3, 64, 1000, 4096, 50_000}) {
      for (int period : new int[] {1, 7, 300, 50_000}) {
        Text text = repeats(random, length, period);
        Options options = Options.defaults().set("isa-sample", 1 + random.nextInt(40));
        byte[] sorted = file(text, options.set("construction", "sorted").threads(1), folder);
        for (String construction : List.of("direct", "direct-plain", "parsed")) {
          assertThat(file(text, options.set("construction", construction).threads(3), folder))
              .as("%s, %d bytes of period %d", construction, length, period)
              .isEqualTo(sorted);
        }
      }
    }
  }

  @Test
  void batchesCountAsAScanDoes() {
    Random random = new Random(4);
    for (int round = 0; round < 200; round++) {
      int letters = 1 + random.nextInt(5);
      byte[] text = repeats(random, random.nextInt(400), 1 + random.nextInt(200)).toByteArray();
      for (int i = 0; i < text.length; i++) {
        text[i] = (byte) (Math.floorMod(text[i], letters) - 2);
      }
      List<byte[]> patterns = new ArrayList<>();
      for (int i = 0; i < 300; i++) {
        int from = random.nextInt(text.length + 1);
        byte[] pattern = Arrays.copyOfRange(text, from, from + 1 + random.nextInt(12));
        pattern[random.nextInt(pattern.length)] += (byte) random.nextInt(2);
        patterns.add(pattern);
      }
      try (Searcher searcher = R_INDEX.build(Text.of(text))) {
        assertThat(searcher.countAll(patterns))
            .isEqualTo(patterns.stream().mapToLong(p -> countNaively(text, p)).toArray());
      }
    }
  }

  @Test
  void tenTimesTheCopiesTakeLessThanTwiceTheSpace(@TempDir Path folder) throws IOException {
    Options options = Options.defaults().set("isa-sample", 1 << 20);
    int few = file(repeats(new Random(2), 100_000, 10_000), options, folder).length;
    int many = file(repeats(new Random(2), 1_000_000, 10_000), options, folder).length;
    assertThat(many).isLessThan(2 * few);
  }

  @Test
  void tooManyRunsForTheLimitAreRefusedWithASizeThatIsEnough() {
    Text text = repeats(new Random(3), 400_000, 400_000);
    Options options = Options.defaults().set("construction", "sorted");
    long needed =
        assertThatExceptionOfType(InsufficientMemoryException.class)
            .isThrownBy(() -> R_INDEX.build(text, options.memory(10 * text.length())))
            .withMessageContaining("raise the limit")
            .actual()
            .needed();
    try (Searcher searcher = R_INDEX.build(text, options.memory(needed))) {
      assertThat(searcher.locate(text.slice(1234, 20).toByteArray())).containsExactly(1234);
    }
  }

  @Test
  void aRefusalPrecedesTheTransformAndNamesEnough() {
    for (int period : new int[] {4_000, 100_000, 400_000}) {
      Text text = repeats(new Random(period), 400_000, period);
      Set<String> phases = ConcurrentHashMap.newKeySet();
      Options options =
          Options.defaults().memory(1).progress((phase, done, total) -> phases.add(phase));
      long needed =
          assertThatExceptionOfType(InsufficientMemoryException.class)
              .isThrownBy(() -> R_INDEX.build(text, options))
              .actual()
              .needed();
      assertThat(phases).containsOnly("sampling", "surveying the text");
      try (Searcher searcher = R_INDEX.build(text, options.memory(needed))) {
        assertThat(searcher.locate(text.slice(1234, 20).toByteArray())).contains(1234);
      }
    }
  }

  private static long countNaively(byte[] text, byte[] pattern) {
    return IntStream.rangeClosed(0, text.length - pattern.length)
        .filter(i -> Arrays.equals(text, i, i + pattern.length, pattern, 0, pattern.length))
        .count();
  }

  /** Returns fresh bytes, runs of one, and above all copies of what came before. */
  private static Text editedCopies(Random random, int length) {
    int letters = new int[] {2, 4, 20, 256}[random.nextInt(4)];
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; ) {
      int end = Math.min(length, at + 1 + random.nextInt(1 << random.nextInt(13)));
      int distance =
          at == 0 || random.nextInt(8) == 0
              ? 0
              : 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
      for (; at < end; at++) {
        bytes[at] = distance == 0 ? (byte) (random.nextInt(letters) - 1) : bytes[at - distance];
      }
    }
    return Text.of(bytes);
  }

  private static Text repeats(Random random, int length, int period) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = i < period ? (byte) random.nextInt() : bytes[i - period];
    }
    return Text.of(bytes);
  }

  private static byte[] file(Text text, Options options, Path folder) throws IOException {
    Path file = folder.resolve("index");
    try (Searcher searcher = R_INDEX.build(text, options)) {
      searcher.save(file);
    }
    return Files.readAllBytes(file);
  }
}
