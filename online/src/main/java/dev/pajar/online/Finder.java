package dev.pajar.online;

import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.AutomatonPool;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.online.internal.Chunks;
import dev.pajar.online.internal.ScanningIndex;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One or more compiled patterns, which search any number of texts with no index. Immutable, and
 * safe for any number of threads. A search takes one pass and constant memory.
 *
 * <pre>{@code
 * long[] at = Finder.of("ABR").locate("ABRACADABRA");   // 0, 7
 * Finder errors = Finder.builder().add("timeout|refused").regex().ignoreCase().build();
 * errors.find(System.in, (pattern, position) -> report(position));
 * }</pre>
 *
 * <p>A match's position is where it starts, and overlapping matches all count. But with {@link
 * Builder#regex} or {@link Builder#edits} many starts may share one end, so there the position is
 * where a match ends, just after its last byte, and each end is reported once for each pattern.
 * Positions are byte offsets from 0; in a {@code CharSequence} they are indexes of {@code char}s.
 */
public final class Finder {
  /** Fits the second-level cache, and is large enough that reading a file costs few calls. */
  private static final int CHUNK_BYTES = 1 << 17;

  private final AutomatonPool automata;

  private Finder(Automaton compiled) {
    automata = new AutomatonPool(compiled);
  }

  /**
   * Compiles one exact pattern.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public static Finder of(byte[] pattern) {
    return builder().add(pattern).build();
  }

  /**
   * Compiles one exact pattern, which stands for its UTF-8 bytes.
   *
   * @throws IllegalArgumentException if it is empty, or has a lone surrogate
   */
  public static Finder of(String pattern) {
    return builder().add(pattern).build();
  }

  /** Returns a builder with no patterns. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of matches. */
  public long count(Text text) {
    Automaton automaton = automata.take();
    long[] count = {0};
    Chunks.forEach(
        text,
        CHUNK_BYTES,
        (chunk, length) -> {
          count[0] += automaton.count(chunk, 0, length);
          return true;
        });
    return count[0] + countAtEnd(automaton);
  }

  /** Returns the number of matches. */
  public long count(byte[] text) {
    Automaton automaton = automata.take();
    return automaton.count(text, 0, text.length) + countAtEnd(automaton);
  }

  /** Returns the number of matches. */
  public long count(CharSequence text) {
    long[] count = {0};
    find(text, (pattern, position) -> ++count[0] > 0);
    return count[0];
  }

  /** Returns the position of every match, ascending. */
  public long[] locate(Text text) {
    return positions(sink -> find(text, sink));
  }

  /** Returns the position of every match, ascending. */
  public long[] locate(byte[] text) {
    return positions(sink -> find(text, sink));
  }

  /** Returns the position of every match, ascending. */
  public long[] locate(CharSequence text) {
    return positions(sink -> find(text, sink));
  }

  /**
   * Gives each match to a sink, in the order of their ends, until it returns false.
   *
   * @return whether the sink took them all
   */
  public boolean find(Text text, MatchSink sink) {
    Feed feed = feed(sink);
    Chunks.forEach(text, CHUNK_BYTES, (chunk, length) -> feed.add(chunk, 0, length));
    return feed.finish();
  }

  /** Gives each match to a sink, as {@link #find(Text, MatchSink)} does. */
  public boolean find(byte[] text, MatchSink sink) {
    Feed feed = feed(sink);
    feed.add(text, 0, text.length);
    return feed.finish();
  }

  /** Gives each match to a sink, as {@link #find(Text, MatchSink)} does. */
  public boolean find(CharSequence text, MatchSink sink) {
    return Utf8Chars.search(this, text, sink);
  }

  /**
   * Gives each match in a stream of any length to a sink, as soon as a {@link Feed} would, until
   * the sink returns false. It leaves the stream open, and may have read past that match.
   *
   * @return whether the sink took them all
   */
  public boolean find(InputStream text, MatchSink sink) throws IOException {
    Feed feed = feed(sink);
    byte[] chunk = new byte[CHUNK_BYTES];
    for (int read = text.read(chunk); read >= 0; read = text.read(chunk)) {
      Workers.checkInterrupt();
      if (!feed.add(chunk, 0, read)) {
        return false;
      }
    }
    return feed.finish();
  }

  /** Starts a search of a text that the caller supplies in chunks. */
  public Feed feed(MatchSink sink) {
    return new Feed(automata, Objects.requireNonNull(sink));
  }

  private long countAtEnd(Automaton automaton) {
    long count = 0;
    while (automaton.finish()) {
      count++;
    }
    automata.giveBack(automaton);
    return count;
  }

  private static long[] positions(Consumer<MatchSink> search) {
    LongStream.Builder found = LongStream.builder();
    search.accept(
        (pattern, position) -> {
          found.add(position);
          return true;
        });
    long[] positions = found.build().toArray();
    Arrays.sort(positions);
    return positions;
  }

  /**
   * Collects patterns, and how to match them, from one thread. With any of {@link #ignoreCase},
   * {@link #regex}, {@link #mismatches} and {@link #edits}, patterns and text are read as UTF-8
   * characters, a byte that is not valid UTF-8 is a character of its own, and no match spans lines.
   */
  public static final class Builder {
    private final List<byte[]> patterns = new ArrayList<>();
    private @Nullable PatternIndex algorithm;
    private MatchOptions options = MatchOptions.NONE.with(Mode.ENDS);

    private Builder() {}

    /** Adds a pattern, which it copies. */
    public Builder add(byte[] pattern) {
      patterns.add(pattern.clone());
      return this;
    }

    /**
     * Adds a pattern, which stands for its UTF-8 bytes.
     *
     * @throws IllegalArgumentException if it has a lone surrogate
     */
    public Builder add(String pattern) {
      return add(Text.of(pattern).toByteArray());
    }

    /**
     * Selects an algorithm of this module, such as {@code kmp}. The default is {@code scan}. Only
     * that and {@code shift-and} take patterns that are not exact.
     */
    public Builder algorithm(PatternIndex algorithm) {
      this.algorithm = Objects.requireNonNull(algorithm);
      return this;
    }

    /**
     * Reports only the leftmost match, of those the longest, and so on after it, as {@code grep -o}
     * does. Its position is its start, and it is reported when its line ends.
     */
    public Builder leftmostLongest() {
      options = options.with(Mode.LEFTMOST_LONGEST);
      return this;
    }

    /** Matches characters that differ only in case, by Unicode's simple case folding. */
    public Builder ignoreCase() {
      options = options.with(Mode.IGNORE_CASE);
      return this;
    }

    /**
     * Reads each pattern as a regular expression, in the syntax of {@code grep -E}. It may match
     * the empty string, but not after a final newline. A match of {@code $} is reported when the
     * line ends. With {@link #mismatches} or {@link #edits} it must be a sequence of characters,
     * classes and dots.
     */
    public Builder regex() {
      options = options.with(Mode.REGEX);
      return this;
    }

    /**
     * Allows up to {@code k} characters of a match to be other than the pattern's. The position is
     * the match's start, also with {@link #regex}, if {@code k} is above 0. It does not combine
     * with {@link #edits}.
     *
     * @throws IllegalArgumentException if {@code k} is negative
     */
    public Builder mismatches(int k) {
      options = options.withMismatches(k);
      return this;
    }

    /**
     * Allows up to {@code k} characters to be inserted, deleted or replaced. The position is the
     * match's end, unless {@code k} is 0, which turns this option off.
     *
     * @throws IllegalArgumentException if {@code k} is negative
     */
    public Builder edits(int k) {
      options = options.withEdits(k);
      return this;
    }

    /**
     * Compiles the patterns.
     *
     * @throws IllegalArgumentException if there is none, one is empty, malformed or too large, or
     *     the algorithm cannot match in this way
     */
    public Finder build() {
      if (patterns.isEmpty()) {
        throw new IllegalArgumentException("there is no pattern; give at least one");
      }
      PatternSet compiled = new PatternSet(List.copyOf(patterns), options);
      return new Finder(compiled.matcher(ScanningIndex.of(algorithm, options)));
    }
  }
}
