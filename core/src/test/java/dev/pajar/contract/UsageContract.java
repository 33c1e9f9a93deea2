package dev.pajar.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.ProgressListener;
import dev.pajar.Searcher;
import dev.pajar.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Discovery, options, progress, closing, and arguments at or past their limits. */
interface UsageContract {
  @Test
  default void isFoundByItsName(Subject subject) {
    String name = subject.algorithm().name();
    assertThat(PatternIndex.named(name)).hasSameClassAs(subject.algorithm());
    assertThat(PatternIndex.all()).extracting(PatternIndex::name).contains(name);
  }

  @Test
  default void declaresOptionsWithHelpAndValidDefaults(Subject subject) {
    List<Option> declared = subject.algorithm().options();
    assertThat(declared).extracting(Option::name).doesNotHaveDuplicates();
    for (Option option : declared) {
      assertThat(option.help()).isNotBlank();
      assertThat(Options.defaults().get(option)).isEqualTo(option.defaultValue());
    }
  }

  @Test
  default void aBadOptionIsRefusedWithWhatIsValid(Subject subject) {
    PatternIndex algorithm = subject.algorithm();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> algorithm.build(Text.of("a"), subject.options().set("no-such-key", 1)))
        .withMessageContaining("no-such-key")
        .satisfies(
            e -> algorithm.options().forEach(o -> assertThat(e).hasMessageContaining(o.name())));
    for (Option option : algorithm.options()) {
      Options bad = subject.options().set(option.name(), "no-such-value");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> algorithm.build(Text.of("a"), bad))
          .withMessageContaining("no-such-value");
    }
  }

  @Test
  default void progressStaysWithinItsTotal(Subject subject) {
    List<String> impossible = new ArrayList<>();
    ProgressListener listener =
        (phase, done, total) -> {
          if (phase.isBlank() || done < 0 || done > total) {
            impossible.add(phase + ": " + done + " of " + total);
          }
        };
    Text text = Text.of(Samples.uniform(new Random(60), 10_000, 4));
    subject.algorithm().build(text, subject.options().progress(listener)).close();
    assertThat(impossible).isEmpty();
  }

  @Test
  default void anEmptyTextIsValid(Subject subject) {
    subject.check(new byte[0], List.of(new byte[1], new byte[] {-1}, new byte[200]));
  }

  @Test
  default void anEmptyPatternIsAnError(Subject subject) {
    byte[] empty = new byte[0];
    try (Searcher searcher = subject.build(Text.of("abc"))) {
      assertThrows(IllegalArgumentException.class, () -> searcher.count(empty));
      assertThrows(IllegalArgumentException.class, () -> searcher.locate(""));
      assertThrows(IllegalArgumentException.class, () -> searcher.locate(empty, at -> true));
      assertThrows(
          IllegalArgumentException.class, () -> searcher.countAll(List.of(new byte[1], empty)));
    }
  }

  @Test
  default void extractRefusesRangesOutsideTheText(Subject subject) {
    try (Searcher searcher = subject.build(Text.of("abc"))) {
      for (long from : new long[] {-1, 3, 1L << 32, Long.MAX_VALUE}) {
        assertThrows(IndexOutOfBoundsException.class, () -> searcher.extract(from, 1));
      }
      assertThrows(IndexOutOfBoundsException.class, () -> searcher.extract(0, -1));
      assertThrows(IndexOutOfBoundsException.class, () -> searcher.extract(0, 4));
    }
  }

  @Test
  default void queriesLeaveTheirPatternUnchanged(Subject subject) {
    byte[] pattern = Samples.bytes("abra");
    subject.check(Samples.bytes("abracadabra"), List.of(pattern));
    assertThat(pattern).isEqualTo(Samples.bytes("abra"));
  }

  @Test
  default void aClosedSearcherThrows(Subject subject, @TempDir Path folder) {
    Searcher searcher = subject.build(Text.of("abc"));
    searcher.close();
    searcher.close();
    assertThrows(IllegalStateException.class, () -> searcher.count("a"));
    assertThrows(IllegalStateException.class, () -> searcher.countAll(List.of()));
    assertThrows(IllegalStateException.class, () -> searcher.locate("a"));
    assertThrows(IllegalStateException.class, () -> searcher.extract(0, 1));
    assertThrows(IllegalStateException.class, () -> searcher.save(folder.resolve("index")));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  default void aQueryUnderWayOutlivesClose(Subject subject) {
    byte[] text = Samples.fibonacci(500);
    byte[] pattern = Samples.bytes("a");
    Searcher searcher = subject.build(text);
    LongStream.Builder found = LongStream.builder();
    searcher.locate(
        pattern,
        at -> {
          searcher.close();
          found.add(at);
          return true;
        });
    Oracle.checkUnordered(found, text, pattern);
  }
}
