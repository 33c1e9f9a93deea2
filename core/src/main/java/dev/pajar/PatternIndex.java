package dev.pajar;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.store.Providers;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.List;

/**
 * A search algorithm, found by {@link java.util.ServiceLoader}.
 *
 * <pre>{@code
 * try (Searcher searcher = PatternIndex.named("fm").build(Text.map(path))) {
 *   long occurrences = searcher.count("needle");
 * }
 * }</pre>
 *
 * <p>A provider implements {@link #name} and {@link #open}, and {@link #construct} if it keeps
 * something other than the text. A build is a construction followed by an opening, so a built index
 * and one read from its file run the same code. A provider holds no state.
 */
public interface PatternIndex {
  /**
   * Returns the algorithm of that name.
   *
   * @throws IllegalArgumentException if there is none; the message lists those that there are
   */
  static PatternIndex named(String name) {
    return Providers.named(name);
  }

  /**
   * Returns every algorithm on the class path and the module path, sorted by name.
   *
   * @throws java.util.ServiceConfigurationError if two have the same name
   */
  static List<PatternIndex> all() {
    return List.copyOf(Providers.discover().values());
  }

  /** Returns the name that selects this algorithm. Index files record it. */
  String name();

  /** Returns one line that tells a user what this algorithm is good for. */
  default String description() {
    return "";
  }

  /** Returns the settings that this algorithm takes; by default, none. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * Indexes a text with the default options.
   *
   * @see #build(Text, Options)
   */
  default Searcher build(Text text) {
    return build(text, Options.defaults());
  }

  /**
   * Indexes a text.
   *
   * @throws IllegalArgumentException if an option is unknown or invalid, or the text is too long
   *     for this algorithm
   * @throws InsufficientMemoryException if the build does not fit in memory
   * @throws java.io.UncheckedIOException if the text cannot be read
   * @throws java.util.concurrent.CancellationException if the thread is interrupted; its interrupt
   *     status stays set
   */
  default Searcher build(Text text, Options options) {
    return new Searcher(StoredIndex.build(this, text, options));
  }

  /**
   * For providers: the version of what {@link #construct} writes. Raise it when that changes. A
   * file of a higher version is refused as too new.
   */
  default int version() {
    return 1;
  }

  /**
   * For providers: writes everything that queries need. By default that is the text alone, as the
   * section {@code "text"}. The same text and settings must give the same sections, on any number
   * of threads.
   *
   * @param options already checked against {@link #options}
   */
  default void construct(Text text, Options options, Sections.Builder out) {
    Memory.requireWithin(options, text.length(), "keeping the text");
    out.put("text", Storage.of(text));
  }

  /**
   * For providers: returns an engine over what {@link #construct} wrote, in constant time. The
   * sections may come from a damaged file: then a runtime exception, here or from the engine,
   * reaches the user as a {@link CorruptIndexException} or with one as its cause.
   *
   * @param version the {@link #version} that wrote the sections, never above the present one
   */
  Engine open(Sections sections, int version);
}
