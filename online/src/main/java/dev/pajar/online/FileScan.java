package dev.pajar.online;

import dev.pajar.Haystack;
import dev.pajar.Parallelism;
import dev.pajar.PatternIndex;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.Reading;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.results.Access;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.scan.ScanRoute;
import dev.pajar.internal.scan.ScanSettings;
import dev.pajar.internal.scan.ScanningHaystack;
import dev.pajar.online.internal.ScanningIndex;
import dev.pajar.online.internal.files.PlainSources;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Haystack} of plain files, directories and streams, which answers with no index.
 * Each question reads them once, as a {@link dev.pajar.input.DocumentReader} would, and gets the
 * answer that an index of them would give. Immutable: each setter returns a changed copy.
 *
 * <pre>{@code
 * Haystack logs = FileScan.defaults().parallelism(Parallelism.of(8)).over(Path.of("logs"));
 * logs.lines(Query.regex("timeout|refused")).forEach(System.out::println);
 * }</pre>
 *
 * <p>A question that comes upon unreadable input throws {@link java.io.UncheckedIOException}, after
 * the results before it, unless the options have a {@linkplain InputOptions#onError listener}. A
 * stream can answer only one question, and a second throws {@link IllegalStateException}. Without
 * streams, any number of threads may share the haystack.
 */
public final class FileScan {
  private final InputOptions options;
  private final @Nullable PatternIndex algorithm;
  private final Parallelism parallelism;
  private final Runnable flush;

  private FileScan(
      InputOptions options,
      @Nullable PatternIndex algorithm,
      Parallelism parallelism,
      Runnable flush) {
    this.options = Objects.requireNonNull(options);
    this.algorithm = algorithm;
    this.parallelism = Objects.requireNonNull(parallelism);
    this.flush = Objects.requireNonNull(flush);
  }

  /**
   * Returns a scan with the default input options, by the algorithm {@code scan}, on one thread.
   */
  public static FileScan defaults() {
    return new FileScan(InputOptions.defaults(), null, Parallelism.of(1), () -> {});
  }

  /** Returns whether an algorithm is one that scans, and so suits {@link #algorithm}. */
  public static boolean supports(PatternIndex algorithm) {
    return algorithm instanceof ScanningIndex;
  }

  /**
   * Sets how inputs become documents. The module {@code formats} has options that read archives.
   */
  public FileScan options(InputOptions options) {
    return new FileScan(options, algorithm, parallelism, flush);
  }

  /**
   * Selects an algorithm of this module, such as {@code kmp}. Only {@code scan} and {@code
   * shift-and} answer a query that is not exact.
   *
   * @throws IllegalArgumentException if it needs an index
   */
  public FileScan algorithm(PatternIndex algorithm) {
    ScanningIndex scanning = ScanningIndex.of(Objects.requireNonNull(algorithm), MatchOptions.NONE);
    return new FileScan(options, scanning, parallelism, flush);
  }

  /** Sets the threads that share the files, and the parts of a large one. */
  public FileScan parallelism(Parallelism parallelism) {
    return new FileScan(options, algorithm, parallelism, flush);
  }

  /**
   * Sets what shows a user the results so far. It runs on the calling thread: after every few
   * megabytes, and before each read of a stream, which may block.
   */
  public FileScan onFlush(Runnable flush) {
    return new FileScan(options, algorithm, parallelism, flush);
  }

  /** Returns the documents of some files and directories. Nothing is read yet. */
  public Haystack over(Path... paths) {
    return over(Arrays.stream(paths).map(Input::of).toList());
  }

  /** Returns the documents of some inputs, in order. Nothing is read yet. */
  public Haystack over(List<Input> inputs) {
    List<Input> fixed = List.copyOf(inputs);
    AtomicBoolean asked = new AtomicBoolean();
    return new ScanningHaystack(search -> route(search, fixed, asked));
  }

  private ScanRoute route(Search search, List<Input> inputs, AtomicBoolean asked) {
    ScanningIndex literals = ScanningIndex.of(algorithm, search.patterns().options());
    for (Input input : inputs) {
      if (((Origin) input).stream() != null && asked.get()) {
        throw new IllegalStateException(input.name() + ": a stream answers only one question");
      }
    }
    asked.set(true);
    ScanSettings settings = ScanSettings.of(literals, Access.API.threads(parallelism), flush);
    return new ScanRoute(
        search, new PlainSources(inputs, (Reading) options, search, settings.jobBytes()), settings);
  }
}
