package dev.pajar.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pajar.DocumentIndex;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Searcher;
import dev.pajar.Text;
import dev.pajar.contract.Oracle;
import dev.pajar.contract.Samples;
import dev.pajar.internal.cursor.Cursors;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HybridIndexTest {
  private final PatternIndex hybrid = PatternIndex.named("hybrid");
  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({
    "fm, 1",
    "fm, 3",
    "fm, 100",
    "suffix-array, 8",
    "suffix-array, 100",
    "kmp, 1",
    "kmp, 8",
    "hybrid, 8"
  })
  void patternsShorterThanEqualToAndManyTimesM(String inner, int maxPattern) {
    for (int letters : new int[] {2, 256}) {
      byte[] text = pasted(20_000, letters);
      Options options = Options.defaults().set("inner", inner).set("max-pattern", maxPattern);
      try (Searcher searcher = hybrid.build(Text.of(text), options)) {
        assertThat(searcher.extract(0, text.length)).isEqualTo(text);
        for (int length : new int[] {maxPattern - 1, maxPattern, maxPattern + 1, 70, 300, 1000}) {
          for (int i = 0; i < 6 && length > 0; i++) {
            int from = random.nextInt(text.length - length);
            byte[] pattern = Arrays.copyOfRange(text, from, from + length);
            assertThat(searcher.extract(from, length)).isEqualTo(pattern);
            pattern[random.nextInt(length)] ^= (byte) (i / 5);
            assertThat(searcher.locate(pattern)).isEqualTo(Oracle.locate(text, pattern));
          }
        }
      }
    }
  }

  @Test
  void costsComeFromTheKernels() {
    byte[] fresh = Samples.uniform(new Random(1), 20_000, 256);
    Costs ofFresh = costs(fresh, "fm").orElseThrow();
    Costs ofCopies = costs(Samples.fibonacci(20_000), "fm").orElseThrow();
    assertThat(ofCopies.occurrence()).isLessThan(ofFresh.occurrence() / 2);
    assertThat(ofCopies.count()).isEqualTo(ofFresh.count());
    assertThat(costs(fresh, "suffix-array").orElseThrow().count()).isLessThan(ofFresh.count());
    assertThat(costs(fresh, "kmp")).isEmpty();
  }

  private static Optional<Costs> costs(byte[] text, String inner) {
    Options options = Options.defaults().set("inner", inner);
    return StoredIndex.build(new HybridIndex(), Text.of(text), options).engine().costs();
  }

  @Test
  void theOptionsOfInnerIndexesAreReportedAndBuildTheSameFile(@TempDir Path folder)
      throws IOException {
    Text text = Text.of(pasted(2000, 4));
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Options given = Options.defaults().set("inner", "hybrid").set("inner.inner.sa-sample", 7);
    try (Searcher built = hybrid.build(text, given)) {
      built.save(first);
    }
    Options reported = Options.defaults();
    try (Searcher opened = Searcher.open(first)) {
      assertThat(opened.options())
          .containsEntry("inner", "hybrid")
          .containsEntry("inner.inner", "fm")
          .containsEntry("inner.inner.layout", "compact")
          .containsEntry("inner.inner.sa-sample", "7");
      for (Map.Entry<String, String> option : opened.options().entrySet()) {
        reported = reported.set(option.getKey(), option.getValue());
      }
    }
    try (Searcher again = hybrid.build(text, reported)) {
      again.save(second);
    }
    assertThat(second).hasSameBinaryContentAs(first);
  }

  @Test
  void nineVersionsTakeLessThanOne() {
    byte[] text = versions(9, 200_000, 4);
    try (Searcher searcher = hybrid.build(Text.of(text))) {
      assertThat(searcher.size().bytes()).isLessThan(text.length / 9);
    }
  }

  /** Extract counts its hops, and fails past the limit. */
  @Test
  void chainsOfCopiesAreBounded() {
    byte[] text = versions(300, 5000, 256);
    long unbounded;
    try (Searcher searcher =
        hybrid.build(Text.of(text), Options.defaults().set("max-chain", 999))) {
      unbounded = searcher.size().bytes();
    }
    try (Searcher searcher = hybrid.build(Text.of(text), Options.defaults().set("max-chain", 20))) {
      int from = text.length - 5000;
      assertThat(searcher.extract(from, 5000))
          .isEqualTo(Arrays.copyOfRange(text, from, text.length));
      assertThat(searcher.size().bytes()).isBetween(unbounded + 1, text.length / 4L);
    }
  }

  @Test
  void theCopiesOfOnePrimaryOccurrenceCanBeShared() {
    byte[] block = letters(200, 256);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int i = 0; i < 2000; i++) {
      text.writeBytes(block);
      text.writeBytes(letters(8, 256));
    }
    StoredIndex index = StoredIndex.build(hybrid, Text.of(text.toByteArray()), Options.defaults());
    Cursor cursor = index.engine().locate(Arrays.copyOfRange(block, 90, 110));
    long kept = cursor.next(new long[1]);
    long given = 0;
    for (int i = 0; i < 3; i++) {
      given += Cursors.count(cursor.split());
    }
    assertThat(given).isGreaterThan(500);
    assertThat(kept + given + Cursors.count(cursor)).isEqualTo(2000);
  }

  @Test
  void aLongPeriodicPatternTakesLinearTime() {
    try (Searcher searcher = hybrid.build(Text.of("ab".repeat(1_500_000)))) {
      assertThat(searcher.count("ab".repeat(500_000))).isEqualTo(1_000_001);
      assertThat(searcher.count("ab".repeat(500_000) + "b")).isZero();
    }
  }

  @Test
  void aLongPatternIsScannedForIfItsPiecesAreCommonOutsideTheKernel() {
    byte[] block = letters(5000, 255);
    for (int i = 0; i < block.length; i++) {
      block[i]++;
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.writeBytes(block);
    text.writeBytes(new byte[1_000_000]);
    text.writeBytes(block);
    StoredIndex index = StoredIndex.build(hybrid, Text.of(text.toByteArray()), Options.defaults());
    Cursor zeros = index.engine().locate(new byte[5000]);
    assertThat(zeros).isInstanceOf(ScanCursor.class);
    assertThat(Cursors.count(zeros)).isEqualTo(995_001);
    Cursor blocks = index.engine().locate(block);
    assertThat(blocks).isInstanceOf(Occurrences.class);
    assertThat(Cursors.count(blocks)).isEqualTo(2);
  }

  @Test
  void invalidOptionsSayWhatIsValid() {
    assertRefused("max-pattern", "0", "from 1 to");
    assertRefused("inner", "nonesuch", "suffix-array");
    assertRefused("inner.nonesuch", "1", "sa-sample");
  }

  @Test
  @Tag("slow")
  void aMillionTinyDocuments() {
    DocumentIndex.Builder builder = DocumentIndex.builder();
    for (int i = 0; i < 1_000_000; i++) {
      builder.add("d" + i, Text.of("<" + i % 1000 + ">"));
    }
    try (DocumentIndex index = builder.build(hybrid)) {
      assertThat(index.documents("<999>"))
          .hasSize(1000)
          .last()
          .hasToString(index.documents().get(999_999).toString());
      assertThat(index.count("><")).isZero();
    }
  }

  private void assertRefused(String key, String value, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hybrid.build(Text.of("a"), Options.defaults().set(key, value)))
        .withMessageContaining(advice);
  }

  private byte[] letters(int length, int letters) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) random.nextInt(letters);
    }
    return text;
  }

  /** Returns versions that each differ from the one before in one byte. */
  private byte[] versions(int count, int length, int letters) {
    byte[] version = letters(length, letters);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      text.writeBytes(version);
      version[random.nextInt(length)] ^= 1;
    }
    return text.toByteArray();
  }

  /** Returns a text of new bytes and of copies, which nest and may overlap their sources. */
  private byte[] pasted(int length, int letters) {
    byte[] text = letters(length, letters);
    for (int at = 500; at < length; at += random.nextInt(3) * random.nextInt(40)) {
      int distance = 1 + random.nextInt(random.nextInt(8) == 0 ? 50 : at);
      for (int end = Math.min(length, at + random.nextInt(1500)); at < end; at++) {
        text[at] = text[at - distance];
      }
    }
    return text;
  }
}
