package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Option;
import dev.pajar.Searcher;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.internal.store.Pages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An index is the same built, saved and opened, and needs nothing but its file. */
interface FileContract {
  @Test
  default void anOpenedIndexAnswersAsTheBuiltOne(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(30);
    List<byte[]> texts = new ArrayList<>(Samples.shapes(random, 2500));
    texts.addAll(List.of(new byte[0], new byte[1]));
    for (int i = 0; i < texts.size(); i++) {
      byte[] text = texts.get(i);
      Path file = subject.save(text, folder.resolve("index" + i));
      Searcher.verify(file);
      try (Searcher opened = Searcher.open(file)) {
        Oracle.check(opened, text, Samples.patterns(random, text, 12));
      }
    }
  }

  @Test
  default void aFileRecordsItsAlgorithmAndOptions(Subject subject, @TempDir Path folder)
      throws IOException {
    try (Searcher opened = Searcher.open(subject.save(new byte[9], folder.resolve("index")))) {
      assertThat(opened.algorithm()).isEqualTo(subject.algorithm().name());
      for (Option option : subject.algorithm().options()) {
        assertThat(opened.options().get(option.name()))
            .isEqualTo(option.isBuildOnly() ? null : subject.options().get(option));
      }
    }
  }

  @Test
  default void theSizeReportAddsUpToTheFile(Subject subject, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("index");
    try (Searcher built = subject.build(Samples.skewed(new Random(31), 3000))) {
      SizeReport size = built.size();
      built.save(file);
      assertThat(size.bytes()).isEqualTo(Files.size(file));
      assertThat(size.part("index").orElseThrow().bytes()).isPositive();
      assertThat(leaves(size).stream().mapToLong(SizeReport::bytes).sum()).isEqualTo(size.bytes());
      try (Searcher opened = Searcher.open(file)) {
        assertThat(opened.size()).isEqualTo(size);
      }
    }
  }

  @Test
  default void anOpenedIndexSavesTheSameBytes(Subject subject, @TempDir Path folder)
      throws IOException {
    Path file = subject.save(Samples.fibonacci(900), folder.resolve("index"));
    try (Searcher opened = Searcher.open(file)) {
      opened.save(folder.resolve("copy"));
    }
    assertThat(folder.resolve("copy")).hasSameBinaryContentAs(file);
  }

  @Test
  default void theOriginalFileMayBeDeleted(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(32);
    byte[] text = Samples.uniform(random, 2000, 256);
    List<byte[]> patterns = Samples.patterns(random, text, 9);
    Path original = Files.write(folder.resolve("text"), text);
    try (Searcher built = subject.build(Text.map(original))) {
      Files.delete(original);
      Oracle.check(built, text, patterns);
      built.save(folder.resolve("index"));
    }
    try (Searcher opened = Searcher.open(folder.resolve("index"))) {
      Oracle.check(opened, text, patterns);
    }
  }

  @Test
  default void theOriginalArrayIsNeitherChangedNorKept(Subject subject) {
    Random random = new Random(33);
    byte[] text = Samples.uniform(random, 500, 7);
    byte[] original = text.clone();
    try (Searcher searcher = subject.build(Text.of(original))) {
      assertThat(original).isEqualTo(text);
      Arrays.fill(original, (byte) 1);
      Oracle.check(searcher, text, Samples.patterns(random, text, 9));
    }
  }

  @Test
  default void tinyStoragePagesChangeNothing(Subject subject, @TempDir Path folder)
      throws IOException {
    Random random = new Random(34);
    for (int shift : new int[] {3, 6, 9}) {
      byte[] text = Samples.versions(random, 100 << (shift / 2), 97, shift == 6 ? 4 : 50);
      List<byte[]> patterns = Samples.patterns(random, text, 15);
      Path whole = subject.save(text, folder.resolve("whole" + shift));
      Path paged = folder.resolve("paged" + shift);
      int before = Pages.useShift(shift);
      try (Searcher built = subject.build(text);
          Searcher opened = Searcher.open(whole)) {
        Oracle.check(built, text, patterns);
        Oracle.check(opened, text, patterns);
        built.save(paged);
      } finally {
        Pages.useShift(before);
      }
      assertThat(Files.mismatch(paged, whole)).as("first difference").isEqualTo(-1);
    }
  }

  /** Returns the parts that have no parts, in the order of the file. */
  static List<SizeReport> leaves(SizeReport size) {
    return size.parts().isEmpty()
        ? List.of(size)
        : size.parts().stream().flatMap(part -> leaves(part).stream()).toList();
  }
}
