package dev.pajar.online;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.Haystack;
import dev.pajar.Parallelism;
import dev.pajar.Query;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.scan.ScanRoute;
import dev.pajar.internal.scan.ScanSettings;
import dev.pajar.internal.scan.ScanningHaystack;
import dev.pajar.internal.scan.Source;
import dev.pajar.internal.scan.Sources;
import dev.pajar.online.internal.ScanIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailingInputTest {
  private final List<String> events = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void eachFailureComesInItsTurnOnTheCallingThread() throws IOException {
    List<Input> inputs = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      Path file = folder.resolve("f" + i);
      inputs.add(Input.of(i % 7 == 3 ? file : Files.writeString(file, "hit")));
      expected.add((i % 7 == 3 ? "failed " : "") + file);
    }
    Thread caller = Thread.currentThread();
    FileScan scan = FileScan.defaults().parallelism(Parallelism.of(3));
    InputOptions options =
        InputOptions.defaults()
            .onError(
                e -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  events.add("failed " + e.getMessage());
                });
    scan.options(options).over(inputs).documents(Query.of("hit"), each -> events.add(each.name()));
    assertThat(events).isEqualTo(expected);
    assertThatThrownBy(() -> scan.over(inputs).count(Query.of("hit")))
        .isInstanceOf(UncheckedIOException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSourceThatFailsInSomePiecesIsReportedOnceAndEndsThere(int threads) {
    haystack(threads)
        .matches(
            Query.anyOf("ab", "bbbb"),
            match -> events.add(match.document().name() + " " + match.offset()));
    assertThat(events).containsExactly("bad 6", "failed", "good 1");
    events.clear();
    haystack(threads)
        .countByDocument(
            Query.of("ab"), each -> events.add(each.document().name() + " " + each.count()));
    assertThat(events).containsExactly("failed", "good 1");
    events.clear();
    haystack(threads)
        .matches(
            Query.of("ab").andNot(Query.of("z")),
            match -> events.add(match.document().name() + " " + match.offset()));
    assertThat(events).containsExactly("failed", "good 1");
  }

  private Haystack haystack(int threads) {
    Deque<Source> left =
        new ArrayDeque<>(
            List.of(source("bad", "......ab?.........?.............ab.."), source("good", ".ab")));
    Sources sources =
        new Sources() {
          @Override
          public @Nullable Item next() {
            return left.poll();
          }

          @Override
          public Consumer<IOException> errors() {
            return e -> events.add("failed");
          }
        };
    ScanSettings settings =
        new ScanSettings(new ScanIndex(), new Threads(null, threads), 4, 8, () -> {});
    return new ScanningHaystack(search -> new ScanRoute(search, sources, settings));
  }

  /** Returns a source in which a question mark cannot be read. */
  private static Source source(String name, String text) {
    return new Source(text.length()) {
      @Override
      public String name() {
        return name;
      }

      @Override
      protected Reader open() {
        return (position, into, offset, count) -> {
          String part = text.substring((int) position, (int) position + count);
          if (part.contains("?")) {
            throw new IOException("bad block");
          }
          System.arraycopy(part.getBytes(UTF_8), 0, into, offset, count);
          return count;
        };
      }
    };
  }
}
