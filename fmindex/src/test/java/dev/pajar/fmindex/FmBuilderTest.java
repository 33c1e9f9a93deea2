package dev.pajar.fmindex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.DocumentIndex;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.fmindex.internal.ForestSize;
import dev.pajar.fmindex.internal.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FmBuilderTest {
  private final PatternIndex fm = PatternIndex.named("fm");
  private final Random random = new Random(1);

  @Test
  void everyConstructionWritesTheSameFile(@TempDir Path folder) throws IOException {
    List<byte[]> texts = new ArrayList<>();
    for (int length : new int[] {0, 1, 2, 31, 32, 33, 64, 1000}) {
      texts.add(randomBytes(length, 3));
    }
    texts.add(new byte[70_000]);
    texts.add(randomBytes(70_000, 256));
    byte[] period = randomBytes(40_000, 4);
    texts.add(new PlantedText(320_000, period, new byte[] {9}, new long[] {99_999}).toByteArray());
    Options compact = Options.defaults().set("layout", "compact");
    for (byte[] text : texts) {
      for (Options options :
          List.of(Options.defaults(), compact, compact.set("sa-sample", 1).set("isa-sample", 6))) {
        byte[] sorted = file(text, options.set("construction", "sorted"), folder);
        assertThat(file(text, options.set("construction", "parsed"), folder)).isEqualTo(sorted);
        assertThat(file(text, options.set("construction", "direct"), folder)).isEqualTo(sorted);
        assertThat(file(text, options.set("construction", "direct-plain").threads(1), folder))
            .isEqualTo(sorted);
      }
    }
  }

  @Test
  void theMemoryThatARefusalAsksForIsEnough() {
    for (int copies : new int[] {1, 3, 60}) {
      DocumentIndex.Builder documents = DocumentIndex.builder();
      Text text = Text.of(randomBytes(100_000, 26));
      for (int copy = 0; copy < copies; copy++) {
        documents.add("copy", text);
      }
      long needed =
          assertThrows(
                  InsufficientMemoryException.class,
                  () -> documents.build(fm, Options.defaults().memory(1)))
              .needed();
      List<String> phases = new ArrayList<>();
      Options enough =
          Options.defaults().memory(needed).progress((phase, done, total) -> phases.add(phase));
      assertThrows(
          InsufficientMemoryException.class, () -> documents.build(fm, enough.memory(needed - 1)));
      assertThat(phases).isSubsetOf("finding lines", "counting bytes", "surveying the text");
      try (DocumentIndex index = documents.build(fm, enough)) {
        assertThat(index.count(text.slice(5, 50).toByteArray())).isEqualTo(copies);
      }
      assertThat(phases.contains("walking the text")).isEqualTo(copies == 60);
    }
  }

  @Test
  void theForestIsWithinItsBound(@TempDir Path folder) throws IOException {
    Options unsampled = Options.defaults().set("sa-sample", 1 << 20).set("isa-sample", 1 << 20);
    for (int alphabet : new int[] {4, 256}) {
      byte[] text = randomBytes(1_000_000, alphabet);
      ForestSize size = ForestSize.of(Text.of(text), unsampled);
      long tables = text.length / 10;
      assertThat((long) file(text, unsampled, folder).length)
          .isLessThan(size.bytes(Layout.FAST, 0) + tables);
      assertThat((long) file(text, unsampled.set("layout", "compact"), folder).length)
          .isLessThan(size.bytes(Layout.COMPACT, 0) + tables);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fm", "r-index"})
  @Tag("slow")
  void answersOnBothSidesOfTwoGibibytes(String algorithm) {
    long boundary = 1L << 31;
    byte[] period = randomBytes(100_003, 3);
    byte[] needle = {-1, -2, -3, -4, -1};
    long[] needles = {7, boundary - 100, boundary - 2, boundary + 100, boundary + 900_000};
    Text text = new PlantedText(boundary + 1_000_000, period, needle, needles);
    try (Searcher searcher = PatternIndex.named(algorithm).build(text)) {
      assertThat(searcher.count(needle)).isEqualTo(needles.length);
      assertThat(searcher.locate(needle)).isEqualTo(needles);
      for (long from : new long[] {0, boundary - 500, text.length() - 1000}) {
        assertThat(searcher.extract(from, 1000)).isEqualTo(text.slice(from, 1000).toByteArray());
      }
      byte[] common = Arrays.copyOfRange(period, 1000, 1060);
      long[] expected =
          LongStream.iterate(
                  1000, at -> at + common.length <= text.length(), at -> at + period.length)
              .filter(at -> Arrays.equals(text.slice(at, common.length).toByteArray(), common))
              .toArray();
      assertThat(searcher.locate(common)).isEqualTo(expected);
    }
  }

  private byte[] randomBytes(int length, int alphabet) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(alphabet);
    }
    return bytes;
  }

  private byte[] file(byte[] text, Options options, Path folder) throws IOException {
    Path file = folder.resolve("index");
    try (Searcher searcher = fm.build(Text.of(text), options)) {
      searcher.save(file);
    }
    return Files.readAllBytes(file);
  }

  /** A period repeated to any length, with a needle written over it at some positions. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record PlantedText(long length, byte[] period, byte[] needle, long[] needles)
      implements Text {
    @Override
    public void read(long from, byte[] into, int offset, int count) {
      for (int done = 0; done < count; ) {
        int start = (int) ((from + done) % period.length);
        int step = Math.min(count - done, period.length - start);
        System.arraycopy(period, start, into, offset + done, step);
        done += step;
      }
      for (long start : needles) {
        long end = Math.min(from + count, start + needle.length);
        for (long at = Math.max(from, start); at < end; at++) {
          into[offset + (int) (at - from)] = needle[(int) (at - start)];
        }
      }
    }
  }
}
